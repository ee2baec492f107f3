import type { Reference } from '@rdoc-markup/formatter/crossref'
import { withLinksChanged } from '@rdoc-markup/formatter/html-text'
import type { Block, Document, HtmlBlock, HtmlInline, Inline, Link, Verbatim } from '@rdoc-markup/markup'
import { createDocument, githubHeadingIds, isFootnoteMark, pathBeside, walk } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import { type Comment, type Entry, encodePath, hrefOf, localTarget, suffixOf } from '@rdoc-markup/project'
import { escapeHtml } from '@rdoc-markup/to-html'
import { ToMarkdown, type ToMarkdownOptions } from '@rdoc-markup/to-markdown'
import { markdownPath, type Site } from '../site.js'
import { SitePage } from '../site-page.js'

/** Markdown makes ids from the text of headings, so RDoc's are written as HTML. */
export const anchor = (id: string): Inline => ({ type: 'htmlInline', value: `<a id="${escapeHtml(id)}"></a>` })

/** Names resolve to RDoc's addresses, and these get the ending of our pages. */
class ToSiteMarkdown extends ToMarkdown {
  readonly #page: MarkdownPage

  constructor(options: ToMarkdownOptions, page: MarkdownPage) {
    super(options)
    this.#page = page
  }

  /** Code that names no language is Ruby if it parses, and whatever shows the Markdown can then highlight it. */
  override verbatim(node: Verbatim): ReturnType<ToMarkdown['verbatim']> {
    return super.verbatim({ ...node, language: node.language ?? this.#page.prism?.languageOf(node.value) })
  }

  override link(node: Link): ReturnType<ToMarkdown['link']> {
    return super
      .link(node)
      .map((part) => (part.type === 'link' ? { ...part, url: this.#markdownUrl(part.url) ?? part.url } : part))
  }

  override htmlBlock(node: HtmlBlock): ReturnType<ToMarkdown['htmlBlock']> {
    return super.htmlBlock(this.#withMarkdownLinks(node))
  }

  override htmlInline(node: HtmlInline): ReturnType<ToMarkdown['htmlInline']> {
    return super.htmlInline(this.#withMarkdownLinks(node))
  }

  #withMarkdownLinks<Raw extends HtmlBlock | HtmlInline>(node: Raw): Raw {
    return { ...node, value: withLinksChanged(node.value, (url) => this.#markdownUrl(url)) }
  }

  #markdownUrl(url: string): string | undefined {
    const { site, path } = this.#page
    const target = localTarget(url)
    if (!target?.path || !site.map.pages.has(pathBeside(path, target.path))) return undefined
    return encodePath(markdownPath(target.path)) + suffixOf(url)
  }
}

/** Gives a text's headings and footnote marks the ids that they have on the page. It changes the tree. */
function placeIds(document: Document, place: (ownId: string) => string): void {
  for (const { heading, id, githubId } of githubHeadingIds(document))
    if (place(id) !== githubId) heading.children.unshift(anchor(place(id)))
  walk(document, (node) => {
    if (node.type === 'link' && isFootnoteMark(node)) node.id = place(node.id)
  })
}

/** One Markdown page while it is being written. */
export class MarkdownPage extends SitePage {
  readonly prism: Prism | undefined
  readonly #parts: string[] = []
  #footnoteCount = 0

  constructor(site: Site, path: string, prism: Prism | undefined) {
    super(site, path)
    this.prism = prism
  }

  get text(): string {
    return this.#parts.filter((part) => part !== '').join('\n')
  }

  /** The label alone, if there is no entry to lead to. */
  link(entry: Reference | undefined, label: Inline): Inline {
    return entry ? { type: 'link', url: hrefOf(entry, this.path), children: [label] } : label
  }

  /** Blocks of our own. With a context, the types in RBS signatures are linked. */
  add(blocks: Block[], context?: string): void {
    const linking =
      context === undefined ? {} : { store: this.site.otherSites.types, context, fromPath: encodePath(this.path) }
    this.#parts.push(new ToSiteMarkdown(linking, this).convert(createDocument(blocks)))
  }

  addProse(comments: readonly Comment[], owner: Entry, topLevel?: number): void {
    for (const comment of comments) {
      const { text, document } = this.placed(comment, owner, topLevel)
      placeIds(document, (id) => this.anchors.place(text, id))
      for (const block of owner.kind === 'page' ? [] : document.children)
        if (block.type === 'footnote') block.name = `note-${++this.#footnoteCount}`
      this.#parts.push(new ToSiteMarkdown(this.site.linkOptions(text, this.path), this).convert(document))
    }
  }
}
