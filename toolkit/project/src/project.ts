import type { Reference } from '@rdoc-markup/formatter/crossref'
import { DocumentedStore, type ModuleData, type Store } from '@rdoc-markup/store'
import { Comments, type ProjectOptions } from './comments.js'
import { type Contents, contentsOf } from './contents.js'
import { coverageOf } from './coverage.js'
import type { Workspace } from './files/workspace.js'
import { IncludeGraph } from './include-graph.js'
import { SiteMap } from './pages/site-map.js'
import type { Coverage, Entry, ModuleEntry, ProjectFile, ProjectSettings, ProjectWarning } from './types.js'

/** The documentation of a project's source files and pages. It is a Store, so formatters can link to its names. */
export class Project extends DocumentedStore<Entry> {
  readonly settings: Readonly<ProjectSettings>
  /** @internal */
  readonly workspace: Workspace | undefined
  /** @internal */
  readonly comments: Comments
  /** @internal */
  readonly includes: IncludeGraph
  /** By their paths, in order. */
  readonly #files: ReadonlyMap<string, ProjectFile>
  readonly #filesAsShown: ReadonlyMap<string, ProjectFile>
  readonly #contents: Contents
  #entries: Map<string, Entry> | undefined
  #siteMap: SiteMap | undefined

  /** @internal */
  static of(files: readonly ProjectFile[], options: ProjectOptions): Project {
    const project = new Project(files, options.workspace, new Comments(options))
    for (const problem of project.#contents.problems)
      (options.options ?? options.workspace?.options)?.onWarning?.(problem)
    return project
  }

  /** Of two files with one path, the later counts. */
  private constructor(all: readonly ProjectFile[], workspace: Workspace | undefined, comments: Comments) {
    const files = [...new Map(all.map((file) => [file.path, file])).values()].sort((a, b) => (a.path < b.path ? -1 : 1))
    const settings = workspace?.project ?? {}
    const contents = contentsOf(files, settings, comments, workspace?.yard)
    const { data } = contents
    super({
      module: (name): ModuleData | undefined => data.get(name),
      moduleNames: () => data.keys(),
      pages: contents.pages.map(({ name }) => name),
      mainPage: contents.indexPage,
    })
    this.settings = settings
    this.workspace = workspace
    this.comments = comments
    this.includes = new IncludeGraph(files, comments)
    this.#files = new Map(files.map((file) => [file.path, file]))
    this.#filesAsShown = new Map(files.map((file) => [file.shown, file]))
    this.#contents = contents
  }

  /** The page or class that the settings name as the main one, or else the README. */
  get mainPage(): Entry | undefined {
    return this.#contents.mainPage
  }

  /** The classes and modules, by name. */
  modules(): ModuleEntry[] {
    return [...this.#contents.modules]
  }

  pages(): Entry[] {
    return [...this.#contents.pages]
  }

  /** Each class and module followed by its members, and then the pages. */
  entries(): Entry[] {
    return [...this.#contents.modules.flatMap((module) => [module, ...module.members]), ...this.#contents.pages]
  }

  /** The full names of all entries. */
  names(): string[] {
    return [...new Set(this.entries().map(({ name }) => name))]
  }

  entryFor({ kind, name }: Reference): Entry | undefined {
    // Of two entries with one name, the first counts.
    this.#entries ??= new Map(
      this.entries()
        .reverse()
        .map((entry) => [`${entry.kind} ${entry.name}`, entry]),
    )
    return this.#entries.get(`${kind} ${name}`)
  }

  /** What lacks documentation. */
  coverage(): Coverage {
    return coverageOf(this)
  }

  /** @internal Its pages, their anchors, and where links lead. */
  get siteMap(): SiteMap {
    this.#siteMap ??= new SiteMap(this)
    return this.#siteMap
  }

  /** @internal What went wrong outside the text of its files. */
  get problems(): ProjectWarning[] {
    return [...(this.workspace?.problems ?? []), ...this.#contents.problems]
  }

  /** @internal Whether the source defines a name, although it is private or hidden by `:nodoc:`. */
  hides(name: string, context?: string): boolean {
    return this.resolve(name, context) === undefined && this.everything.resolve(name, context) !== undefined
  }

  /** @internal With all that is hidden. */
  get everything(): Store {
    return this.#contents.everything()
  }

  /** @internal */
  files(): ProjectFile[] {
    return [...this.#files.values()].filter(({ reach }) => reach !== 'signatures')
  }

  /** @internal By its path from the root. */
  fileAt(path: string): ProjectFile | undefined {
    return this.#files.get(path)
  }

  /** @internal The file that an entry or a comment of this project names. */
  fileOf({ file }: { file: string }): ProjectFile {
    return this.#filesAsShown.get(file) as ProjectFile
  }

  /** @internal A Project with these files changed or added. The other files' comments need not be read again. */
  withFiles(files: readonly ProjectFile[]): Project {
    return this.withOnly([...this.#files.values(), ...files])
  }

  /** @internal */
  withOnly(files: readonly ProjectFile[], workspace = this.workspace): Project {
    return new Project(files, workspace, this.comments)
  }
}
