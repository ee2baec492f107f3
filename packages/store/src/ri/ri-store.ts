import type { Reference } from '@rdoc-markup/formatter/crossref'
import { type Document, MarkupError } from '@rdoc-markup/markup'
import type { ModuleData } from '../data.js'
import { DocumentedStore, type StoreEntry } from '../documented-store.js'
import {
  constantReference,
  lookupName,
  memberReference,
  moduleReference,
  type OwnedMember,
  pageReference,
  splitMember,
} from '../names.js'
import { unmarshal } from './marshal.js'
import { memberFile, moduleFile, pageFile } from './paths.js'
import {
  aliasedMethod,
  constantDetails,
  type Details,
  memberDetails,
  moduleDetails,
  pageDetails,
  type RiIndex,
  readIndex,
  readModule,
} from './records.js'

/** Reads a file of an ri folder, or returns nothing if it is not there. `name` is for messages. */
export type RiFiles = (path: string) => { name: string; bytes: Uint8Array } | undefined

/** A class, module, method, attribute, constant or page, with its stored documentation. */
export interface RiEntry extends StoreEntry {
  document: Document
}

/** Reads one file with `use`. Whatever is wrong with it becomes an error that names it. */
function readFile<Result>(files: RiFiles, path: string, use: (value: unknown) => Result): Result | undefined {
  const file = files(path)
  if (!file) return undefined
  try {
    return use(unmarshal(file.bytes))
  } catch (error) {
    if (error instanceof MarkupError && error.code === 'invalid-ri-file') throw error
    throw new MarkupError('invalid-ri-file', `${file.name} is damaged or not an ri file: ${(error as Error).message}`)
  }
}

/** An attribute and a method of one name, as `attr_writer :a` and `def a` give, share one file and so one entry. */
function referencesIn(module: ModuleData): Reference[] {
  const members = [
    ...module.attributes.map((attribute) => memberReference(module, 'attribute', attribute)),
    ...module.methods.map((method) => memberReference(module, 'method', method)),
  ]
  return [
    moduleReference(module),
    ...module.constants.map((constant) => constantReference(module, constant)),
    ...new Map(members.map((member) => [member.name, member])).values(),
  ]
}

/** A Store over ri data, which also holds the documentation. Files are read as they are needed. */
export class RiStore extends DocumentedStore<RiEntry> {
  readonly #files: RiFiles
  readonly #index: RiIndex
  /** A module's constants share one file, which must not be read again for each. */
  #constants: { owner: string; details: Map<string, Details> | undefined } | undefined

  /** @internal */
  static open(files: RiFiles): RiStore | undefined {
    const index = readFile(files, 'cache.ri', readIndex)
    return index && new RiStore(files, index)
  }

  private constructor(files: RiFiles, index: RiIndex) {
    const { modules, pages, mainPage, members } = index
    const loaded = new Map<string, ModuleData | undefined>()
    const module = (name: string): ModuleData | undefined => {
      if (modules.has(name) && !loaded.has(name))
        loaded.set(
          name,
          readFile(files, moduleFile(name), (value) => readModule(value, name)),
        )
      return loaded.get(name)
    }
    super({ module, moduleNames: () => modules, pages, mainPage, members })
    this.#files = files
    this.#index = index
  }

  /** The full names of all modules, methods, attributes and pages. It reads no further files. */
  names(): string[] {
    const { modules, members, pages } = this.#index
    return [...modules, ...members().map(lookupName), ...pages]
  }

  /** Each class and module followed by its members, and then the pages. It reads every file. */
  entries(): RiEntry[] {
    const { modules, pages, mainPage } = this.#index
    const references = [...modules].flatMap((name) => {
      const module = this.hierarchy.find(name, '')
      // RDoc stores a class again under each of its aliases.
      return module?.name === name ? referencesIn(module) : []
    })
    return [...references, ...pages.map((page) => pageReference(page, mainPage))].flatMap(
      (reference) => this.entryFor(reference) ?? [],
    )
  }

  /** @internal */
  entryFor({ kind, name, url }: Reference): RiEntry | undefined {
    const entry = (details: Details | undefined, context?: string): RiEntry | undefined =>
      details && { kind, name, url, context, ...details }
    if (kind === 'page') return entry(readFile(this.#files, pageFile(name), pageDetails))
    if (kind === 'class' || kind === 'module')
      return entry(readFile(this.#files, moduleFile(name), moduleDetails), name)
    const member = splitMember(name)
    return entry(kind === 'constant' ? this.#constant(member) : this.#member(member, name), member.owner)
  }

  #constant({ owner, name }: OwnedMember): Details | undefined {
    if (this.#constants?.owner !== owner)
      this.#constants = { owner, details: readFile(this.#files, moduleFile(owner), constantDetails) }
    return structuredClone(this.#constants.details?.get(name))
  }

  #member(member: OwnedMember, fullName: string): Details | undefined {
    return readFile(this.#files, memberFile(member, this.#index.encoding), (value) => {
      const aliased = aliasedMethod(value)
      const withOriginal =
        aliased &&
        readFile(this.#files, memberFile(aliased, this.#index.encoding), (original) =>
          memberDetails(value, fullName, original),
        )
      return withOriginal ?? memberDetails(value, fullName, undefined)
    })
  }
}
