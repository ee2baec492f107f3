import { basename } from 'node:path'
import { titleOf } from '@rdoc-markup/formats/on-demand'
import type { Warning } from '@rdoc-markup/markup'
import type { Entry, ModuleEntry, Project } from '@rdoc-markup/project'
import { outerName, pageReference } from '@rdoc-markup/store'
import { CONTENTS_PAGE, FIRST_PAGE, foldCase, isPlainPath, pathOf } from './addresses.js'
import { Images } from './images.js'
import type { SiteOptions } from './options.js'

/** What the site of a project holds, whatever its format. Paths are RDoc's, and end in `.html`. */
export class Site {
  readonly project: Project
  readonly options: SiteOptions
  readonly images: Images
  /** What each page shows. One without an entry lists everything. */
  readonly pages = new Map<string, Entry | undefined>([[CONTENTS_PAGE, undefined]])
  /** The classes and modules that have a page, and likewise the documents. */
  readonly modules: ModuleEntry[]
  readonly documents: Entry[]
  readonly #modulesByName: Map<string, ModuleEntry>
  readonly #modulesByOuterName = new Map<string, ModuleEntry[]>()
  readonly #documentsByFile: Map<string, Entry>
  readonly #pathsByFoldedCase = new Map([FIRST_PAGE, CONTENTS_PAGE].map((path) => [path, path]))
  #titles: Promise<Map<Entry, string>> | undefined

  constructor(project: Project, options: SiteOptions) {
    this.project = project
    this.options = options
    this.images = new Images(project.root)
    const { mainPage } = project
    this.#checkMainPage()
    this.pages.set(FIRST_PAGE, mainPage)
    this.modules = project.modules().filter((module) => this.#add(pathOf(module), module))
    // The main page keeps its own address too, where older releases of RDoc published it.
    this.documents = project
      .pages()
      .filter((page) => this.#add(pathOf(pageReference(page.name)), page) || page === mainPage)
    this.#documentsByFile = new Map(this.documents.map((page) => [page.file, page]))
    this.#modulesByName = new Map(this.modules.map((module) => [module.name, module]))
    for (const module of this.modules) {
      const outer = this.outerModules(module).at(-1)?.name ?? ''
      if (!this.#modulesByOuterName.get(outer)?.push(module)) this.#modulesByOuterName.set(outer, [module])
    }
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
    this.#titles ??= titlesOf(this.documents)
    return this.#titles
  }

  module(name: string): ModuleEntry | undefined {
    return this.#modulesByName.get(name)
  }

  documentFrom(file: string): Entry | undefined {
    return this.#documentsByFile.get(file)
  }

  /** The classes and modules directly inside one, or at the top level. */
  modulesIn(outer: ModuleEntry | undefined): ModuleEntry[] {
    return this.#modulesByOuterName.get(outer?.name ?? '') ?? []
  }

  /** The modules around one that have a page, outermost first. */
  outerModules({ name }: ModuleEntry): ModuleEntry[] {
    const modules: ModuleEntry[] = []
    for (let outer = outerName(name); outer !== ''; outer = outerName(outer)) {
      const module = this.module(outer)
      if (module) modules.push(module)
    }
    return modules.reverse()
  }

  warn(file: string, warning: Warning): void {
    this.options.onWarning?.({ ...warning, file })
  }

  #checkMainPage(): void {
    const { settings, mainPage } = this.project
    const wanted = settings.mainPage?.replace(/^\.\//, '')
    if (!wanted || wanted === mainPage?.name || wanted === mainPage?.file) return
    const message = 'It cannot be the main page, because it is no page or class of the project'
    this.warn(wanted, { code: 'invalid-option', message })
  }

  /** A gem may reopen `Object` or `String`, but most of it lives in a namespace of its own. */
  #largestNamespace(): string | undefined {
    const sizeOf = (module: ModuleEntry): number => this.modulesIn(module).length
    const outermost = this.modulesIn(undefined).filter(({ name }) => name !== 'Object')
    const [largest, next] = outermost.sort((first, second) => sizeOf(second) - sizeOf(first))
    return largest && (!next || sizeOf(largest) > 2 * sizeOf(next)) ? largest.name : undefined
  }

  #add(path: string, entry: Entry): boolean {
    const { name, file } = entry
    if (!isPlainPath(path)) {
      this.warn(file, { code: 'skipped-page', message: `${name} has no page, because no file can be called that` })
      return false
    }
    if (this.pages.has(path)) {
      const other = this.pages.get(path)
      const message = `${name} has no page, because ${path} is taken by ${other?.name ?? 'the list of contents'}`
      if (other !== entry) this.warn(file, { code: 'name-clash', message, fix: 'Rename one of them' })
      return false
    }
    const folded = foldCase(path)
    const twin = this.#pathsByFoldedCase.get(folded)
    if (twin !== undefined) {
      const message = `${path} and ${twin} differ only in case, so one replaces the other on macOS and Windows`
      this.warn(file, { code: 'name-clash', message, fix: 'Rename one of them' })
    }
    this.#pathsByFoldedCase.set(folded, path)
    this.pages.set(path, entry)
    return true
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
  const byFile = ({ name }: Entry): string => basename(name).replace(/(?<=.)\.[a-z]+$/, '')
  return new Map(
    documents.map((page, index) => [page, (counts.get(titles[index]) === 1 && titles[index]) || byFile(page)]),
  )
}
