// Never run. It tells knip that whatever the package publishes is in use, so that any other unused export is an error.
import * as core from '../src/core.js'
import * as highlight from '../src/highlight.js'
import * as main from '../src/index.js'
import * as node from '../src/node.js'
import * as unified from '../src/unified.js'

export const names = [
  Object.keys(main),
  Object.keys(core),
  Object.keys(highlight),
  Object.keys(node),
  Object.keys(unified),
]
