// Lines that were meant as tags, and are shown as text.
import type { Warning } from '../errors.js'
import { nearestWord } from '../nearest-word.js'
import type { Miss } from '../preprocess/tag-lines.js'
import type { SourceText } from '../source/source-text.js'
import { SHAPES } from './vocabulary.js'

const HAS_TYPES = /^\S+ +(?:\S+ +)?\[/
/** Types whose inner brackets are closed, and after which no more can follow. */
const CLOSABLE = /^@\w+ +(?:[^\s[]+ +)?\[(?:[\w:#]+(?:<[\w:#, ]+>)?, *)*[\w:#]+(?:<[\w:#, ]+>)?(?= +\w[^[\]<>{}]*$| *$)/

/** `hasTags` says that the comment has real ones too. Without them, `@params` is more likely a variable. */
export function warningOf({ line, name, reason }: Miss, source: SourceText, hasTags: boolean): Warning | undefined {
  const { text, start, end, inserted } = line
  const edit = (from: number, to: number, replacement: string): Warning['edits'] =>
    inserted ? undefined : [{ position: source.span(start + from, start + to), text: replacement }]
  if (reason === 'unclosed') {
    const at = CLOSABLE.exec(text)?.[0].length
    return {
      code: 'unclosed-types',
      message: `The types of this @${name} are never closed, so it is shown as text`,
      fix: 'Close each bracket, and end the list with ]',
      position: source.span(start, end),
      edits: at === undefined ? undefined : edit(at, at, ']'),
    }
  }
  const isSure = HAS_TYPES.test(text) || name.startsWith('!')
  const meant = isSure || hasTags ? nearestWord(name, SHAPES.keys()) : undefined
  if (meant === undefined) return undefined
  return {
    code: 'unknown-tag',
    message: `There is no tag @${name}, so this is shown as text`,
    fix: `Write @${meant}`,
    position: source.span(start, inserted ? end : start + name.length + 1),
    edits: isSure ? edit(1, name.length + 1, meant) : undefined,
  }
}
