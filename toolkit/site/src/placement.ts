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
  pathBeside,
  textOf,
} from '@rdoc-markup/markup'
import { hrefOfPath, isPlainPath, type Lead, levelShift, localTarget, type ShownText } from '@rdoc-markup/project'
import { nameOf } from '@rdoc-markup/project/files'
import { blocksBelowName } from './members.js'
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
  place(node: Content): Content {
    if (node.type === 'htmlBlock' || node.type === 'htmlInline') return this.#raw(node)
    if (node.type === 'styled' && node.style === 'types')
      return { ...node, children: node.children.map((child) => this.#type(child)) }
    const copy = (
      'children' in node ? { ...node, children: node.children?.map((child) => this.place(child)) } : node
    ) as Content
    if (copy.type === 'heading') copy.level = Math.max(1, copy.level + this.#levelShift)
    // A screen reader needs something to say, and RDoc has no place for it in a bare URL.
    if (copy.type === 'image') return this.#led({ ...copy, alt: copy.alt ?? (textOf(copy) || nameOf(copy.url)) })
    return copy.type === 'link' ? this.#led(copy) : copy
  }

  #led(copy: Link | Image): Link | Image {
    const { links } = this.#site.map
    const url = this.#hrefOf(
      copy.type === 'link' ? links.follow(copy, this.#text) : links.followImage(copy, this.#text),
      copy,
    )
    return url === undefined ? copy : { ...copy, url, fromRoot: undefined }
  }

  /** In running text `String` may be a word, but in a tag's types it is Ruby's class. The formatter links our own names. */
  #type(node: Inline): Inline {
    const { context } = this.#text.owner
    if (node.type !== 'text' || node.literal || this.#site.project.resolve(node.value, context)) return node
    const url = this.#site.otherSites.types.resolve(node.value, context)?.url
    return url === undefined ? node : { type: 'link', url, children: [{ type: 'code', value: node.value }] }
  }

  /** The images of raw HTML keep their URLs, so they are put where the browser will look for them. */
  #raw(node: HtmlBlock | HtmlInline): HtmlBlock | HtmlInline {
    const { links, statics } = this.#site.map
    for (const { url } of shownImages(node)) {
      const lead = links.followImage({ url }, this.#text)
      const path = localTarget(url)?.path ?? ''
      const asked = pathBeside(path.startsWith('/') ? '' : this.#page, path)
      const copyFrom = lead?.copyFrom ?? statics.sources.get(lead?.path ?? '')
      this.#hrefOf(lead && isPlainPath(asked) ? { ...lead, path: asked, copyFrom } : lead, node)
    }
    return {
      ...node,
      value: withLinksChanged(node.value, (url) => this.#hrefOf(links.follow({ url }, this.#text), node)),
    }
  }

  /** Nothing for a link that stays as it was typed. It adds the file to the site, if that must be copied. */
  #hrefOf(lead: Lead | undefined, { position }: Content): string | undefined {
    const { path, url, suffix = '', copyFrom, fault } = lead ?? {}
    // A site warns only of the files that it cannot hold. A link that is dead everywhere is for the checker to report.
    if (fault?.code === 'missing-image' || fault?.code === 'unpublished-file')
      this.#site.warn({ ...fault, position, file: this.#text.comment.file })
    if (path === undefined) return url && url + suffix
    if (copyFrom !== undefined) this.#site.copies.set(path, copyFrom)
    return (path && hrefOfPath(path, this.#page)) + suffix
  }
}

/** A text's tree with its links, images and headings made right for a page. */
export function placedDocument(site: Site, text: ShownText, place: Place): Document {
  const placement = new Placement(site, text, place)
  const { document } = text.comment
  const blocks = blocksBelowName(document, text.owner)
  return { ...document, children: blocks.map((block) => placement.place(block)) as Document['children'] }
}
