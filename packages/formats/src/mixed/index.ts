// YARD's default markup: RDoc, with the parts of Markdown that gems use in it. Fences and tables come with `lenient`.
import {
  type Block,
  BlockParser,
  createDocument,
  HASH,
  type Reader,
  readList,
  Scanner,
  type TokenType,
} from '@rdoc-markup/markup'
import { MixedInlineParser } from './inline.js'

const HEADING = /#{1,6} +\S/y
/** To RDoc, `[a](b) and [c] d` starts with a label. */
const LINK = /\[[^\]\n]{1,300}\]\(/y
/** Markdown takes what is indented this far for code. */
const CODE_INDENT = 4
/** A colon announces an example. The body of an unknown tag must stay one, or a migration would take its indent. */
const OPENS_BLOCK = /^@!?\w|:$/
/** YARD joins even code to the line above it. Whoever typed one of these has meant RDoc's example. */
const SIGN_OF_CODE =
  /^(?:[$@#%<>]|[\w:]+(?:[.[]\w|\(| = )|(?:class|module|def|require) \S+(?: <|$|\())|=> | do(?: \||$)/

class MixedScanner extends Scanner {
  protected override classify(): TokenType {
    if (this.#startsWith(HEADING)) return this.heading(HASH)
    return this.#startsWith(LINK) ? 'text' : super.classify()
  }

  #startsWith(pattern: RegExp): boolean {
    pattern.lastIndex = this.start
    return pattern.test(this.text)
  }
}

class MixedParser extends BlockParser {
  override readonly scanner: Scanner = new MixedScanner(this.text)
  override readonly inline: MixedInlineParser = new MixedInlineParser(this)

  /** A line that is aligned with some word above it goes on with the sentence. */
  override continuesParagraph(margin: number): boolean {
    const { column, start, lineEnd } = this.scanner
    if (column === margin || column === 0) return super.continuesParagraph(margin)
    const above = this.text.slice(this.text.lastIndexOf('\n', this.end - 1) + 1, this.end).trim()
    const standsApart = OPENS_BLOCK.test(above) || SIGN_OF_CODE.test(this.text.slice(start, lineEnd))
    return !standsApart && super.continuesParagraph(column)
  }

  protected override readBlock(margin: number): Block {
    const { column, type } = this.scanner
    const isList = (type === 'bullet' || type === 'number') && column < margin + CODE_INDENT
    return isList ? readList(this, type, column) : super.readBlock(margin)
  }
}

export const readMixed: Reader = (source, settings) => createDocument(new MixedParser(source, settings).readDocument())
