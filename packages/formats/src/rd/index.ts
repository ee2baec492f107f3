import {
  type Block,
  createDocument,
  type Document,
  type Inline,
  type Label,
  type List,
  type ListItem,
  type ListKind,
  type Reader,
  Reading,
  readVerbatim,
  Scanner,
  trimmedEnd,
} from '@rdoc-markup/markup'
import { withoutFrame } from './frame.js'
import { RdInlineParser } from './inline.js'

const HEADING = /(={1,4}(?!=)|\+{1,2}(?!\+)) *(?=[^\n ])/y
const MARKERS: [ListKind, RegExp][] = [
  ['bullet', /\* *(?=[^\n ])/y],
  ['number', /\(\d+\) *(?=[^\n ])/y],
  ['note', /: *(?=[^\n ])/y],
  ['label', /---(?!-) *(?=[^\n ])/y],
]

/** Reads RD's blocks. Text at a container's baseline is prose, and text right of it is verbatim. */
class RdParser extends Reading {
  readonly #scanner = new Scanner(this.text)
  readonly #inline = new RdInlineParser(this)
  #end = 0

  read(): Document {
    return createDocument([...this.#readBlocks<Block>(0, []), ...this.#inline.footnotes])
  }

  #readBlocks<Child>(baseline: number, blocks: (Child | Block)[]): (Child | Block)[] {
    const scanner = this.#scanner
    while (scanner.skipBlankLines() && scanner.column >= baseline) {
      const { start } = scanner
      const block = this.#readBlock(baseline)
      blocks.push(this.locate(block, start, this.#end))
    }
    return blocks
  }

  #readBlock(baseline: number): Block {
    const scanner = this.#scanner
    const heading = this.#heading()
    if (heading) {
      const marks = heading[1] as string
      const children = this.#inline.parse(this.#restOfLine(heading[0].length))
      return { type: 'heading', level: marks.length + (marks.startsWith('+') ? 4 : 0), children }
    }
    const marker = this.#marker()
    if (marker) return this.#readList(marker.kind)
    if (scanner.column > baseline) {
      const { value, end } = readVerbatim(scanner, scanner.column - 1)
      this.#end = end
      return { type: 'verbatim', value }
    }
    const lines: number[] = []
    do lines.push(...this.#restOfLine(0))
    while (!scanner.isBlank && scanner.column === baseline && !this.#marker() && !this.#heading())
    return { type: 'paragraph', children: this.#inline.parse(lines) }
  }

  #readList(kind: ListKind): List {
    const scanner = this.#scanner
    const { column } = scanner
    const children: ListItem[] = []
    this.enter(scanner.start)
    for (let marker = this.#marker(); marker?.kind === kind && scanner.column === column; marker = this.#marker()) {
      const { start } = scanner
      const content =
        kind === 'note' || kind === 'label' ? this.#readTerm(kind, marker.length) : this.#readItem(marker.length)
      children.push(this.locate({ type: 'listItem', children: content }, start, this.#end))
    }
    this.leave()
    return { type: 'list', kind, children }
  }

  #readItem(markerLength: number): Block[] {
    const scanner = this.#scanner
    scanner.markerEnd = scanner.start + markerLength
    scanner.skipMarker()
    return this.#readBlocks<Block>(scanner.column, [])
  }

  /** A term, or with `---` the signature of a method, and the description that is indented below it. */
  #readTerm(kind: ListKind, markerLength: number): (Label | Block)[] {
    const scanner = this.#scanner
    const { start, column } = scanner
    const line = this.#restOfLine(markerLength)
    const children: Inline[] =
      kind === 'note'
        ? this.#inline.parse(line)
        : [this.locate({ type: 'code', value: this.text.slice(...line) }, ...line)]
    const content = [this.locate<Label>({ type: 'label', children }, start, this.#end)]
    return scanner.skipBlankLines() && scanner.column > column ? this.#readBlocks(scanner.column, content) : content
  }

  /** Moves to the next line, and returns the range of this one after its first `skipped` characters. */
  #restOfLine(skipped: number): [start: number, end: number] {
    const start = this.#scanner.start + skipped
    this.#end = this.#scanner.lineEnd
    this.#scanner.nextLine()
    return [start, trimmedEnd(this.text, start, this.#end)]
  }

  #heading(): RegExpExecArray | null {
    HEADING.lastIndex = this.#scanner.start
    return this.#scanner.column === 0 ? HEADING.exec(this.text) : null
  }

  #marker(): { kind: ListKind; length: number } | undefined {
    const { start } = this.#scanner
    for (const [kind, pattern] of MARKERS) {
      pattern.lastIndex = start
      if (pattern.test(this.text)) return { kind, length: pattern.lastIndex - start }
    }
    return undefined
  }
}

export const readRd: Reader = (source, settings) => new RdParser(withoutFrame(source), settings).read()
