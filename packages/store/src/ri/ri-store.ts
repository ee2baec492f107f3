import type { Reference } from '@rdoc-markup/crossref'
import { MarkupError } from '@rdoc-markup/markup'
import type { ModuleData } from '../data.js'
import { DocumentedStore, type StoreEntry } from '../documented-store.js'
import { lookupName, type OwnedMember, splitMember } from '../names.js'
import { type Decode, unmarshal } from './marshal.js'
import { characterCodes, memberFile, moduleFile, pageFile } from './paths.js'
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

/** An ri folder, as the platform gives it. */
export interface RiFolder {
  /** Reads a file, or returns nothing if it is not there. `name` is for messages. */
  read(path: string): { name: string; bytes: Uint8Array } | undefined
  decode: Decode
}

/** A class, module, method, attribute, constant or page, with its stored documentation. Every method has a call-seq. */
export type RiEntry = StoreEntry

/** Reads one file with `use`. Whatever is wrong with it becomes an error that names it. */
function readFile<Result>(folder: RiFolder, path: string, use: (value: unknown) => Result): Result | undefined {
  const file = folder.read(path)
  if (!file) return undefined
  try {
    return use(unmarshal(file.bytes, folder.decode))
  } catch (error) {
    if (error instanceof MarkupError && error.code === 'invalid-ri-file') throw error
    throw new MarkupError('invalid-ri-file', `${file.name} is damaged or not an ri file: ${(error as Error).message}`)
  }
}

/** A Store over ri data, which also holds the documentation. Files are read as they are needed. */
export class RiStore extends DocumentedStore {
  readonly #folder: RiFolder
  readonly #index: RiIndex
  readonly #codeOf: (character: string) => number
  /** A module's constants share one file, which must not be read again for each. */
  #constants: { owner: string; details: Map<string, Details> | undefined } | undefined

  /** @internal */
  static open(folder: RiFolder): RiStore | undefined {
    const index = readFile(folder, 'cache.ri', readIndex)
    return index && new RiStore(folder, index)
  }

  private constructor(folder: RiFolder, index: RiIndex) {
    const { modules, pages, mainPage, members } = index
    const loaded = new Map<string, ModuleData | undefined>()
    const module = (name: string): ModuleData | undefined => {
      if (modules.has(name) && !loaded.has(name))
        loaded.set(
          name,
          readFile(folder, moduleFile(name), (value) => readModule(value, name)),
        )
      return loaded.get(name)
    }
    super({ module, moduleNames: () => modules, pages, mainPage, members })
    this.#folder = folder
    this.#index = index
    this.#codeOf = characterCodes(index.encoding, folder.decode)
  }

  /** The full names of all modules, methods, attributes and pages. It reads no further files. */
  names(): string[] {
    const { modules, members, pages } = this.#index
    return [...modules, ...members().map(lookupName), ...pages]
  }

  /** Each class and module followed by its members, and then the pages. It reads every file. */
  entries(): RiEntry[] {
    return this.references().flatMap((reference) => this.entryFor(reference) ?? [])
  }

  entryFor({ kind, name, url }: Reference): RiEntry | undefined {
    const entry = (details: Details | undefined, context?: string): RiEntry | undefined =>
      details && { kind, name, url, context, ...details }
    if (kind === 'page') return entry(readFile(this.#folder, pageFile(name), pageDetails))
    if (kind === 'class' || kind === 'module')
      return entry(readFile(this.#folder, moduleFile(name), moduleDetails), name)
    const member = splitMember(name)
    return entry(kind === 'constant' ? this.#constant(member) : this.#member(member, name), member.owner)
  }

  #constant({ owner, name }: OwnedMember): Details | undefined {
    if (this.#constants?.owner !== owner)
      this.#constants = { owner, details: readFile(this.#folder, moduleFile(owner), constantDetails) }
    return structuredClone(this.#constants.details?.get(name))
  }

  #member(member: OwnedMember, fullName: string): Details | undefined {
    return readFile(this.#folder, memberFile(member, this.#codeOf), (value) => {
      const aliased = aliasedMethod(value)
      const withOriginal =
        aliased &&
        readFile(this.#folder, memberFile(aliased, this.#codeOf), (original) =>
          memberDetails(value, fullName, original),
        )
      return withOriginal ?? memberDetails(value, fullName, undefined)
    })
  }
}
