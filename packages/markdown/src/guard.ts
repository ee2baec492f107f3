// micromark takes quadratic time on some input and overflows the stack on other. These checks run inside it, as
// constructs that never match, so they see exactly what it takes for a paragraph or a container and never count code.
import { BACKTICK, type Reading } from '@rdoc-markup/markup'
import type { Construct, ConstructRecord, Extension, State, TokenizeContext } from 'micromark-util-types'

/** A mark can send the parser to the end of its paragraph, so it counts once for each stretch of this length ahead. */
const STRETCH = 10_000
/** Every container takes a column at least, so this bounds depth that builds up over several lines. */
const COLUMNS_PER_LEVEL = 8
const BLANK_LINE = /\n[ \t]*\n|$/g
const LONG_URL = /(?:https?:\/\/|www\.)[^\s<]{200,}/gi
const URL_PUNCTUATION = /[!"')*,.:;?_~\]]/

/** Each of these is tried as the end of the URL, by reading on to the next letter. */
export function checkUrls(reading: Reading): void {
  for (const { 0: url, index } of reading.text.matchAll(LONG_URL)) {
    if (url.split(URL_PUNCTUATION).length > reading.settings.limits.markdownMarks)
      throw reading.breach('markdownMarks', index)
  }
}

function containerGuard(reading: Reading, base: number, text: string): Construct {
  const { nesting } = reading.settings.limits
  // Each bullet is first tried as a rule, by reading the whole line. So a line with too many is stopped at its first.
  const tooManyBullets = new RegExp(`(?=[-* \\t]*[^-* \\t\\n])(?:[-*][ \\t]{1,4}){${nesting + 2}}`, 'y')
  let currentLine = 0
  let opened = 0
  return {
    tokenize(this: TokenizeContext, _effects, _ok, nok): State {
      const { line, column, offset } = this.now()
      opened = line === currentLine ? opened + 1 : 0
      currentLine = line
      tooManyBullets.lastIndex = offset
      if (opened > nesting + 1 || tooManyBullets.test(text) || column > (nesting + 2) * COLUMNS_PER_LEVEL)
        throw reading.breach('nesting', base + offset)
      return nok
    },
  }
}

function markGuard(reading: Reading, base: number, text: string): Construct {
  const counts = new WeakMap<TokenizeContext, number>()
  let searched = { start: 0, end: -1 }
  return {
    tokenize(this: TokenizeContext, _effects, _ok, nok): State {
      const { offset } = this.now()
      if (offset < searched.start || offset > searched.end) {
        BLANK_LINE.lastIndex = offset
        searched = { start: offset, end: BLANK_LINE.exec(text)?.index ?? text.length }
      }
      let marks = text[offset] === '!' && text[offset + 1] !== '[' ? 0 : 1
      if ('*_'.includes(text.charAt(offset))) while (text[offset + marks] === text[offset]) marks++
      const count = (counts.get(this) ?? 0) + marks * Math.max(1, (searched.end - offset) / STRETCH)
      if (count > reading.settings.limits.markdownMarks) throw reading.breach('markdownMarks', base + offset)
      counts.set(this, count)
      return nok
    },
  }
}

function atEach(characters: string, construct: Construct): ConstructRecord {
  return Object.fromEntries(Array.from(characters, (character) => [character.charCodeAt(0), construct]))
}

/** The checks for `text`, which starts at `base` in the text being read. */
export function guardsFor(reading: Reading, base: number, text: string): Extension {
  const marks = markGuard(reading, base, text)
  return {
    document: atEach('>*+-0123456789[:', containerGuard(reading, base, text)),
    text: {
      ...atEach('![]*_~<', marks),
      // Stopping inside a run of backticks would let its tail open code.
      [BACKTICK]: { ...marks, previous: (code) => code !== BACKTICK },
    },
  }
}
