import type { Document, Heading } from '@rdoc-markup/markup'
import { anchorsOf, expectInteger, expectOptional, textOf, UniqueIds } from '@rdoc-markup/markup'
import { Collector } from './collector.js'
import type { FormatterOptions } from './formatter.js'

/** A heading, with the id that `ToHtml` gives it. */
export interface TableOfContentsEntry {
  level: number
  text: string
  id: string
}

/** The options of `ToTableOfContents`. */
export interface ToTableOfContentsOptions extends FormatterOptions {
  /** The deepest level to list. All are listed by default. */
  depth?: number | undefined
  /** The `idPrefix` that `ToHtml` is given. */
  idPrefix?: string | undefined
}

/** Lists the headings of a document. */
export class ToTableOfContents extends Collector<TableOfContentsEntry> {
  readonly #depth: number
  readonly #idStart: string
  #ids = new UniqueIds()

  constructor(options: ToTableOfContentsOptions = {}) {
    super(options)
    this.#depth = options.depth ?? Number.POSITIVE_INFINITY
    expectOptional('options.idPrefix', options.idPrefix, 'string')
    this.#idStart = options.idPrefix ? `${options.idPrefix}-` : ''
    expectInteger('options.depth', this.#depth, 1)
  }

  document(node: Document): TableOfContentsEntry[] {
    return this.renderAll(node.children)
  }

  override heading(node: Heading): TableOfContentsEntry[] {
    // A heading that is left out still takes its id.
    const id = this.#ids.claim(this.#idStart + anchorsOf(node.children).id)
    const level = Math.min(node.level, 6)
    return level > this.#depth ? [] : [{ level, text: textOf(node).trim(), id }]
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), 'depth', 'idPrefix']
  }

  protected override reset(): void {
    this.#ids = new UniqueIds()
  }
}
