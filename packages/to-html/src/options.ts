import type { FormatterOptions, TableOfContentsEntry } from '@rdoc-markup/formatter'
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
  /** Goes before the ids of headings and footnotes, with a hyphen. Links to them in the same document follow. */
  idPrefix?: string | undefined
  /** @internal Gives the id on the page for one of the document's own. Links are then taken to use the page's already. */
  placeId?: ((ownId: string) => string) | undefined
  /** @internal Receives each heading, with the id that it has on the page. */
  onHeading?: ((heading: TableOfContentsEntry) => void) | undefined
}

const SWITCHES = ['pipe', 'typography', 'unsafe', 'pageLinks', 'sourcePositions'] as const
const STRINGS = ['fromPath', 'idPrefix'] as const

export const HTML_OPTION_NAMES: (keyof ToHtmlOptions)[] = [
  ...SWITCHES,
  ...STRINGS,
  'highlighter',
  'placeId',
  'onHeading',
]

export function checkHtmlOptions(options: ToHtmlOptions): void {
  for (const name of SWITCHES) expectOptional(`options.${name}`, options[name], 'boolean')
  for (const name of STRINGS) expectOptional(`options.${name}`, options[name], 'string')
  expectHighlighter(options.highlighter)
}
