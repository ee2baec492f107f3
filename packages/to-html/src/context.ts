import type { Document, Footnote, Heading, Link } from '@rdoc-markup/markup'
import { anchorsOf, createDocument, textOf } from '@rdoc-markup/markup'
import { DocumentIds } from './document-ids.js'
import { urlFor } from './links.js'
import type { ToHtmlOptions } from './options.js'
import { RawHtmlFilter } from './raw-html.js'

/**
 * What `ToHtml` and `ToHast` both remember and decide while they render one document. They differ only in how they
 * spell an element.
 */
export class HtmlContext {
  /** How many lists of nodes are being rendered, one inside the other. */
  level = 0
  inHeading = false
  inLabelledList = false
  document: Document | undefined
  /** The HTML of the blocks that were rendered before the rest was read. */
  earlyHtml = ''
  readonly #options: ToHtmlOptions
  // Made on first use: most documents are short comments that need neither.
  #ids: DocumentIds | undefined
  #rawHtml: RawHtmlFilter | undefined
  #hasFootnotes = false

  constructor(options: ToHtmlOptions) {
    this.#options = options
  }

  /** Set once raw HTML has been met. From then on it may need tags before a node, and after the last of a list. */
  get rawHtml(): RawHtmlFilter | undefined {
    return this.#rawHtml
  }

  get ids(): DocumentIds {
    this.#ids ??= new DocumentIds(this.document ?? createDocument([]), this.#options)
    return this.#ids
  }

  filter(html: string): string {
    if (this.#options.unsafe) return html
    this.#rawHtml ??= new RawHtmlFilter(this)
    return this.#rawHtml.filter(html)
  }

  href(url: string): string {
    return url.startsWith('#') ? this.ids.href(url) : url
  }

  /** A bare heading has no legacy anchor. */
  heading(node: Heading, isBare: boolean | undefined): { name: string; id: string; legacyId: string | undefined } {
    const level = Math.min(node.level, 6)
    const anchors = anchorsOf(node.children)
    const id = this.ids.heading(anchors.id)
    this.#options.onHeading?.({ level, text: textOf(node).trim(), id })
    return { name: `h${level}`, id, legacyId: isBare ? undefined : this.ids.heading(anchors.legacyId) }
  }

  /** The attributes of a link, or nothing if only its label is shown. */
  link(node: Link): { id: string | undefined; href: string } | undefined {
    const url = node.labelOnly ? undefined : urlFor(node, this.#options)
    if (url === undefined) return undefined
    return node.id === undefined ? { id: undefined, href: this.href(url) } : this.ids.link(node, url)
  }

  /** The attributes of the number in the text. */
  footnoteMark(number: number): { id: string; href: string } {
    return { id: this.ids.mark(number), href: `#${this.ids.note(`foottext-${number}`)}` }
  }

  /** The attributes of the number before a footnote, and whether a rule goes above it. */
  footnote({ number }: Footnote): { id: string; href: string; isFirst: boolean } {
    const isFirst = !this.#hasFootnotes
    this.#hasFootnotes = true
    return { id: this.ids.note(`foottext-${number}`), href: `#${this.ids.note(`footmark-${number}`)}`, isFirst }
  }
}
