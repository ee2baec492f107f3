import type { CrossReferenceOptions, Reference, Resolver } from '@rdoc-markup/formatter/crossref'
import { append, walk } from '@rdoc-markup/markup'
import { outerName, pageReference, scopesAround } from '@rdoc-markup/store'
import type { ProjectFile, ProjectFiles } from '../files/project-file.js'
import type { Workspace } from '../files/workspace.js'
import type { ProjectWarning } from '../settings/options.js'
import type { Project } from '../texts/project.js'
import type { Entry, ModuleEntry } from '../texts/types.js'
import { CONTENTS_PAGE, FIRST_PAGE, isModule, pathOf } from './addresses.js'
import { type ModulePage, modulePageOf, type ShownText, textsOn } from './class-page.js'
import { FileNames } from './file-names.js'
import { PageAnchors } from './page-anchors.js'
import { rubyReference } from './ruby-names.js'
import { StaticFiles } from './static-files.js'
import { yardPages } from './yard-addresses.js'

/** Every class is an `Object`, and a list of them all would say nothing. */
const HEIRS = [
  ['Subclasses', ({ superclass }: ModuleEntry) => (superclass === 'Object' ? [] : [superclass])],
  ['Included by', ({ includes, prepends }: ModuleEntry) => [...includes, ...prepends]],
  ['Extended by', (heir: ModuleEntry) => heir.extends],
] as const

/** Which addresses a project's site has, whether or not it is ever written. Paths are RDoc's, and end in `.html`. */
export class SiteMap {
  /** What each page shows. One without an entry lists everything. */
  readonly pages = new Map<string, Entry | undefined>([[CONTENTS_PAGE, undefined]])
  /** Beside a `.yardopts`, the page that each of YARD's addresses leads on to. */
  readonly redirects = new Map<string, string>()
  /** The classes and modules that have a page, and likewise the documents. */
  readonly modules: ModuleEntry[]
  readonly documents: Entry[]
  readonly #project: Project
  readonly #workspace: Workspace
  readonly #files: ProjectFiles
  readonly #modulesByName: Map<string, ModuleEntry>
  readonly #modulesByOuterName = new Map<string, ModuleEntry[]>()
  readonly #published: Set<Entry>
  readonly #names = new FileNames()
  readonly #classPages = new Map<ModuleEntry, ModulePage>()
  readonly #anchors = new Map<Entry, PageAnchors>()
  #heirs: Map<string, string[]> | undefined
  #statics: StaticFiles | undefined
  #texts: Map<string, Map<number | undefined, ShownText[]>> | undefined

  constructor(project: Project, workspace: Workspace, files: ProjectFiles) {
    this.#files = files
    this.#workspace = workspace
    this.#project = project
    const { mainPage } = project
    this.pages.set(FIRST_PAGE, mainPage)
    for (const [path, entry] of this.pages) this.#names.reserve(path, entry)
    this.modules = project.modules().filter((module) => this.#add(pathOf(module), module))
    // The main page keeps its own address too, where older releases of RDoc published it.
    this.documents = project
      .pages()
      .filter((page) => this.#add(pathOf(pageReference(page.name)), page) || page === mainPage)
    this.#published = new Set([...this.modules, ...this.documents])
    this.#modulesByName = new Map(this.modules.map((module) => [module.name, module]))
    for (const module of this.modules)
      append(this.#modulesByOuterName, this.outerModules(module).at(-1)?.name ?? '', module)
    for (const [from, to] of workspace.yard ? yardPages(this.documents, this.module('Object')) : [])
      if (this.#names.reserve(from)) this.redirects.set(from, to)
  }

  /** The names that get no page, or a doubtful one. */
  get problems(): readonly ProjectWarning[] {
    return this.#names.problems
  }

  get statics(): StaticFiles {
    this.#statics ??= new StaticFiles(this.#workspace)
    return this.#statics
  }

  /** The names of the classes and modules that are made from one, under the words for how. */
  heirsOf({ name }: ModuleEntry): [relation: (typeof HEIRS)[number][0], names: string[]][] {
    if (!this.#heirs) {
      this.#heirs = new Map()
      for (const heir of this.modules)
        for (const [relation, parentsOf] of HEIRS)
          for (const parent of new Set(parentsOf(heir))) append(this.#heirs, `${relation} ${parent}`, heir.name)
    }
    return HEIRS.flatMap(([relation]) => {
      const names = this.#heirs?.get(`${relation} ${name}`)
      return names ? [[relation, names]] : []
    })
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
    return [...scopesAround(outerName(name))].flatMap((outer) => this.module(outer) ?? []).reverse()
  }

  classPage(module: ModuleEntry): ModulePage {
    const { hierarchy, settings } = this.#project
    const embeds = (mixin: string): boolean =>
      settings.embedMixins ?? this.#workspace.yard?.embedded.some((name) => name.test(mixin)) ?? false
    const page =
      this.#classPages.get(module) ??
      modulePageOf(module, this.modulesIn(module), hierarchy, this.#modulesByName, embeds)
    this.#classPages.set(module, page)
    return page
  }

  anchorsOn(host: Entry): PageAnchors {
    const page = isModule(host) ? this.classPage(host) : undefined
    const anchors = this.#anchors.get(host) ?? new PageAnchors(host, page, this.#workspace.yard && this.#files)
    this.#anchors.set(host, anchors)
    return anchors
  }

  /** Where the comments of a file are shown, whole or in part, by their offsets. A page has no offset. */
  textsFrom({ shown }: Pick<ProjectFile, 'shown'>): ReadonlyMap<number | undefined, readonly ShownText[]> {
    if (!this.#texts) {
      const texts = new Map<string, Map<number | undefined, ShownText[]>>()
      const add = (file: string, offset: number | undefined, text: ShownText): void => {
        const ofFile = texts.get(file) ?? new Map<number | undefined, ShownText[]>()
        if (ofFile.get(offset)?.at(-1) !== text) append(ofFile, offset, text)
        texts.set(file, ofFile)
      }
      const all = [...this.#project.modules(), ...this.#project.pages()].flatMap((host) => textsOn(host, 'comments'))
      for (const text of all) add(text.comment.file, text.comment.source?.start, text)
      for (const text of all.filter(({ comment }) => comment.isExpanded))
        walk(text.comment.document, ({ origin }) => origin && add(origin.file, origin.comment, text))
      this.#texts = texts
    }
    return this.#texts.get(shown) ?? new Map()
  }

  /** How the names in a text are linked. A name whose page could not be made leads nowhere. */
  namesFor(text: ShownText): CrossReferenceOptions & { store: Resolver } {
    const { showHash, hyperlinkAll, excludedWords } = this.#project.settings
    const store: Resolver = {
      resolve: (name, context) => {
        const reference = this.#project.resolve(name, context)
        return reference && (this.problems.length === 0 || this.#hostOf(reference)) ? reference : undefined
      },
      lendersTo: (name) => this.#project.lendersTo(name),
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
    const isFree = this.#names.claim(path, entry)
    if (isFree) this.pages.set(path, entry)
    return isFree
  }
}
