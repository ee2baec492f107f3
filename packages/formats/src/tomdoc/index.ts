import {
  type Block,
  createDocument,
  type Document,
  type Heading,
  InlineParser,
  type Label,
  type List,
  type ListItem,
  type Paragraph,
  type Reader,
  Reading,
  readVerbatim,
  Scanner,
  trimmedEnd,
} from '@rdoc-markup/markup'

const STATUS = /(Public|Internal|Deprecated): +/y
const SECTION = /(?:Examples|Signature)(?:\n|$)/y
const ARGUMENT = /([:\w][\w[\]]*) +- +(?=[^\n ])/y
const RESULT = /Returns|Raises/y

/** Reads TomDoc: prose with RDoc's inline markup, `name - text` arguments, and a few named sections. */
class TomDocParser extends Reading {
  readonly #scanner = new Scanner(this.text)
  readonly #inline = new InlineParser(this)
  #section: string | undefined
  #hasResult = false
  #end = 0

  read(): Document {
    this.#scanner.skipBlankLines()
    const status = this.#match(STATUS)
    // The rest of the line is read as if it started there.
    if (status) this.#scanner.start += status[0].length
    const document = createDocument(this.#readBlocks(0, []))
    if (status) document.status = status[1] as string
    return document
  }

  #readBlocks<Child>(margin: number, blocks: (Child | Block)[]): (Child | Block)[] {
    const scanner = this.#scanner
    while (scanner.skipBlankLines() && scanner.column >= margin) {
      if (scanner.column > margin) blocks.push(this.#readCode(margin))
      else if (this.#match(ARGUMENT)) blocks.push(this.#readArguments(margin))
      else if (this.#match(SECTION)) blocks.push(this.#readSection())
      else blocks.push(...this.#readProse(margin))
    }
    return blocks
  }

  #readCode(margin: number): Block {
    const { start } = this.#scanner
    const { value, end } = readVerbatim(this.#scanner, margin)
    this.#end = end
    return this.locate(
      { type: 'verbatim', value, ...(this.#section === 'Examples' && { language: 'ruby' }) },
      start,
      end,
    )
  }

  #readSection(): Heading {
    const { start, lineEnd } = this.#scanner
    this.#finishLine()
    return this.#startSection(this.text.slice(start, lineEnd), start, lineEnd)
  }

  #startSection(name: string, start: number, end: number): Heading {
    this.#section = name
    return this.locate(
      { type: 'heading', level: 3, children: [this.locate({ type: 'text', value: name }, start, end)] },
      start,
      end,
    )
  }

  /** A paragraph, after a Returns heading if it is the first to say what is returned or raised. */
  #readProse(margin: number): (Heading | Paragraph)[] {
    const scanner = this.#scanner
    const { start } = scanner
    const hadResult = this.#hasResult
    const lines: number[] = []
    do {
      const result = this.#match(RESULT)?.[0]
      if (result === 'Raises' && lines.length > 0 && this.#hasResult) break
      this.#hasResult ||= result !== undefined
      lines.push(scanner.start, trimmedEnd(this.text, scanner.start, scanner.lineEnd))
      this.#finishLine()
    } while (!scanner.isBlank && !this.#match(ARGUMENT) && !(scanner.column <= margin && this.#match(SECTION)))
    const paragraph = this.locate<Paragraph>(
      { type: 'paragraph', children: this.#inline.parseLines(lines) },
      start,
      this.#end,
    )
    return this.#hasResult && !hadResult ? [this.#startSection('Returns', start, start), paragraph] : [paragraph]
  }

  #readArguments(margin: number): List {
    const scanner = this.#scanner
    const { start } = scanner
    const children: ListItem[] = []
    this.enter(start)
    for (let match = this.#match(ARGUMENT); match && scanner.column >= margin; match = this.#match(ARGUMENT)) {
      const itemStart = scanner.start
      const nameEnd = itemStart + (match[1] as string).length
      const label = this.locate<Label>(
        { type: 'label', children: this.#inline.parse(itemStart, nameEnd) },
        itemStart,
        nameEnd,
      )
      scanner.markerEnd = itemStart + match[0].length
      scanner.skipMarker()
      const blocks = this.#readBlocks<Label>(scanner.column, [label])
      children.push(this.locate({ type: 'listItem', children: blocks }, itemStart, this.#end))
    }
    this.leave()
    return this.locate({ type: 'list', kind: 'note', children }, start, this.#end)
  }

  #finishLine(): void {
    this.#end = this.#scanner.lineEnd
    this.#scanner.nextLine()
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#scanner.start
    return pattern.exec(this.text)
  }
}

export const readTomDoc: Reader = (source, settings) => new TomDocParser(source, settings).read()
