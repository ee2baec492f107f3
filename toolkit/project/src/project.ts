import type { Reference } from '@rdoc-markup/formatter/crossref'
import type { SourceComment } from '@rdoc-markup/source'
import { DocumentedStore, type ModuleData, Store } from '@rdoc-markup/store'
import { Comments, type ProjectOptions } from './comments.js'
import { type Contents, contentsOf } from './contents.js'
import { coverageOf } from './coverage.js'
import type { Comment, Coverage, Entry, ModuleEntry, ProjectFile, ProjectSettings } from './types.js'

/** The documentation of a project's source files and pages. It is a Store, so formatters can link to its names. */
export class Project extends DocumentedStore<Entry> {
  readonly settings: Readonly<ProjectSettings>
  /** @internal The folder that its paths start at. */
  readonly root: string
  readonly #files: ReadonlyMap<string, ProjectFile>
  readonly #options: ProjectOptions
  readonly #comments: Comments
  readonly #contents: Contents
  #entries: Map<string, Entry> | undefined
  #everything: Store | undefined

  /** @internal */
  static of(files: readonly ProjectFile[], options: ProjectOptions = {}): Project {
    return new Project(new Map(files.map((file) => [file.path, file])), options, new Comments(options))
  }

  private constructor(files: ReadonlyMap<string, ProjectFile>, options: ProjectOptions, comments: Comments) {
    const contents = contentsOf(
      [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
      options,
      comments,
    )
    const { data } = contents
    super({
      module: (name): ModuleData | undefined => data.get(name),
      moduleNames: () => data.keys(),
      pages: contents.pages.map(({ name }) => name),
      mainPage: contents.indexPage,
    })
    this.settings = options.settings ?? {}
    this.root = options.root ?? '.'
    this.#files = files
    this.#options = options
    this.#comments = comments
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
    this.#entries ??= new Map(this.entries().map((entry) => [`${entry.kind} ${entry.name}`, entry]))
    return this.#entries.get(`${kind} ${name}`)
  }

  /** What lacks documentation. */
  coverage(): Coverage {
    return coverageOf(this.#contents.modules)
  }

  /** @internal The entry with exactly this full name. */
  entry(name: string): Entry | undefined {
    const entry = this.lookup(name) ?? this.lookup(`::${name}`)
    return entry?.name === name ? entry : undefined
  }

  /** @internal Whether the source defines a name, although it is private or hidden by `:nodoc:`. */
  hides(name: string, context?: string): boolean {
    this.#everything ??= Store.fromJSON({ modules: this.#contents.everyModule() })
    return this.resolve(name, context) === undefined && this.#everything.resolve(name, context) !== undefined
  }

  /** @internal */
  files(): ProjectFile[] {
    return [...this.#files.values()].filter(({ onlySignatures }) => !onlySignatures)
  }

  /** @internal */
  file(path: string): ProjectFile | undefined {
    return this.#files.get(path)
  }

  /** @internal A comment of any file, or a whole page, read with this project's settings. */
  commentOf(file: ProjectFile, source?: SourceComment): Comment {
    return this.#comments.of(file, source)
  }

  /** @internal A Project with this file changed or added. The other files' comments need not be read again. */
  withFile(file: ProjectFile): Project {
    return new Project(new Map(this.#files).set(file.path, file), this.#options, this.#comments)
  }

  /** @internal */
  withoutFile(path: string): Project {
    const files = new Map(this.#files)
    files.delete(path)
    return new Project(files, this.#options, this.#comments)
  }
}
