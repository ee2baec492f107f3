import {
  CLOSE_BRACKET,
  codeAt,
  DOT,
  EQUALS,
  GREATER,
  HYPHEN,
  isDigit,
  isLower,
  isLowSurrogate,
  isUpper,
  LINE_FEED,
  lineEndAt,
  OPEN_BRACKET,
  SPACE,
  STAR,
  skipSpaces,
} from '../characters.js'
import type { ListKind } from '../tree.js'

/** What a line, or the rest of a line after a list marker, starts with. */
export type TokenType = ListKind | 'heading' | 'rule' | 'quote' | 'text'

const QUOTE_LINE = />>> *\w*(?:\n|$)/y

/** A cursor over the tokens of normalised text. It holds one token at a time, so that reading allocates nothing. */
export class Scanner {
  readonly text: string
  /** Where the token starts, and its column counted from 0. */
  start = 0
  column = 0
  lineEnd = 0
  /** The token's own text: that of a heading or a label, or a marker. Set by `type`. */
  valueStart = 0
  valueEnd = 0
  /** Where a list marker ends. Set by `type`. */
  markerEnd = 0
  #type: TokenType | undefined
  // Searches that run ahead are remembered, so that no stretch of text is searched twice.
  #nextNoteMark = -1
  #noLabelBefore = -1

  constructor(text: string) {
    this.text = text
    this.moveToLine(0)
  }

  get atEnd(): boolean {
    return this.start >= this.text.length
  }

  get isBlank(): boolean {
    return this.start === this.lineEnd
  }

  /** Worked out on demand, because lines of verbatim text never need it. */
  get type(): TokenType {
    this.#type ??= this.classify()
    return this.#type
  }

  moveToLine(offset: number): void {
    const lineStart = Math.min(offset, this.text.length)
    this.start = skipSpaces(this.text, lineStart)
    this.column = this.start - lineStart
    this.lineEnd = codeAt(this.text, this.start) === LINE_FEED ? this.start : lineEndAt(this.text, this.start)
    this.#type = undefined
  }

  nextLine(): void {
    this.moveToLine(this.lineEnd + 1)
  }

  /** Moves to the next token. False at the end of the text. */
  skipBlankLines(): boolean {
    while (this.isBlank && !this.atEnd) this.nextLine()
    return !this.atEnd
  }

  /** Moves past a list marker to what follows it on the line. */
  skipMarker(): void {
    const next = skipSpaces(this.text, this.markerEnd)
    for (let at = this.start; at < next; at++) if (!isLowSurrogate(this.text.charCodeAt(at))) this.column++
    this.start = next
    this.#type = undefined
  }

  protected classify(): TokenType {
    const { text, start } = this
    const first = text.charCodeAt(start)
    const second = codeAt(text, start + 1)
    if (first === EQUALS) return this.heading(EQUALS)
    if (first === HYPHEN && second === HYPHEN && this.#isRule()) return 'rule'
    if ((first === STAR || first === HYPHEN) && this.#isMarkerUpTo(start + 1)) return 'bullet'
    if (second === DOT && isLower(first) && this.#isMarkerUpTo(start + 2)) return 'lowerAlpha'
    if (second === DOT && isUpper(first) && this.#isMarkerUpTo(start + 2)) return 'upperAlpha'
    if (isDigit(first) && this.#isNumber()) return 'number'
    if (first === OPEN_BRACKET && this.#isLabel()) return 'label'
    if (this.#isNote()) return 'note'
    QUOTE_LINE.lastIndex = start
    return first === GREATER && QUOTE_LINE.test(text) ? 'quote' : 'text'
  }

  protected heading(mark: number): TokenType {
    this.markerEnd = this.#skipRun(mark)
    this.valueStart = skipSpaces(this.text, this.markerEnd)
    this.valueEnd = this.lineEnd
    return 'heading'
  }

  #isRule(): boolean {
    const end = this.#skipRun(HYPHEN)
    return end - this.start >= 3 && skipSpaces(this.text, end) === this.lineEnd
  }

  #isNumber(): boolean {
    let end = this.start
    while (isDigit(codeAt(this.text, end))) end++
    return codeAt(this.text, end) === DOT && this.#isMarkerUpTo(end + 1)
  }

  #isMarkerUpTo(end: number): boolean {
    if (codeAt(this.text, end) !== SPACE || skipSpaces(this.text, end) === this.lineEnd) return false
    return this.#setMarker(this.start, end, end)
  }

  #isLabel(): boolean {
    if (this.start < this.#noLabelBefore) return false
    for (let at = this.start + 1; at < this.lineEnd; at++) {
      if (this.text.charCodeAt(at) === CLOSE_BRACKET && this.#endsWord(at + 1)) {
        return this.#setMarker(this.start + 1, at, at + 1)
      }
    }
    this.#noLabelBefore = this.lineEnd
    return false
  }

  #isNote(): boolean {
    if (this.#nextNoteMark < this.start) {
      let at = this.text.indexOf('::', this.start)
      while (at >= 0 && !this.#endsWord(at + 2)) at = this.text.indexOf('::', at + 1)
      this.#nextNoteMark = at < 0 ? this.text.length : at
    }
    return this.#nextNoteMark < this.lineEnd && this.#setMarker(this.start, this.#nextNoteMark, this.#nextNoteMark + 2)
  }

  #setMarker(valueStart: number, valueEnd: number, markerEnd: number): true {
    this.valueStart = valueStart
    this.valueEnd = valueEnd
    this.markerEnd = markerEnd
    return true
  }

  #endsWord(offset: number): boolean {
    const code = codeAt(this.text, offset)
    return code === SPACE || code === LINE_FEED || offset === this.text.length
  }

  #skipRun(code: number): number {
    let end = this.start
    while (codeAt(this.text, end) === code) end++
    return end
  }
}
