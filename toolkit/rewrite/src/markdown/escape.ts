// Every backslash is a line in the diff, so a character is escaped only where CommonMark or Ruby's RDoc could take it
// for markup. RDoc shows a backslash before `&` and `~`, so those become character references.
import { type Draft, isText, LABEL, OPAQUE, SYNTAX } from './draft.js'
import { bracketsBeforeLink, marksSharedWithTarget, withStarsAfterPunctuation } from './misreadings.js'

export const LETTER = /[\p{L}\p{N}]/u
const isLetter = (character: string | undefined): boolean => character !== undefined && LETTER.test(character)
const isSpace = (character: string | undefined): boolean => character === undefined || /\s/.test(character)

/** The character that makes a line start a block. It is the last of the match. RDoc needs no space after `#`. */
const BLOCK_START =
  /^(?:[#>]|[-+*:](?=[ \t]|$)|\d{1,9}[.)](?=[ \t]|$)|[-|:](?=[-|: ]*$)|[*_](?=[*_ ]{2,}$)|`(?=``)|~(?=~~)|<(?=[/!?]|[A-Za-z][A-Za-z\d-]*(?:[\s/>]|$))|\[(?=[^\]]{0,999}\]:|[ xX]\] ))/
const MARKS = /\*+|_+|`+|~+|[\\<&[\]!]/g
const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/iy
/** Brackets around an address stay and make it a link. After an escaped `<`, GitHub would take the `>` into a URL. */
export const BRACKETED_ADDRESS = /<((?:https?|ftp|irc|mailto):[^\s<>]{1,999}|[\w.+-]{1,64}@[A-Za-z\d][\w.-]{0,99})>/
const AUTOLINK = new RegExp(BRACKETED_ADDRESS, 'y')
const TAG_START = /<(?:[A-Za-z/!?]|[^\s<>@]{1,64}@)/y

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at
  return pattern.test(text)
}

/** Whether a line inside a paragraph would end it. */
export const startsBlock = (line: string): boolean => BLOCK_START.test(line)

/** Whether a run of `*`, `_`, `` ` `` or `~` could open or close anything where it stands. */
function isDelimiter(text: string, start: number, end: number): boolean {
  if (text[start] === '`') return true
  if (text[start] === '_' && isLetter(text[start - 1]) && isLetter(text[end])) return false
  return !(isSpace(text[start - 1]) && isSpace(text[end]))
}

/** Finds what needs an escape in one paragraph or heading. */
class Hazards {
  readonly offsets = new Set<number>()
  readonly #draft: Draft
  readonly #lastTagEnd: number
  /** The runs of each mark. They are harmless unless one can open a pair that a later one closes. */
  readonly #runs = new Map<string, [start: number, end: number][]>()
  readonly #openBrackets: number[] = []

  constructor(draft: Draft) {
    const { text } = draft
    this.#draft = draft
    this.#lastTagEnd = text.lastIndexOf('>')
    for (const { 0: mark, index } of text.matchAll(MARKS)) this.#readMark(index, index + mark.length)
    for (const [mark, runs] of this.#runs) this.#readRuns(mark, runs)
  }

  add(at: number): void {
    if (isText(this.#draft.roles[at])) this.offsets.add(at)
  }

  #readMark(start: number, end: number): void {
    const { text, roles } = this.#draft
    const mark = text.charAt(start)
    if ('*_`~'.includes(mark)) {
      if (!this.#runs.has(mark)) this.#runs.set(mark, [])
      const isSealed = mark !== '`' && roles[start] === OPAQUE && roles[end - 1] === OPAQUE
      if (!isSealed && isDelimiter(text, start, end)) this.#runs.get(mark)?.push([start, end])
    } else if (isText(roles[start]) && this.#isMarkup(mark, start)) this.add(start)
  }

  #isMarkup(mark: string, at: number): boolean {
    const { text, roles } = this.#draft
    const next = text.charAt(at + 1)
    switch (mark) {
      case '\\':
        return /[\n!-/:-@[-`{-~]/.test(next)
      case '<':
        return at < this.#lastTagEnd && matchesAt(TAG_START, text, at) && !matchesAt(AUTOLINK, text, at)
      case '&':
        return matchesAt(REFERENCE, text, at)
      case '!':
        return next === '[' && roles[at + 1] === SYNTAX
      case '[':
        this.#openBrackets.push(at)
        return roles[at] === LABEL || next === '^' || text[at - 1] === '^'
      default: {
        const opener = this.#openBrackets.pop()
        if (next === '(' && opener !== undefined) this.add(opener)
        return roles[at] === LABEL
      }
    }
  }

  #readRuns(mark: string, runs: [start: number, end: number][]): void {
    const { text } = this.#draft
    const canOpen = ([, end]: [number, number]): boolean => mark === '`' || !isSpace(text[end])
    if (!runs.slice(0, -1).some(canOpen)) return
    // A reference is ugly, so only a tilde that could close a pair becomes one.
    const risky = mark === '~' ? runs.slice(1).filter(([start]) => !isSpace(text[start - 1])) : runs
    for (const [start, end] of risky) for (let at = start; at < end; at++) this.add(at)
  }
}

function escaped(character: string): string {
  if (character === '&') return '&amp;'
  return character === '~' ? '&#126;' : `\\${character}`
}

/** A heading is one line, and any `#` at its end would be dropped. */
export function escapeDraft(written: Draft, place: 'paragraph' | 'heading'): string {
  const text = withStarsAfterPunctuation(written)
  const draft = { ...written, text }
  const hazards = new Hazards(draft)
  for (const at of [...marksSharedWithTarget(draft), ...bracketsBeforeLink(draft)]) hazards.add(at)
  if (place === 'heading') {
    const last = text.trimEnd().length - 1
    if (text[last] === '#') hazards.add(last)
  } else {
    for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
      const start = BLOCK_START.exec(line)
      if (start) hazards.add(index + start[0].length - 1)
    }
  }
  if (hazards.offsets.size === 0) return text
  return text.replace(/[!-/:-@[-`{-~]/g, (mark, at: number) => (hazards.offsets.has(at) ? escaped(mark) : mark))
}
