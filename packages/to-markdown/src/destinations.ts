import { REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import type { Document, Image, Link } from '@rdoc-markup/markup'
import { decodeAnchor, isRdocUrl, isSafeUrl, relativeUrl } from '@rdoc-markup/markup'
import { Anchors } from './anchors.js'

const OWN_HEADING = `${REFERENCE_SCHEME}@`

/** Where the links of one document lead once it is Markdown. */
export class Destinations {
  readonly #document: Document
  readonly #options: { unsafe?: boolean | undefined; fromPath?: string | undefined }
  #foundAnchors: Anchors | undefined

  constructor(document: Document, options: { unsafe?: boolean | undefined; fromPath?: string | undefined }) {
    this.#document = document
    this.#options = options
  }

  /** Nothing for a URL that is unsafe, or that only RDoc could follow. */
  urlOf({ url, fromRoot }: Link | Image): string | undefined {
    if (isRdocUrl(url) || !(this.#options.unsafe || isSafeUrl(url))) return undefined
    if (url.startsWith('#')) return `#${this.#anchors.translate(url.slice(1))}`
    return fromRoot ? relativeUrl(this.#options.fromPath ?? '', url) : url
  }

  /** Resolves `rdoc-ref:@Heading`, which needs no store when the heading is in the document. */
  withOwnHeading(link: Link): Link {
    if (!link.url.startsWith(OWN_HEADING)) return link
    const written = link.url.slice(OWN_HEADING.length)
    const id = this.#anchors.ofHeading(written)
    if (id === undefined) return link
    const children = link.bare ? [{ type: 'text', value: decodeAnchor(written) } as const] : link.children
    return { type: 'link', url: `#${id}`, children }
  }

  get #anchors(): Anchors {
    this.#foundAnchors ??= new Anchors(this.#document)
    return this.#foundAnchors
  }
}
