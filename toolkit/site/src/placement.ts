// A comment is written beside its source file and as if it stood alone. On a page it is neither.
import { shownImages, withLinksChanged } from '@rdoc-markup/formatter/html-text'
import type { Content, Document, HtmlBlock, HtmlInline, Image, Link } from '@rdoc-markup/markup'
import { pathBeside } from '@rdoc-markup/markup'
import type { Comment } from '@rdoc-markup/project'
import { hrefOf, hrefOfPath, isPlainPath, sourceUrl } from './addresses.js'
import { localTarget } from './images.js'
import type { Site } from './site.js'

/** Where a comment is shown. */
export interface Place {
  /** The path of the page. */
  page: string
  /** The level that its highest heading gets. By default headings keep theirs. */
  topLevel?: number | undefined
}

/** RDoc once kept its pages in these folders, and `link:` targets from then are still common. */
const OLD_LAYOUT = /^(?:classes|files)\//

class Placement {
  readonly #site: Site
  readonly #file: string
  readonly #page: string
  readonly #levelShift: number

  constructor(site: Site, { file, document }: Comment, { page, topLevel }: Place) {
    this.#site = site
    this.#file = file
    this.#page = page
    const highest = document.children.reduce(
      (top, block) => (block.type === 'heading' ? Math.min(top, block.level) : top),
      6,
    )
    this.#levelShift = topLevel === undefined ? 0 : topLevel - highest
  }

  /** Copies what it changes, because the project keeps its trees. */
  place(node: Content): Content {
    if (node.type === 'htmlBlock' || node.type === 'htmlInline') return this.#raw(node)
    if (node.type === 'image') return this.#image(node)
    if (!('children' in node)) return node
    const copy = { ...node, children: node.children.map((child) => this.place(child)) } as typeof node
    if (copy.type === 'heading') copy.level = Math.max(1, copy.level + this.#levelShift)
    return copy.type === 'link' ? this.#link(copy) : copy
  }

  /** The paths from the root that a typed path may mean: beside the source file first. */
  #readingsOf(path: string, fromRoot: boolean | undefined): string[] {
    const rooted = pathBeside('', path)
    if (fromRoot || path.startsWith('/')) return [rooted, rooted.replace(OLD_LAYOUT, '')]
    return [pathBeside(this.#file, path), rooted]
  }

  #link(node: Link): Link {
    const url = this.#hrefOfUrl(node.url, node.fromRoot)
    return url === undefined ? node : { ...node, url, fromRoot: undefined }
  }

  #raw(node: HtmlBlock | HtmlInline): HtmlBlock | HtmlInline {
    this.#showRawImages(node)
    return { ...node, value: withLinksChanged(node.value, (url) => this.#hrefOfUrl(url, false)) }
  }

  #hrefOfUrl(url: string, fromRoot: boolean | undefined): string | undefined {
    const target = localTarget(url)
    if (!target) return undefined
    for (const path of this.#readingsOf(target.path, fromRoot)) {
      const href = this.#hrefOfFile(path)
      if (href !== undefined) return href + target.suffix
    }
    return undefined
  }

  #hrefOfFile(path: string): string | undefined {
    const site = this.#site
    const document = site.documentFrom(path)
    if (document) return hrefOf(document, this.#page)
    if (site.pages.has(path)) return hrefOfPath(path, this.#page)
    if (site.project.file(path)) return sourceUrl(site.project.settings.webcvs, path)
    return this.#showImage(path, path) ? hrefOfPath(path, this.#page) : undefined
  }

  #image(node: Image): Image {
    const target = localTarget(node.url)
    if (!target) return node
    const path = this.#readingsOf(target.path, node.fromRoot).find((source) => this.#showImage(source, source))
    if (path !== undefined) return { ...node, url: hrefOfPath(path, this.#page) + target.suffix, fromRoot: undefined }
    this.#warnOfMissing(node.url, node)
    return node
  }

  /** The images of raw HTML keep their URLs, so they are put where the browser will look for them. */
  #showRawImages(node: HtmlBlock | HtmlInline): void {
    for (const { url } of shownImages(node)) {
      const path = localTarget(url)?.path
      if (path === undefined) continue
      const asked = pathBeside(path.startsWith('/') ? '' : this.#page, path)
      if (!this.#readingsOf(path, false).some((source) => this.#showImage(source, asked)))
        this.#warnOfMissing(url, node)
    }
  }

  #showImage(source: string, pathInSite: string): boolean {
    const { images } = this.#site
    if (!isPlainPath(pathInSite) || !images.has(source)) return false
    images.shown.set(pathInSite, source)
    return true
  }

  #warnOfMissing(url: string, { position }: Content): void {
    this.#site.warn(this.#file, { code: 'missing-image', message: `${url} is not an image in the project`, position })
  }
}

/** A comment's tree with its links, images and headings made right for a page. It adds the images to the site. */
export function placedDocument(site: Site, comment: Comment, place: Place): Document {
  const placement = new Placement(site, comment, place)
  const { document } = comment
  return { ...document, children: document.children.map((block) => placement.place(block)) as Document['children'] }
}
