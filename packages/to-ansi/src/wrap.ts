import { codeAt, isUnspacedScript, LINE_FEED, SPACE, skipSpaces, trimmedEnd } from '@rdoc-markup/markup'
import { BACKSPACE, clusterEnd, clusterWidth, ESCAPE, escapeEnd, KEEP_END, KEEP_START } from './measure.js'

export const RESET = '\x1b[0m'
export const LINK_END = '\x1b]8;;\x1b\\'

const NOT_AT_LINE_START = '、。，．・：；！？）］｝〕〉》」』】ーゝゞ々ぁぃぅぇぉっゃゅょァィゥェォッャュョ.,:;!?)]'
const NOT_AT_LINE_END = '（［｛〔〈《「『【(['
const TRAILING_STYLED_SPACES = /(?<! ) +(?=(?:\x1b\[[\d;]*m| |\x1b\]8;;\x1b\\|[\x0e\x0f]){1,20}$)/g
const KEEP_MARKS = /[\x0e\x0f]/g
const KEEP_START_CODE = KEEP_START.charCodeAt(0)
const KEEP_END_CODE = KEEP_END.charCodeAt(0)

/** Breaks styled text into lines. Each line closes the styles that it opens, so none leaks into an indent. */
class Wrapper {
  readonly lines: string[] = []
  readonly #text: string
  readonly #width: number
  #lineStart = 0
  #reopened = ''
  #column = 0
  /** The sequences in force at the current offset. */
  #style = ''
  #link = ''
  #inKept = false
  /** Kept text may not be cut, but a line may break before its first character. */
  #atKeptStart = false
  /** The last place where the line may break, with the sequences in force there. */
  #breakAt = -1
  #breakStyle = ''
  #breakLink = ''
  #breakInKept = false

  constructor(text: string, width: number) {
    this.#text = text
    this.#width = width
  }

  run(): void {
    const text = this.#text
    let at = this.#startLine(0)
    while (at < text.length) {
      const code = text.charCodeAt(at)
      // Nearly all text is ASCII that fits, and takes this branch.
      if (code > SPACE && code < 127 && this.#column < this.#width && codeAt(text, at + 1) < 0x300) {
        this.#column++
        this.#atKeptStart = false
        at++
      } else if (code === SPACE) {
        if (codeAt(text, at - 1) !== SPACE && this.#column > 0) this.#allowBreak(at)
        this.#column++
        at++
      } else at = code < SPACE ? this.#readControl(code, at) : this.#readCharacter(at)
    }
    if (this.#lineStart < text.length || this.lines.length === 0) this.#endLine(text.length)
  }

  #readControl(code: number, at: number): number {
    if (code === LINE_FEED) return this.#breakLine(at, at + 1)
    if (code === BACKSPACE) return clusterEnd(this.#text, at + 1)
    if (code === KEEP_START_CODE) this.#atKeptStart = true
    if (code === KEEP_START_CODE || code === KEEP_END_CODE) this.#inKept = code === KEEP_START_CODE
    if (code !== ESCAPE) return at + 1
    const end = escapeEnd(this.#text, at)
    const sequence = this.#text.slice(at, end)
    if (sequence.charAt(1) === '[')
      this.#style = sequence === RESET ? '' : this.#style.length > 200 ? sequence : this.#style + sequence
    else this.#link = sequence === LINK_END ? '' : sequence
    return end
  }

  #readCharacter(at: number): number {
    const text = this.#text
    const end = clusterEnd(text, at)
    const width = clusterWidth(text, at, end)
    const mayCut = this.#column > 0 && (!this.#inKept || this.#atKeptStart)
    const isAllowedHere = !NOT_AT_LINE_START.includes(text.charAt(at)) && !NOT_AT_LINE_END.includes(text.charAt(at - 1))
    if (
      mayCut &&
      isAllowedHere &&
      (width > 1 || isUnspacedScript(text.charCodeAt(at))) &&
      codeAt(text, at - 1) !== SPACE
    )
      this.#allowBreak(at)
    if (this.#column + width > this.#width) {
      if (this.#breakAt >= 0) {
        this.#style = this.#breakStyle
        this.#link = this.#breakLink
        return this.#breakLine(this.#breakAt, this.#breakAt)
      }
      if (mayCut && !this.#followsKept(at)) return this.#breakLine(at, at)
    }
    this.#column += width
    this.#atKeptStart = false
    return end
  }

  /** Punctuation after overlong code or an overlong URL stays with it. */
  #followsKept(at: number): boolean {
    return this.#column > this.#width && NOT_AT_LINE_START.includes(this.#text.charAt(at))
  }

  #allowBreak(at: number): void {
    this.#breakAt = at
    this.#breakStyle = this.#style
    this.#breakLink = this.#link
    this.#breakInKept = this.#inKept
  }

  #breakLine(end: number, next: number): number {
    if (end === this.#breakAt) this.#inKept = this.#breakInKept
    this.#endLine(end)
    return this.#startLine(next)
  }

  #endLine(end: number): void {
    const text = this.#text
    let line = text.slice(this.#lineStart, trimmedEnd(text, this.#lineStart, end))
    // Spaces just before the end of a style may have pushed the line past the width.
    if (this.#column > this.#width && end !== this.#breakAt) line = line.replace(TRAILING_STYLED_SPACES, '')
    this.lines.push(this.#reopened + line + (this.#style && RESET) + (this.#link && LINK_END))
  }

  #startLine(offset: number): number {
    this.#lineStart = skipSpaces(this.#text, offset)
    this.#reopened = this.#link + this.#style
    this.#column = 0
    this.#breakAt = -1
    return this.#lineStart
  }
}

export function wrap(text: string, width: number): string[] {
  const wrapper = new Wrapper(text, width)
  wrapper.run()
  return text.includes(KEEP_START) ? wrapper.lines.map(withoutKeepMarks) : wrapper.lines
}

export function withoutKeepMarks(text: string): string {
  return text.replace(KEEP_MARKS, '')
}
