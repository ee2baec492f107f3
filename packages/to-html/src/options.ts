import type { FormatterOptions } from '@rdoc-markup/formatter'
import { expectHighlighter, expectOptional, type Highlighter } from '@rdoc-markup/markup'

/** The options of `ToHtml`. */
export interface ToHtmlOptions extends FormatterOptions {
  /** The plainer HTML of `rdoc --pipe`: headings without links, and `<pre><code>`. */
  pipe?: boolean | undefined
  /** `false` leaves quotes, dashes and dots as typed. */
  typography?: boolean | undefined
  /** Lets any URL and any raw HTML through. Only for text that you trust. */
  unsafe?: boolean | undefined
  /** `false` leaves links to `.md`, `.rdoc` and `.rb` files alone, instead of pointing them at generated pages. */
  pageLinks?: boolean | undefined
  /** Where this page is, from the root of the documentation. `link:` paths are made relative to it. */
  fromPath?: string | undefined
  /** Marks blocks with `data-line`, their line in the source, for scroll sync. */
  sourcePositions?: boolean | undefined
  /** From `createHighlighter`. Without one, code is plain. */
  highlighter?: Highlighter | undefined
}

export function checkHtmlOptions(options: ToHtmlOptions): void {
  expectOptional('options.pipe', options.pipe, 'boolean')
  expectOptional('options.typography', options.typography, 'boolean')
  expectOptional('options.unsafe', options.unsafe, 'boolean')
  expectOptional('options.pageLinks', options.pageLinks, 'boolean')
  expectOptional('options.sourcePositions', options.sourcePositions, 'boolean')
  expectOptional('options.fromPath', options.fromPath, 'string')
  expectHighlighter(options.highlighter)
}
