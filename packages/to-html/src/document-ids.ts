import {
  type Document,
  decodeUrl,
  footnoteIds,
  headingIds,
  isFootnoteMark,
  type Link,
  UniqueIds,
} from '@rdoc-markup/markup'
import type { ToHtmlOptions } from './options.js'

/**
 * The ids of one document's headings and footnotes. Each has its own id, which the document's links use, and an id on
 * the page. The two differ when the page holds other documents too.
 */
export class DocumentIds {
  readonly #document: Document
  readonly #options: ToHtmlOptions
  readonly #headings = new UniqueIds()
  /** Holds the headings' ids as well: a footnote gives way to them, so that they need not know of footnotes. */
  #notes: UniqueIds | undefined
  readonly #idOfNote = new Map<string, string>()
  readonly #marked = new Set<number>()
  readonly #idOnPage = new Map<string, string>()

  constructor(document: Document, options: ToHtmlOptions) {
    this.#document = document
    this.#options = options
    if (options.idPrefix) this.#placeAll()
  }

  heading(wanted: string): string {
    return this.#place(this.#headings.claim(wanted))
  }

  /** The id for a name such as `foottext-1`. It is the same each time. */
  note(name: string): string {
    const id = this.#idOfNote.get(name) ?? this.#claimNote(name)
    this.#idOfNote.set(name, id)
    return id
  }

  /** The id of one more mark for a footnote, which links back to the first. */
  mark(number: number): string {
    const name = `footmark-${number}`
    if (this.#marked.has(number)) return this.#claimNote(name)
    this.#marked.add(number)
    return this.note(name)
  }

  link(node: Link, url: string): { id: string | undefined; href: string } {
    if (!isFootnoteMark(node)) return { id: node.id, href: this.href(url) }
    return {
      id: this.note(node.id),
      href: url.startsWith('#foot') && !this.#options.placeId ? `#${this.note(url.slice(1))}` : this.href(url),
    }
  }

  /** The URL as it must be on the page, if it leads to one of this document's ids. */
  href(url: string): string {
    const id = url.startsWith('#') ? this.#idOnPage.get(decodeUrl(url.slice(1))) : undefined
    return id === undefined ? url : `#${id}`
  }

  /** A link may come before its target. */
  #placeAll(): void {
    for (const { id, legacyId } of headingIds(this.#document)) for (const each of [id, legacyId]) this.#place(each)
    for (const id of footnoteIds(this.#document)) this.note(id)
  }

  #place(ownId: string): string {
    const { idPrefix, placeId } = this.#options
    if (!idPrefix) return placeId?.(ownId) ?? ownId
    const id = `${idPrefix}-${ownId}`
    this.#idOnPage.set(ownId, id)
    return id
  }

  #claimNote(name: string): string {
    if (!this.#notes) {
      this.#notes = new UniqueIds()
      for (const { id } of headingIds(this.#document)) this.#notes.claim(id)
    }
    return this.#place(this.#notes.claim(name))
  }
}
