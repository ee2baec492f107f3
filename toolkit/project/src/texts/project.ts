import type { Reference } from '@rdoc-markup/formatter/crossref'
import { DocumentedStore, type Store } from '@rdoc-markup/store'
import type { ProjectSettings } from '../settings/options.js'
import type { Contents } from './contents.js'
import type { Coverage, Entry, ModuleEntry } from './types.js'

/** An alias has its original's documentation, and is not counted against it a second time. */
const hasText = ({ aliasOf, comments }: Entry): boolean =>
  aliasOf !== undefined || comments.some(({ source }) => !source?.isEmpty)

/** The documentation of a project's source files and pages. It is a Store, so formatters can link to its names. */
export class Project extends DocumentedStore<Entry> {
  readonly settings: Readonly<ProjectSettings>
  readonly #contents: Contents
  #entries: Map<string, Entry> | undefined

  /** @internal */
  constructor(contents: Contents, settings: ProjectSettings) {
    super(contents.names)
    this.settings = settings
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
    const counted = this.entries().filter((entry) => entry.kind !== 'page' && (!entry.isOptional || hasText(entry)))
    const undocumented = counted.filter((entry) => !hasText(entry) && entry.inheritedFrom === undefined)
    undocumented.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1))
    return { total: counted.length, undocumented }
  }

  /** @internal Whether the source defines a name, although it is private or hidden by `:nodoc:`. */
  hides(name: string, context?: string): boolean {
    return this.resolve(name, context) === undefined && this.everything.resolve(name, context) !== undefined
  }

  /** @internal With all that is hidden. */
  get everything(): Store {
    return this.#contents.everything()
  }
}
