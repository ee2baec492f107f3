import type { CrossReferenceOptions, Reference, Resolver } from '@rdoc-markup/formatter/crossref'
import { outerName, pageReference } from '@rdoc-markup/store'
import { append } from '../merge/records.js'
import type { Project } from '../project.js'
import type { Comment, Entry, ModuleEntry, ProjectWarning } from '../types.js'
import { CONTENTS_PAGE, FIRST_PAGE, foldCase, isModule, isPlainPath, pathOf } from './addresses.js'
import { type ClassPage, classPageOf, type ShownText, textsOn } from './class-page.js'
import { Links } from './links.js'
import { PageAnchors } from './page-anchors.js'
import { rubyReference } from './ruby-names.js'
import { yardPages } from './yard-addresses.js'

/** Which addresses a project's site has, whether or not it is ever written. Paths are RDoc's, and end in `.html`. */
export class SiteMap {
  /** What each page shows. One without an entry lists everything. */
  readonly pages = new Map<string, Entry | undefined>([[CONTENTS_PAGE, undefined]])
  /** Beside a `.yardopts`, the page that each of YARD's addresses leads on to. */
  readonly redirects = new Map<string, string>()
  /** The classes and modules that have a page, and likewise the documents. */
  readonly modules: ModuleEntry[]
  readonly documents: Entry[]
  /** The names that get no page, or a doubtful one. */
  readonly problems: ProjectWarning[] = []
  readonly links: Links
  readonly #project: Project
  readonly #modulesByName: Map<string, ModuleEntry>
  readonly #modulesByOuterName = new Map<string, ModuleEntry[]>()
  readonly #published: Set<Entry>
  readonly #pathsByFoldedCase = new Map([FIRST_PAGE, CONTENTS_PAGE].map((path) => [path, path]))
  readonly #classPages = new Map<ModuleEntry, ClassPage>()
  readonly #anchors = new Map<Entry, PageAnchors>()
  #texts: Map<Comment, ShownText[]> | undefined

  constructor(project: Project) {
    this.#project = project
    const { mainPage } = project
    this.pages.set(FIRST_PAGE, mainPage)
    this.modules = project.modules().filter((module) => this.#add(pathOf(module), module))
    // The main page keeps its own address too, where older releases of RDoc published it.
    this.documents = project
      .pages()
      .filter((page) => this.#add(pathOf(pageReference(page.name)), page) || page === mainPage)
    this.#published = new Set([...this.modules, ...this.documents])
    this.#modulesByName = new Map(this.modules.map((module) => [module.name, module]))
    for (const module of this.modules)
      append(this.#modulesByOuterName, this.outerModules(module).at(-1)?.name ?? '', module)
    for (const [from, to] of project.workspace?.yard ? yardPages(this.documents) : []) {
      if (!isPlainPath(from) || this.#pathsByFoldedCase.has(foldCase(from))) continue
      this.#pathsByFoldedCase.set(foldCase(from), from)
      this.redirects.set(from, to)
    }
    this.links = new Links(project, this)
  }

  module(name: string): ModuleEntry | undefined {
    return this.#modulesByName.get(name)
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

  classPage(module: ModuleEntry): ClassPage {
    const page = this.#classPages.get(module) ?? classPageOf(this.#project, module)
    this.#classPages.set(module, page)
    return page
  }

  anchorsOn(host: Entry): PageAnchors {
    const anchors =
      this.#anchors.get(host) ??
      new PageAnchors(
        host,
        isModule(host) ? this.classPage(host) : undefined,
        this.#project.workspace?.yard !== undefined,
      )
    this.#anchors.set(host, anchors)
    return anchors
  }

  /** Each comment that the documentation shows, as it was typed, with the places where it does. */
  texts(): ReadonlyMap<Comment, readonly ShownText[]> {
    if (!this.#texts) {
      this.#texts = new Map()
      for (const text of [...this.#project.modules(), ...this.#project.pages()].flatMap(textsOn))
        append(this.#texts, text.comment.original ?? text.comment, text)
    }
    return this.#texts
  }

  /** How the names in a text are linked. A name whose page could not be made leads nowhere. */
  namesFor(text: ShownText): CrossReferenceOptions & { store: Resolver } {
    const { showHash, hyperlinkAll, excludedWords } = this.#project.settings
    const store: Resolver = {
      resolve: (name, context) => {
        const reference = this.#project.resolve(name, context)
        return reference && (this.problems.length === 0 || this.#hostOf(reference)) ? reference : undefined
      },
      resolveElsewhere: (name) => rubyReference(name, this.#project),
      headingAnchor: (id, reference) => {
        const host = reference ? this.#hostOf(reference) : text.host
        return host && this.anchorsOn(host).findHeading(id, reference ?? host, reference ? undefined : text)
      },
    }
    return { store, context: text.owner.context, showHash, hyperlinkAll, excludedWords }
  }

  /** The class, module or page on whose page a name is documented. */
  #hostOf(reference: Reference): Entry | undefined {
    const entry = this.#project.entryFor(reference)
    const host = entry?.context === undefined ? entry : this.module(entry.context)
    return host && this.#published.has(host) ? host : undefined
  }

  #add(path: string, entry: Entry): boolean {
    const { name, file } = entry
    const clash = (message: string): void =>
      void this.problems.push({ file, code: 'name-clash', message, fix: 'Rename one of them' })
    if (!isPlainPath(path)) {
      this.problems.push({
        file,
        code: 'skipped-page',
        message: `${name} has no page, because no file can be called that`,
      })
      return false
    }
    if (this.pages.has(path)) {
      const other = this.pages.get(path)
      const holder = other?.kind === 'page' ? other.file : (other?.name ?? 'the list of contents')
      if (other !== entry) clash(`${name} has no page, because ${path} is taken by ${holder}`)
      return false
    }
    const twin = this.#pathsByFoldedCase.get(foldCase(path))
    if (twin !== undefined)
      clash(`${path} and ${twin} differ only in case, so one replaces the other on macOS and Windows`)
    this.#pathsByFoldedCase.set(foldCase(path), path)
    this.pages.set(path, entry)
    return true
  }
}
