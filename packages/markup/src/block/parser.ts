import { InlineParser } from '../inline/parser.js'
import { createDocument } from '../nodes.js'
import { type Reader, Reading } from '../reading.js'
import type { Block, BlockQuote, Heading, Rule } from '../tree.js'
import { readFence, startsFence } from './fence.js'
import { readList } from './list.js'
import { readParagraph } from './paragraph.js'
import { Scanner } from './scanner.js'
import { readTable, startsTable } from './table.js'
import { readVerbatim } from './verbatim.js'

const BLOCKS_PER_BATCH = 512

/** Reads blocks against a margin: a token left of it ends the container, and one right of it is verbatim text. */
export class BlockParser extends Reading {
  readonly scanner: Scanner = new Scanner(this.text)
  readonly inline: InlineParser = new InlineParser(this)
  /** Where the last thing read ends, and with it every container that is still open. */
  end = 0

  readDocument(): Block[] {
    const blocks: Block[] = []
    while (this.scanner.skipBlankLines()) {
      blocks.push(this.readBlock(0))
      if (blocks.length === BLOCKS_PER_BATCH) this.settings.takeBlocks?.(blocks.splice(0))
    }
    return blocks
  }

  readBlocks<Child>(margin: number, blocks: (Child | Block)[]): (Child | Block)[] {
    const { scanner } = this
    while (scanner.skipBlankLines() && scanner.column >= margin) blocks.push(this.readBlock(margin))
    return blocks
  }

  /** Gives a block that started at `start` its position, once it is read. */
  finish<Finished extends Block>(block: Finished, start: number): Finished {
    return this.locate(block, start, this.end)
  }

  finishLine(): void {
    this.end = this.scanner.lineEnd
    this.scanner.nextLine()
  }

  continuesParagraph(margin: number): boolean {
    const { scanner } = this
    if (scanner.isBlank || scanner.column !== margin || scanner.type !== 'text') return false
    return !this.settings.lenient || !(startsFence(scanner) || startsTable(scanner))
  }

  #readVerbatim(margin: number): Block {
    const { start } = this.scanner
    const { value, end } = readVerbatim(this.scanner, margin)
    this.end = end
    return this.finish({ type: 'verbatim', value }, start)
  }

  protected readBlock(margin: number): Block {
    if (this.scanner.column > margin) return this.#readVerbatim(margin)
    const borrowed = this.settings.lenient ? (readFence(this) ?? readTable(this)) : undefined
    if (borrowed) return borrowed
    const { type } = this.scanner
    switch (type) {
      case 'text':
        return readParagraph(this, margin)
      case 'heading':
        return this.#readHeading()
      case 'rule':
        return this.#readRule()
      case 'quote':
        return this.#readQuote()
      default:
        return readList(this, type, margin)
    }
  }

  #readHeading(): Heading {
    const { start, markerEnd, valueStart, valueEnd } = this.scanner
    this.finishLine()
    const children = this.inline.parse(valueStart, valueEnd)
    return this.finish({ type: 'heading', level: markerEnd - start, children }, start)
  }

  #readRule(): Rule {
    const { start } = this.scanner
    this.finishLine()
    return this.finish({ type: 'rule' }, start)
  }

  #readQuote(): BlockQuote {
    const { start } = this.scanner
    this.enter(start)
    this.finishLine()
    const children = this.readBlocks<Block>(this.scanner.column, [])
    this.leave()
    return this.finish({ type: 'blockQuote', children }, start)
  }
}

export const readRdoc: Reader = (source, settings) => createDocument(new BlockParser(source, settings).readDocument())
