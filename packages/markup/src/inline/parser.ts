import {
  BACKSLASH,
  BACKTICK,
  CLOSE_BRACE,
  COLON,
  codeAt,
  DOT,
  isAlphanumeric,
  LESS,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
  STAR,
  UNDERSCORE,
} from '../characters.js'
import type { Markup } from '../markup.js'
import type { Reading } from '../reading.js'
import type { Inline } from '../tree.js'
import { findPhraseEnd } from './backtick-phrase.js'
import { imageTagAt } from './image-tag.js'
import { joinLines, joinSourceLines, type LineRanges } from './join-lines.js'
import { type Opener, Spans } from './spans.js'
import { createStyled, findCodeCloser, styleOfTag, tagNameAt, unescapeCode } from './tags.js'
import { findTargetEnd, labelledLink, looksLikeTarget, unescapeTarget } from './target.js'
import { endsScheme } from './text-run.js'
import { WordFinder } from './word-pair.js'

const SLASH = 47
/** What may start markup, and the colon that may belong to a bare URL. */
const MARKS = /[\\*_+`<{}[:]/g

function marksFor(markup: Markup | undefined): RegExp {
  if (!markup?.wordPairs.length) return MARKS
  const added = markup.wordPairs.map(({ open }) => `\\u${open.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return new RegExp(`${MARKS.source}|[${added.join('')}]`, 'g')
}

/**
 * Reads inline markup left to right, in one pass. Each `#read` method returns the offset at which to go on. Plain text is
 * whatever lies between the nodes, so a tag that is never closed becomes text again at no cost. Each search that looks
 * ahead remembers when it failed, which keeps the time linear.
 */
export class InlineParser {
  readonly #reading: Reading
  readonly #markup: Markup | undefined
  protected marks: RegExp
  readonly #words: WordFinder
  protected readonly spans = new Spans()
  /** Few documents have any, so most paragraphs need no search for it. */
  readonly #hasWww: boolean
  protected text = ''
  /** Where the text starts in the document, for errors. */
  #origin = 0
  /** Where the last piece of markup ends. The word of `word[target]` cannot reach back past it. */
  #plainStart = 0
  /** Where the last link starts. Braces that opened before it can no longer make one. */
  protected lastLinkStart = -1
  /** Code tags whose closer is known to be missing. It stops `<tt><tt><tt>…` being quadratic. */
  #unclosed: string[] | undefined

  constructor(reading: Reading) {
    this.#reading = reading
    this.#markup = reading.settings.markup
    this.#hasWww = reading.text.includes('www.')
    this.marks = marksFor(this.#markup)
    this.#words = new WordFinder(reading.settings.lenient)
  }

  parse(start: number, end: number): Inline[] {
    return this.parseLines([start, end])
  }

  parseLines(lines: LineRanges): Inline[] {
    const reading = this.#reading
    const source = reading.settings.positions ? joinSourceLines(reading.source, lines) : undefined
    const text = source ? source.text : joinLines(reading.text, lines)
    this.text = text
    this.#origin = lines[0] as number
    this.#plainStart = 0
    this.lastLinkStart = -1
    this.#unclosed = undefined
    this.#words.reset(text)
    this.spans.reset(text, source)
    this.spans.needsResolving = this.#hasWww && text.includes('www.')
    // One character class skips plain text several times faster than a loop over its codes does.
    const marks = this.marks
    marks.lastIndex = 0
    while (marks.test(text)) marks.lastIndex = this.readMark(marks.lastIndex - 1)
    return this.spans.finish()
  }

  protected readMark(at: number): number {
    const afterAddedPair = this.#markup ? this.#readAddedPair(at, this.#markup) : -1
    if (afterAddedPair >= 0) return afterAddedPair
    switch (this.text.charCodeAt(at)) {
      case PLUS:
        return this.#readPair(at, '+', '++', 'code')
      case UNDERSCORE:
        return this.#readPair(at, '_', '__', 'emphasis')
      case STAR:
        return this.#readPair(at, '*', '**', 'strong')
      case BACKTICK:
        return this.#readBacktick(at)
      case LESS:
        return codeAt(this.text, at + 1) === SLASH ? this.#readClosingTag(at) : this.#readOpeningTag(at)
      case OPEN_BRACE:
        this.spans.open('{', at, at + 1)
        return at + 1
      case CLOSE_BRACE:
        return this.#readClosingBrace(at)
      case OPEN_BRACKET:
        return this.#readWordLink(at)
      case BACKSLASH:
        this.spans.needsResolving = true
        this.#plainStart = at + 2
        return at + 2
      case COLON:
        this.spans.needsResolving ||= endsScheme(this.text, at)
    }
    return at + 1
  }

  #readAddedPair(at: number, { wordPairs }: Markup): number {
    if (!this.#words.canOpen(at)) return -1
    for (const { open, close, style } of wordPairs) {
      const wordEnd = this.text.startsWith(open, at) ? this.#words.findEnd(at + open.length, close) : -1
      // `{word}[target]` is still a link when braces are a word pair.
      if (wordEnd < 0 || (close === '}' && findTargetEnd(this.text, wordEnd + 1) >= 0)) continue
      return this.#addWord(style, at, at + open.length, wordEnd, wordEnd + close.length)
    }
    return -1
  }

  #readPair(at: number, single: string, double: string, style: string): number {
    const text = this.text
    const mark = codeAt(text, at + 1) === text.charCodeAt(at) ? double : single
    const wordStart = at + mark.length
    const wordEnd = this.#words.canOpen(at) ? this.#words.findEnd(wordStart, mark) : -1
    if (wordEnd < 0) return wordStart
    const end = wordEnd + mark.length
    const isRubyName = mark === '__' && /^[A-Za-z]+$/.test(text.slice(wordStart, wordEnd))
    return isRubyName ? end : this.#addWord(style, at, wordStart, wordEnd, end)
  }

  #readBacktick(at: number): number {
    const next = this.#readPair(at, '`', '``', 'code')
    if (next > at + 1 || !this.#reading.settings.lenient) return next
    const end = findPhraseEnd(this.text, at)
    return end < 0 ? next : this.#addWord('code', at, at + 1, end, end + 1)
  }

  #addWord(style: string, start: number, wordStart: number, wordEnd: number, end: number): number {
    if (style === 'code') return this.add({ type: 'code', value: this.text.slice(wordStart, wordEnd) }, start, end, 0)
    const word = this.spans.createText(wordStart, wordEnd)
    word.literal = true
    return this.add(createStyled(style, [word]), start, end, 1)
  }

  #readOpeningTag(at: number): number {
    const name = tagNameAt(this.text, at + 1)
    if (name === undefined) {
      const tag = this.#reading.settings.lenient ? imageTagAt(this.text, at) : undefined
      return tag ? this.add(tag.image, at, tag.end, 0) : at + 1
    }
    const contentStart = at + name.length + 2
    const style = styleOfTag(name, this.#markup)
    if (style === 'code') return this.#readCode(name, at, contentStart)
    if (style !== undefined) this.spans.open(name, at, contentStart)
    else if (name === 'br') return this.add({ type: 'lineBreak' }, at, contentStart, 0)
    return contentStart
  }

  #readCode(name: string, start: number, contentStart: number): number {
    if (this.#unclosed?.includes(name)) return contentStart
    const closer = name === 'tt' ? '</tt>' : `</${name}>`
    const contentEnd = findCodeCloser(this.text, contentStart, closer)
    if (contentEnd < 0) {
      this.#unclosed = [name, ...(this.#unclosed ?? [])]
      return contentStart
    }
    const value = unescapeCode(this.text.slice(contentStart, contentEnd))
    return this.add({ type: 'code', value }, start, contentEnd + closer.length, 0)
  }

  #readClosingTag(at: number): number {
    const name = tagNameAt(this.text, at + 2)
    const opener = name === undefined ? undefined : this.spans.close(name)
    if (!opener) return at + 1
    const node = createStyled(styleOfTag(opener.name, this.#markup) as string, this.#takeContent(opener, at))
    return this.add(node, opener.start, at + opener.name.length + 3, this.spans.takenDepth + 1)
  }

  #readClosingBrace(at: number): number {
    const opener = this.spans.close('{')
    const end = opener && opener.start > this.lastLinkStart ? findTargetEnd(this.text, at + 1) : -1
    if (!opener || end < 0) return at + 1
    return this.#addLink(this.#takeContent(opener, at), opener.start, at + 1, end, this.spans.takenDepth + 1)
  }

  #readWordLink(at: number): number {
    const text = this.text
    let start = at
    while (start > this.#plainStart && isAlphanumeric(text.charCodeAt(start - 1))) start--
    const end = start === at || codeAt(text, start - 1) === DOT ? -1 : findTargetEnd(text, at)
    if (end < 0 || (this.#reading.settings.lenient && !looksLikeTarget(text.slice(at + 1, end - 1)))) return at + 1
    return this.#addLink([this.spans.createText(start, at)], start, at, end, 1)
  }

  #addLink(label: Inline[], start: number, bracket: number, end: number, depth: number): number {
    this.lastLinkStart = start
    return this.add(labelledLink(unescapeTarget(this.text.slice(bracket + 1, end - 1)), label), start, end, depth)
  }

  #takeContent(opener: Opener, contentEnd: number): Inline[] {
    return this.spans.take(opener.nodeCount, opener.contentStart, contentEnd)
  }

  protected add(node: Inline, start: number, end: number, depth: number): number {
    if (depth > this.#reading.settings.limits.nesting) throw this.#reading.breach('nesting', this.#origin)
    this.spans.add(node, start, end, depth)
    this.#plainStart = end
    return end
  }
}
