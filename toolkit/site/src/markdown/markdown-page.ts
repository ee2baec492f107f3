import { ownerAnchors } from '@rdoc-markup/formatter/crossref'
import { withLinksChanged } from '@rdoc-markup/formatter/html-text'
import type { Block, Document, HtmlBlock, HtmlInline, Inline, Link, Verbatim } from '@rdoc-markup/markup'
import { createDocument, headingIds, pathBeside, walk } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import type { Comment, Entry } from '@rdoc-markup/project'
import { escapeHtml } from '@rdoc-markup/to-html'
import { ToMarkdown, type ToMarkdownOptions } from '@rdoc-markup/to-markdown'
import { encodePath, hrefOf } from '../addresses.js'
import { localTarget } from '../images.js'
import { linkOptions } from '../link-options.js'
import { placedDocument } from '../placement.js'
import type { Site } from '../site.js'

export const markdownPath = (path: string): string => path.replace(/\.html$/, '.md')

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
    if (!target || !site.pages.has(pathBeside(path, target.path))) return undefined
    return encodePath(markdownPath(target.path)) + target.suffix
  }
}

/** Gives a comment's headings and footnotes names that the other comments on the page do not have. It changes the tree. */
function claimIds(document: Document, prefix: string | undefined): void {
  const ids = new Map<string, string>()
  for (const { heading, id, legacyId } of prefix ? headingIds(document) : []) {
    heading.children.unshift(anchor(`${prefix}-${id}`))
    for (const own of [id, legacyId]) ids.set(`#${own}`, `#${prefix}-${id}`)
  }
  walk(document, (node) => {
    if (node.type === 'link') node.url = ids.get(node.url) ?? node.url
  })
}

/** One Markdown page while it is being written. */
export class MarkdownPage {
  readonly site: Site
  /** RDoc's address for it, which links are relative to. */
  readonly path: string
  readonly prism: Prism | undefined
  readonly #parts: string[] = []
  #footnoteCount = 0

  constructor(site: Site, path: string, prism: Prism | undefined) {
    this.prism = prism
    this.site = site
    this.path = path
  }

  get text(): string {
    return this.#parts.filter((part) => part !== '').join('\n')
  }

  /** The label alone, if there is no entry to lead to. */
  link(entry: Entry | undefined, label: Inline): Inline {
    return entry ? { type: 'link', url: hrefOf(entry, this.path), children: [label] } : label
  }

  /** Blocks of our own. With a context, the types in RBS signatures are linked. */
  add(blocks: Block[], context?: string): void {
    const linking = context === undefined ? {} : { store: this.site.project, context, fromPath: encodePath(this.path) }
    this.#parts.push(new ToSiteMarkdown(linking, this).convert(createDocument(blocks)))
  }

  addProse(comments: readonly Comment[], owner: Entry, topLevel?: number): void {
    for (const comment of comments) {
      const document = placedDocument(this.site, comment, { page: this.path, topLevel })
      if (owner.kind !== 'page') {
        claimIds(document, ownerAnchors(owner)?.id)
        for (const block of document.children)
          if (block.type === 'footnote') block.name = `note-${++this.#footnoteCount}`
      }
      const options = linkOptions(this.site, comment, owner.context, this.path)
      this.#parts.push(new ToSiteMarkdown(options, this).convert(document))
    }
  }
}
