import type { Prism } from '@rdoc-markup/prism'
import { parseRuby } from '@rdoc-markup/prism/parse'
import type { FileText } from '../file-text.js'
import type { SourceFile, SourceProblem } from '../types.js'
import { mayYield } from './methods.js'
import { Recorder } from './recorder.js'
import { walk } from './walk.js'

const TOO_DEEP: SourceProblem = {
  code: 'nesting-too-deep',
  message: 'The code is nested too deeply to be read',
  start: 0,
  end: 0,
  line: 1,
}

export function readRuby(file: FileText, prism: Prism): SourceFile {
  const tree = parseRuby(prism, file.text, mayYield)
  if (!tree) return { language: 'ruby', comments: [], definitions: [], problems: [TOO_DEEP] }
  const recorder = new Recorder(file, tree)
  // Later errors mostly follow from the first.
  const problems = tree.errors
    .slice(0, 1)
    .map(({ message, location }): SourceProblem => ({ code: 'syntax-error', message, ...recorder.extentOf(location) }))
  try {
    walk(recorder, tree.value)
    recorder.passThrough(Number.POSITIVE_INFINITY)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    problems.push(TOO_DEEP)
  }
  const { comments, definitions, markup, queue } = recorder
  return { language: 'ruby', comments, firstComment: queue.first, markup, definitions, problems }
}
