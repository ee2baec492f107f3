import { titleOf } from '@rdoc-markup/formats/on-demand'
import { REFERENCE_SCHEME, resolveLoosely } from '@rdoc-markup/formatter/crossref'
import type { LoadingHighlighter } from '@rdoc-markup/highlight/options'
import { type Block, childrenOf, type Inline, mapNodes, type Node } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import {
  type Entry,
  encodePath,
  gemNameOf,
  type Model,
  type ModuleEntry,
  type Project,
  type ProjectWarning,
  RDOC_OPTIONS_FILE,
  type ShownText,
  type SiteMap,
} from '@rdoc-markup/project'
import { nameOf, type Threads } from '@rdoc-markup/project/disk'
import { firstSentenceOf } from '@rdoc-markup/store'
import type { ToHtmlCrossrefOptions } from '@rdoc-markup/to-html/crossref'
import { type Code, cutOutCode } from './members.js'
import type { SiteOptions } from './options.js'
import { OtherSites } from './other-sites.js'

/** The content of each file, by its path in the site. */
export type SiteFiles = Map<string, Uint8Array>

export const markdownPath = (path: string): string => path.replace(/\.html$/, '.md')

/** What a site needs from the program that makes it. */
export interface SiteTools {
  prism(): Prism
  threads?: Threads
  /** A built script or stylesheet, such as `site.css`. */
  asset(name: string): string
  /** A highlighter that has no grammar yet. */
  loadHighlighter(): Promise<LoadingHighlighter>
}

/** The site of a project while it is being made, whatever its format. */
export class Site {
  readonly model: Model
  readonly project: Project
  readonly map: SiteMap
  readonly options: SiteOptions
  readonly tools: SiteTools
  /** The absolute path of each static file, and of each that the pages so far show or link to, by its path in the site. */
  readonly copies: Map<string, string>
  readonly otherSites: OtherSites
  /** Without a slash at its end. */
  readonly canonicalRoot: string | undefined
  readonly #warned = new Set<string>()
  /** By a document's blocks, which all the aliases of a method share. */
  readonly #summaries = new Map<Block[], string>()
  readonly #foldedCodes = new Map<Entry, Code | undefined>()
  #title: Promise<string> | undefined
  #titles: Promise<Map<Entry, string>> | undefined

  constructor(model: Model, options: SiteOptions, tools: SiteTools) {
    this.model = model
    this.project = model.project
    this.map = model.siteMap
    this.options = options
    this.tools = tools
    this.#checkPages()
    this.copies = new Map(this.map.statics.sources)
    this.otherSites = new OtherSites(model.project, options)
    this.canonicalRoot = this.#checkedRoot()
    for (const problem of [...model.workspace.unheeded, ...this.map.problems, ...this.map.statics.problems])
      this.warn(problem)
  }

  /** The URL of a file: whole if the site's own is known, and otherwise from its top. */
  publicUrlOf(path: string): string {
    return (this.canonicalRoot ? `${this.canonicalRoot}/` : '') + encodePath(path)
  }

  /** The project's own title, or else the name of its gem, its main page or its namespace. */
  title(): Promise<string> {
    this.#title ??= this.#findTitle()
    return this.#title
  }

  async #findTitle(): Promise<string> {
    const { settings, mainPage } = this.project
    const named = settings.title || gemNameOf(this.model.workspace)
    if (named) return named
    // A README's heading often goes on with a motto.
    const heading = mainPage?.kind === 'page' ? (await ownTitleOf(mainPage))?.split(/: | -+ | [–—] /)[0] : undefined
    return heading ?? this.#largestNamespace() ?? 'Documentation'
  }

  /** What each document is called: by its own title if no other has it, and otherwise by its file. */
  documentTitles(): Promise<Map<Entry, string>> {
    this.#titles ??= titlesOf(this.map.documents)
    return this.#titles
  }

  /** Every page, as the list of contents and `llms.txt` have them. The ids are RDoc's. */
  async contents(): Promise<{ title: string; id: string; entries: Entry[]; nameOf(entry: Entry): string }[]> {
    const titles = await this.documentTitles()
    const nameOf = (entry: Entry): string => titles.get(entry) ?? entry.name
    const pages = { title: 'Pages', id: 'pages', entries: this.map.documents, nameOf }
    const modules = { title: 'Classes and modules', id: 'classes', entries: this.map.modules, nameOf }
    return [pages, modules].filter(({ entries }) => entries.length > 0)
  }

  /** The first sentence of an entry's documentation, as plain text. */
  summaryOf({ document: { children }, context }: Entry): string {
    const summary =
      this.#summaries.get(children) ??
      firstSentenceOf(mapNodes(children, (node, descend) => this.unbraced(node, context) ?? descend(node)))
    this.#summaries.set(children, summary)
    return summary
  }

  /** What a page shows for a link such as `{total}`, whose text keeps its braces until it turns out to be a name. */
  unbraced(node: Node, context: string | undefined): Inline | undefined {
    if (node.type !== 'link' || !node.braced || !node.bare) return undefined
    const value = node.url.slice(REFERENCE_SCHEME.length)
    return resolveLoosely(value, this.project, node.origin?.context ?? context) && { type: 'code', value }
  }

  /** The code that is folded below a member. It is highlighted ahead of its page, and then known again as the same object. */
  foldedCodeOf(member: Entry): Code | undefined {
    if (!this.#foldedCodes.has(member)) this.#foldedCodes.set(member, cutOutCode(this.model, member))
    return this.#foldedCodes.get(member)
  }

  /** What the formatter of a text on the page at `path` is told, whatever its format. */
  linkOptions(text: ShownText, path: string): ToHtmlCrossrefOptions {
    const names = this.map.namesFor(text)
    return {
      ...names,
      store: this.otherSites.around(names.store),
      fromPath: encodePath(path),
      unsafe: this.options.unsafe,
      onWarning: (warning) => this.warn({ ...warning, file: text.comment.file }),
    }
  }

  /** The main page is rendered at two addresses, and must not warn twice. */
  warn(warning: ProjectWarning): void {
    const key = `${warning.file}\n${warning.position?.start.offset}\n${warning.message}`
    if (!this.#warned.has(key)) this.options.onWarning?.(warning)
    this.#warned.add(key)
  }

  #checkedRoot(): string | undefined {
    const { canonicalRoot } = this.project.settings
    if (!canonicalRoot || /^https?:\/\/[^\s/?#][^\s?#]*$/.test(canonicalRoot)) return canonicalRoot?.replace(/\/$/, '')
    this.#warnOfOption(RDOC_OPTIONS_FILE, 'canonical_root is ignored: it must be a URL that starts with https://')
    return undefined
  }

  #checkPages(): void {
    const { workspace, files } = this.model
    const { pageDir, mainPage: wanted } = workspace.project
    const { mainPage } = this.project
    if (wanted && !(mainPage && [mainPage.name, files.of(mainPage).path].includes(wanted)))
      this.#warnOfOption(wanted, 'It cannot be the main page, because it is no page or class of the project')
    if (pageDir && !workspace.checkout.entryAt(workspace.absolute(pageDir)))
      this.#warnOfOption(pageDir, 'There is no such folder of pages')
  }

  #warnOfOption(path: string, message: string): void {
    this.warn({ file: this.model.workspace.shown(path), code: 'invalid-option', message })
  }

  /** A gem may reopen `Object` or `String`, but most of it lives in a namespace of its own. */
  #largestNamespace(): string | undefined {
    const sizeOf = (module: ModuleEntry): number => this.map.modulesIn(module).length
    const outermost = this.map.modulesIn(undefined).filter(({ name }) => name !== 'Object')
    const [largest, next] = outermost.sort((first, second) => sizeOf(second) - sizeOf(first))
    return largest && (!next || sizeOf(largest) > 2 * sizeOf(next)) ? largest.name : undefined
  }
}

/** A heading further down names only a part of the page. Badges and a logo may stand before the title. */
async function ownTitleOf({ title, document }: Entry): Promise<string | undefined> {
  if (title) return title
  const children = document.children.slice(0, 3).filter((block, index) => {
    return block.type === 'heading' && (index === 0 || block.level === 1)
  })
  const withoutBadges = children.map((heading) => {
    const words = childrenOf(heading).filter(
      (node) => ![node, ...childrenOf(node)].some(({ type }) => type === 'image'),
    )
    return words.length > 0 ? ({ ...heading, children: words } as Block) : heading
  })
  return titleOf({ ...document, children: withoutBadges })
}

async function titlesOf(documents: Entry[]): Promise<Map<Entry, string>> {
  const titles = await Promise.all(documents.map(ownTitleOf))
  const counts = new Map<string | undefined, number>()
  for (const title of titles) counts.set(title, (counts.get(title) ?? 0) + 1)
  const byFile = ({ name }: Entry): string => nameOf(name).replace(/(?<=.)\.[a-z]+$/, '')
  return new Map(
    documents.map((page, index) => [page, (counts.get(titles[index]) === 1 && titles[index]) || byFile(page)]),
  )
}
