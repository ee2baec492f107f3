// Never run. It tells knip that whatever the package publishes is in use, so that any other unused export is an error.
import * as core from '../src/core.js'
import * as highlight from '../src/highlight.js'
import * as index from '../src/index.js'
import * as node from '../src/node.js'
import * as project from '../src/project.js'
import * as rewrite from '../src/rewrite.js'
import * as site from '../src/site.js'
import * as unified from '../src/unified.js'

export const names = [
  Object.keys(core),
  Object.keys(highlight),
  Object.keys(index),
  Object.keys(node),
  Object.keys(project),
  Object.keys(rewrite),
  Object.keys(site),
  Object.keys(unified),
]
