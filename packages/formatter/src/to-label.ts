import type { Document, Markup, Needs, ParseOptions } from '@rdoc-markup/markup'
import { anchorsOf, createDocument, expectType, parseInline } from '@rdoc-markup/markup'
import { Collector } from './collector.js'
import type { FormatterOptions } from './formatter.js'

/** Turns the text of a heading into its anchor: `convert('Getting +started+')` gives `getting-started`. */
export class ToLabel extends Collector<never, string> {
  readonly #markup: Markup | undefined

  constructor(options: FormatterOptions = {}) {
    super(options)
    this.#markup = options.markup
  }

  document(node: Document): string {
    return node.children.map((block) => anchorsOf([block]).id).join('-')
  }

  /** The anchor that older versions of RDoc gave the same heading, such as `label-Getting+started`. */
  legacy(text: string): string {
    expectType('text', text, 'string')
    return anchorsOf(parseInline(text.trim(), { markup: this.#markup })).legacyId
  }

  /** @internal */
  protected override read(text: string, options: ParseOptions, needs: Needs): Document {
    if ((options.format ?? 'rdoc') !== 'rdoc' || options.comment) return super.read(text, options, needs)
    // The text is that of a heading, so `* x` is not a list.
    return createDocument([
      { type: 'paragraph', children: parseInline(text.trim(), { markup: needs.markup, ...options }) },
    ])
  }
}
