import type { Prism } from '@rdoc-markup/prism'
import { parseRuby, type RubyTree } from '@rdoc-markup/prism/parse'
import { FileText, tooDeep } from '../file-text.js'
import type { SourceFile } from '../source-file.js'
import type { SourceProblem } from '../types.js'
import { Recorder } from './recorder.js'
import { recordUntaken } from './statements.js'
import { walk } from './walk.js'

/** A fixed number of tries keeps the time linear, and finds the line in any file of ordinary size. */
const MOST_HALVINGS = 12
/** The tries close in on the depth at which Prism hangs. Giving up on one too early only costs a few more lines. */
const GRACE_OF_A_TRY = 80

/** The longest start of a text, in whole lines, that does not overflow Prism. */
function readableStart(text: string, prism: Prism): { text: string; tree: RubyTree | undefined } {
  const lines = text.split(/(?<=\n)/)
  let best = { text: '', tree: parseRuby(prism, '') }
  let [low, high] = [0, lines.length]
  for (let tries = 0; tries < MOST_HALVINGS && high - low > 1; tries++) {
    const middle = (low + high) >> 1
    const start = lines.slice(0, middle).join('')
    const tree = parseRuby(prism, start, GRACE_OF_A_TRY)
    if (tree) [low, best] = [middle, { text: start, tree }]
    else high = middle
  }
  return best
}

function readTree(file: FileText, tree: RubyTree): SourceFile {
  const recorder = new Recorder(file, tree, recordUntaken)
  // Later errors mostly follow from the first.
  const problems = tree.errors.slice(0, 1).map(
    ({ message, location }): SourceProblem => ({
      code: 'syntax-error',
      message: `Ruby cannot parse this file: ${message.replace(/\.$/, '')}`,
      ...recorder.extentOf(location),
    }),
  )
  try {
    walk(recorder, tree.value)
    recorder.passThrough(Number.POSITIVE_INFINITY)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    problems.push(tooDeep(file, recorder.definitions.at(-1)?.start ?? 0))
  }
  const { comments, definitions, markup, queue } = recorder
  return { language: 'ruby', comments, firstComment: queue.first, markup, definitions, problems }
}

export function readRuby(file: FileText, prism: Prism): SourceFile {
  const whole = parseRuby(prism, file.text)
  if (whole) return readTree(file, whole)
  const { text, tree } = readableStart(file.text, prism)
  const read = tree ? readTree(new FileText(text), tree) : { comments: [], definitions: [] }
  return { ...read, language: 'ruby', problems: [tooDeep(file, text.length)] }
}
