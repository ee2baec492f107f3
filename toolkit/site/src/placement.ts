// A comment is written as seen from its source file and as if it stood alone. On a page it is neither.
import { shownImages, withLinksChanged } from '@rdoc-markup/formatter/html-text'
import {
  type Content,
  type Document,
  type HtmlBlock,
  type HtmlInline,
  type Image,
  type Inline,
  type Link,
  mapNodes,
  pathBeside,
  textOf,
} from '@rdoc-markup/markup'
import { hrefOfPath, isPlainPath, type Lead, localTarget, type ShownText } from '@rdoc-markup/project'
import { nameOf } from '@rdoc-markup/project/disk'
import { blocksBelowBadges, levelShift } from '@rdoc-markup/store'
import type { Site } from './site.js'

/** Where a text is shown. */
export interface Place {
  /** The path of the page. */
  page: string
  /** The level that its highest heading gets. By default headings keep theirs. */
  topLevel?: number | undefined
}

class Placement {
  readonly #site: Site
  readonly #text: ShownText
  readonly #page: string
  readonly #levelShift: number

  constructor(site: Site, text: ShownText, { page, topLevel }: Place) {
    this.#site = site
    this.#text = text
    this.#page = page
    this.#levelShift = topLevel === undefined ? 0 : levelShift(text.comment.document, topLevel)
  }

  /** Copies what it changes, because the project keeps its trees. */
  readonly place = (node: Content, descend: (node: Content) => Content): Content => {
    if (node.type === 'htmlBlock' || node.type === 'htmlInline') return this.#raw(node)
    if (node.type === 'styled' && node.style === 'types')
      return { ...node, children: node.children.map((child) => this.#type(child)) }
    const copy = { ...descend(node) }
    if (copy.type === 'heading') copy.level = Math.max(1, copy.level + this.#levelShift)
    // A screen reader needs something to say, and RDoc has no place for it in a bare URL.
    if (copy.type === 'image') return this.#led({ ...copy, alt: copy.alt ?? (textOf(copy) || nameOf(copy.url)) })
    return copy.type === 'link' ? this.#led(copy) : copy
  }

  #led(copy: Link | Image): Link | Image {
    const { links } = this.#site.model
    const url = this.#hrefOf(
      copy.type === 'link' ? links.follow(copy, this.#text) : links.followImage(copy, this.#text),
      copy,
    )
    return url === undefined ? copy : { ...copy, url, fromRoot: undefined }
  }

  /** In running text `String` may be a word, but in a tag's types it is Ruby's class. The formatter links our own names. */
  #type(node: Inline): Inline {
    const context = node.origin?.context ?? this.#text.owner.context
    if (node.type !== 'text' || node.literal || this.#site.project.resolve(node.value, context)) return node
    const url = this.#site.otherSites.types.resolve(node.value, context)?.url
    return url === undefined ? node : { type: 'link', url, children: [{ type: 'code', value: node.value }] }
  }

  /** The images of raw HTML keep their URLs, so they are put where the browser will look for them. */
  #raw(node: HtmlBlock | HtmlInline): HtmlBlock | HtmlInline {
    const [{ links }, { statics }, { origin }] = [this.#site.model, this.#site.map, node]
    for (const { url } of shownImages(node)) {
      const lead = links.followImage({ url, origin }, this.#text)
      const path = localTarget(url)?.path ?? ''
      const asked = pathBeside(path.startsWith('/') ? '' : this.#page, path)
      const copyFrom = lead?.copyFrom ?? statics.sources.get(lead?.path ?? '')
      this.#hrefOf(lead && isPlainPath(asked) ? { ...lead, path: asked, copyFrom } : lead, node)
    }
    return {
      ...node,
      value: withLinksChanged(node.value, (url) => this.#hrefOf(links.follow({ url, origin }, this.#text), node)),
    }
  }

  /** Nothing for a link that stays as it was typed. It adds the file to the site, if that must be copied. */
  #hrefOf(lead: Lead | undefined, node: Content): string | undefined {
    const { path, url, suffix = '', copyFrom, fault } = lead ?? {}
    // A site warns only of the files that it cannot hold. A link that is dead everywhere is for the checker to report.
    if (fault?.code === 'missing-image' || fault?.code === 'unpublished-file')
      this.#site.warn({
        ...fault,
        position: (node.origin ?? node).position,
        file: (node.origin ?? this.#text.comment).file,
      })
    if (path === undefined) return url && url + suffix
    if (copyFrom !== undefined) this.#site.copies.set(path, copyFrom)
    return (path && hrefOfPath(path, this.#page)) + suffix
  }
}

/** A text's tree with its links, images and headings made right for a page. */
export function placedDocument(site: Site, text: ShownText, place: Place): Document {
  const { document } = text.comment
  return {
    ...document,
    children: mapNodes(blocksBelowBadges(document, text.owner), new Placement(site, text, place).place),
  }
}
