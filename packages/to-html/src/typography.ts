import {
  APOSTROPHE,
  BACKTICK,
  CLOSE_PAREN,
  type Content,
  codeAt,
  DOT,
  HYPHEN,
  isAlphanumeric,
  QUOTE,
  UNDERSCORE,
} from '@rdoc-markup/markup'
import { entityFor } from './escape.js'

/** Escaping shares this scan, so that text is read once. */
const MARKS = /[&<>"'`]|--|\.\.\.|\([cCrR]\)/g

/** Turns typed quotes, dashes and dots into their printed forms. Quotes pair up across the nodes of one paragraph. */
export class Typography {
  #inDouble = false
  #inSingle = false

  startParagraph(): void {
    this.#inDouble = false
    this.#inSingle = false
  }

  /** `before` is the text just before this in the same run, which decides between a quote and an apostrophe. */
  apply(text: string, before: string, escapes: boolean): string {
    let result = ''
    let done = 0
    MARKS.lastIndex = 0
    while (MARKS.test(text)) {
      let end = MARKS.lastIndex
      let start = end - 1
      const code = text.charCodeAt(start)
      const isDoubled = codeAt(text, end) === code
      let printed: string
      if (code === QUOTE) {
        this.#inDouble = !this.#inDouble
        printed = this.#inDouble ? '“' : '”'
      } else if (code === APOSTROPHE || code === BACKTICK) {
        if (isDoubled) end++
        printed = isDoubled
          ? code === BACKTICK
            ? '“'
            : '”'
          : this.#singleQuote(code, followsWord(text, start, before))
      } else if (code === HYPHEN) {
        start--
        if (isDoubled) end++
        printed = isDoubled ? '—' : '–'
      } else if (code === DOT) {
        start -= 2
        if (isDoubled) end++
        printed = isDoubled ? '.…' : '…'
      } else if (code === CLOSE_PAREN) {
        start -= 2
        printed = 'cC'.includes(text.charAt(start + 1)) ? '©' : '®'
      } else printed = escapes ? entityFor(code) : text.charAt(start)
      result += text.slice(done, start) + printed
      MARKS.lastIndex = done = end
    }
    return done === 0 ? text : result + text.slice(done)
  }

  #singleQuote(code: number, isAfterWord: boolean): string {
    if (code === BACKTICK && (this.#inSingle || isAfterWord)) return '`'
    this.#inSingle = !this.#inSingle && !isAfterWord
    return this.#inSingle ? '‘' : '’'
  }
}

function followsWord(text: string, offset: number, before: string): boolean {
  if (offset === 0) return before !== '' && followsWord(before, before.length, '')
  const code = text.charCodeAt(offset - 1)
  return code < 128
    ? isAlphanumeric(code) || code === UNDERSCORE
    : /[\p{L}\p{M}\p{Nd}]$/u.test(text.slice(Math.max(0, offset - 2), offset))
}

/** The typed text that ends `node`, if the next text node goes on with the same run. */
export function runEndOf(node: Content): string {
  if (node.type === 'text') return node.value
  return (node.type === 'link' || node.type === 'image') && node.bare ? (node.target ?? '') : ''
}
