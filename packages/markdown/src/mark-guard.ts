// For a mark that finds no partner, micromark searches the whole paragraph, so many of them take quadratic time.
// Real text has few such loose marks, however many links and code spans it has. Those count for very little.
import { BACKTICK, type Limits, type Reading } from '@rdoc-markup/markup'
import type { Code, Construct, Extension, TokenizeContext } from 'micromark-util-types'
import { latestParagraphEnd } from './paragraph-end.js'
import { atEach, probe } from './probe.js'

/** A loose mark counts once for each stretch of this many characters ahead, or tokens behind, that may be searched. */
const STRETCH = 10_000
/** Even a paired mark makes micromark move the rest of the paragraph's tokens, which is quick but not free. */
const PAIRED = 1 / 25
const LONG_URL = /(?:https?:\/\/|www\.)[^\s<]{200,}/gi
const URL_PUNCTUATION = /[!"')*,.:;?_~\]]/

// Forms that are sure to be settled on the spot. Each leaves out the characters that could hide its end.
const PLAIN_TEXT = /[^*_~\\`<[\]{\n]|(?<=[A-Za-z\d])_(?=[A-Za-z\d])/
const PLAIN_CODE = /`[^`\n]+`/
const PLAIN_LINK = /\[[^*~\\`<[\]{\n]+\]\([^\s()\\<`]*\)/
const OPENER = /(?<![^\s([])(\*\*?|__?|~~?)(?!\s)/
const PLAIN_PAIR = new RegExp(
  `${OPENER.source}(?:${PLAIN_TEXT.source}|${PLAIN_CODE.source}|${PLAIN_LINK.source}){1,200}(?<!\\s)\\1(?![^\\s.,:;!?)\\]])`,
  'y',
)
const INERT_MARK = /(?<=[A-Za-z\d])_+[A-Za-z\d]|(?<=\s)[*_~]+\s/y
const PLAIN_IMAGE_START = /!(?!\[)|!\[[^[\]\\`<{\n]*\]/y
const PLAIN_LABEL_END = /\](?!\()|\]\((?:[^\s()\\<]|\([^\s()\\]*\)){0,2000}(?: "[^"\\\n]*")?\)/y
const TAG_START = /<[!/?A-Za-z]/y

/** Stopping inside a run of backticks would let its tail open code. */
const startsRun = (previous: Code): boolean => previous !== BACKTICK

/** Each of these is tried as the end of the URL, by reading on to the next letter. */
export function checkUrls(reading: Reading): void {
  for (const { 0: url, index } of reading.text.matchAll(LONG_URL)) {
    if (url.split(URL_PUNCTUATION).length > reading.settings.limits.markdownMarks)
      throw reading.breach('markdownMarks', index)
  }
}

/** In a short text, no character counts more than twice. */
export function mayHaveTooManyMarks(text: string, limits: Limits): boolean {
  return text.length * 2 > Math.min(limits.markdownMarks, STRETCH)
}

/** Counts the marks of each paragraph in `text`, which starts at `base` in the text being read. */
export class MarkGuard {
  readonly #reading: Reading
  readonly #base: number
  readonly #text: string
  /** micromark has a context for each paragraph, heading and cell. */
  readonly #counts = new WeakMap<TokenizeContext, number>()
  #searched = { start: 0, end: -1 }
  /** Where the closing mark of the last plain pair starts. */
  #closer = -1

  constructor(reading: Reading, base: number, text: string) {
    this.#reading = reading
    this.#base = base
    this.#text = text
  }

  /** Runs before a mark is tried. */
  get before(): Extension {
    const paired = this.#counter(() => PAIRED)
    const emphasis = this.#counter((offset, behind) => this.#emphasisCost(offset, behind))
    const image = this.#counter((offset, behind) => (this.#has(PLAIN_IMAGE_START, offset) ? PAIRED : behind))
    const labelEnd = this.#counter((offset) => (this.#has(PLAIN_LABEL_END, offset) ? PAIRED : this.#ahead(offset)))
    return {
      text: {
        ...atEach('[<&\\', paired),
        ...atEach('`', { ...paired, previous: startsRun }),
        ...atEach('*_~', emphasis),
        ...atEach('!', image),
        ...atEach(']', labelEnd),
      },
    }
  }

  /** Is reached only where a mark has been tried in vain. */
  get after(): Extension {
    const backtick = this.#counter((offset) => this.#ahead(offset))
    const tag = this.#counter((offset) => (this.#has(TAG_START, offset) ? this.#ahead(offset) : 0))
    const bracket = this.#counter((_offset, behind) => behind)
    return {
      text: {
        ...atEach('`', { ...backtick, add: 'after', previous: startsRun }),
        ...atEach('<', { ...tag, add: 'after' }),
        ...atEach(']', { ...bracket, add: 'after' }),
      },
    }
  }

  #counter(costOf: (offset: number, behind: number) => number): Construct {
    return probe((context) => {
      const { offset } = context.now()
      const count = (this.#counts.get(context) ?? 0) + costOf(offset, Math.max(1, context.events.length / STRETCH))
      if (count > this.#reading.settings.limits.markdownMarks)
        throw this.#reading.breach('markdownMarks', this.#base + offset)
      this.#counts.set(context, count)
    })
  }

  #emphasisCost(offset: number, behind: number): number {
    let length = 1
    while (this.#text[offset + length] === this.#text[offset]) length++
    if (offset === this.#closer || this.#has(INERT_MARK, offset)) return PAIRED
    if (!this.#has(PLAIN_PAIR, offset)) return length * behind
    this.#closer = PLAIN_PAIR.lastIndex - length
    return PAIRED
  }

  #has(form: RegExp, offset: number): boolean {
    form.lastIndex = offset
    return form.test(this.#text)
  }

  /** The cost of a search to the end of the paragraph. */
  #ahead(offset: number): number {
    if (offset < this.#searched.start || offset > this.#searched.end)
      this.#searched = { start: offset, end: latestParagraphEnd(this.#text, offset) }
    return Math.max(1, (this.#searched.end - offset) / STRETCH)
  }
}
