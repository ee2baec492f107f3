import { titleOf } from '@rdoc-markup/formats/on-demand'
import type { LoadingHighlighter } from '@rdoc-markup/highlight/options'
import type { Block } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import {
  type Entry,
  encodePath,
  type ModuleEntry,
  type Project,
  type ProjectWarning,
  type ShownText,
  type SiteMap,
} from '@rdoc-markup/project'
import { nameOf } from '@rdoc-markup/project/files'
import type { ToHtmlCrossrefOptions } from '@rdoc-markup/to-html/crossref'
import { type Code, cutOutCode } from './members.js'
import type { SiteOptions } from './options.js'
import { firstSentenceOf } from './summary.js'

/** The content of each file, by its path in the site. */
export type SiteFiles = Map<string, Uint8Array>

/** What a site needs from the program that makes it. */
export interface SiteTools {
  prism(): Prism
  /** A built script or stylesheet, such as `site.css`. */
  asset(name: string): string
  /** A highlighter that has no grammar yet. */
  loadHighlighter(): Promise<LoadingHighlighter>
}

/** The site of a project while it is being made, whatever its format. */
export class Site {
  readonly project: Project
  readonly map: SiteMap
  readonly options: SiteOptions
  readonly tools: SiteTools
  /** The absolute path of each file that the pages so far show or link to, by its path in the site. */
  readonly copies = new Map<string, string>()
  readonly #warned = new Set<string>()
  /** By a document's blocks, which all the aliases of a method share. */
  readonly #summaries = new Map<Block[], string>()
  readonly #foldedCodes = new Map<Entry, Code | undefined>()
  #titles: Promise<Map<Entry, string>> | undefined

  constructor(project: Project, options: SiteOptions, tools: SiteTools) {
    this.project = project
    this.map = project.siteMap
    this.options = options
    this.tools = tools
    this.#checkMainPage()
    for (const problem of this.map.problems) this.warn(problem)
  }

  /** The project's own title, or else that of its main page or its namespace. */
  async title(): Promise<string> {
    const { settings, mainPage } = this.project
    if (settings.title) return settings.title
    // A README's heading often goes on with a motto.
    const heading = mainPage?.kind === 'page' ? (await ownTitleOf(mainPage))?.split(/: | -+ | [–—] /)[0] : undefined
    return heading ?? this.#largestNamespace() ?? 'Documentation'
  }

  /** What each document is called: by its own title if no other has it, and otherwise by its file. */
  documentTitles(): Promise<Map<Entry, string>> {
    this.#titles ??= titlesOf(this.map.documents)
    return this.#titles
  }

  /** The first sentence of an entry's documentation, as plain text. */
  summaryOf({ document: { children } }: Entry): string {
    const summary = this.#summaries.get(children) ?? firstSentenceOf(children)
    this.#summaries.set(children, summary)
    return summary
  }

  /** The code that is folded below a member. It is highlighted ahead of its page, and then known again as the same object. */
  foldedCodeOf(member: Entry): Code | undefined {
    if (!this.#foldedCodes.has(member)) this.#foldedCodes.set(member, cutOutCode(this.project, member))
    return this.#foldedCodes.get(member)
  }

  /** What the formatter of a text on the page at `path` is told, whatever its format. */
  linkOptions(text: ShownText, path: string): ToHtmlCrossrefOptions {
    return {
      ...this.map.namesFor(text),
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

  #checkMainPage(): void {
    const { settings, mainPage } = this.project
    const wanted = settings.mainPage
    if (!wanted || (mainPage && [mainPage.name, this.project.fileOf(mainPage).path].includes(wanted))) return
    const message = 'It cannot be the main page, because it is no page or class of the project'
    this.warn({ file: this.project.workspace?.shown(wanted) ?? wanted, code: 'invalid-option', message })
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
function ownTitleOf({ document }: Entry): Promise<string | undefined> {
  const children = document.children.slice(0, 3).filter((block, index) => {
    return block.type === 'heading' && (index === 0 || block.level === 1)
  })
  return titleOf({ ...document, children })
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
