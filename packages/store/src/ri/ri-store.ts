import type { Reference } from '@rdoc-markup/crossref'
import { type Document, expectType, MarkupError } from '@rdoc-markup/markup'
import type { MemberData, ModuleData } from '../data.js'
import { Store } from '../store.js'
import { unmarshal } from './marshal.js'
import { nearestNames } from './nearest-names.js'
import {
  aliasedMethod,
  constantDocument,
  memberDocument,
  moduleDocument,
  pageDocument,
  readIndex,
  readModule,
} from './records.js'
import { StoredTree } from './stored-tree.js'

/** Reads a file of an ri folder, or returns nothing if it is not there. `name` is for messages. */
export type RiFiles = (path: string) => { name: string; bytes: Uint8Array } | undefined

/** A class, module, method, attribute, constant or page, with its stored documentation. */
export interface RiEntry extends Reference {
  /** The module that the text belongs to, for a formatter's `context`. */
  context: string | undefined
  /** A method's call-seq is among its `directives`. */
  document: Document
}

const folderOf = (module: string): string => module.replaceAll('::', '/')
const moduleFile = (module: string): string => `${folderOf(module)}/cdesc-${module.split('::').at(-1)}.ri`

function memberFile(module: string, { name, singleton }: MemberData): string {
  const escaped = name.replace(/\W/gu, (character) => `%${character.codePointAt(0)?.toString(16).padStart(2, '0')}`)
  return `${folderOf(module)}/${escaped}-${singleton ? 'c' : 'i'}.ri`
}

function pageFile(page: string): string {
  const nameStart = page.lastIndexOf('/') + 1
  return `${page.slice(0, nameStart)}page-${page.slice(nameStart).replaceAll('.', '_')}.ri`
}

/** Reads one file with `use`. Whatever is wrong with it becomes an error that names it. */
function readFile<Result>(
  files: RiFiles,
  path: string,
  use: (value: unknown, tree: StoredTree) => Result,
): Result | undefined {
  const file = files(path)
  if (!file) return undefined
  try {
    return use(unmarshal(file.bytes), new StoredTree(file.bytes.length))
  } catch (error) {
    if (error instanceof MarkupError && error.code === 'invalid-ri-file') throw error
    throw new MarkupError('invalid-ri-file', `${file.name} is damaged or not an ri file: ${(error as Error).message}`)
  }
}

/** A Store over ri data, which also holds the documentation. Files are read as they are needed. */
export class RiStore extends Store {
  readonly #files: RiFiles
  readonly #names: () => string[]

  /** @internal */
  static open(files: RiFiles): RiStore | undefined {
    return readFile(files, 'cache.ri', (cache) => new RiStore(files, cache))
  }

  private constructor(files: RiFiles, cache: unknown) {
    const { modules, pages, members } = readIndex(cache)
    const loaded = new Map<string, ModuleData | undefined>()
    const module = (name: string): ModuleData | undefined => {
      if (modules.has(name) && !loaded.has(name))
        loaded.set(
          name,
          readFile(files, moduleFile(name), (value) => readModule(value, name)),
        )
      return loaded.get(name)
    }
    super({ module, moduleNames: () => modules, pages })
    this.#files = files
    this.#names = () => [...modules, ...members(), ...pages]
  }

  /** The full names of all modules, methods and pages. */
  names(): string[] {
    return this.#names()
  }

  /** The few names that are most like one that was not found. */
  suggest(name: string): string[] {
    expectType('name', name, 'string')
    return nearestNames(name, this.names())
  }

  /** The entry for a name such as `Array`, `Array#map`, `File.open`, `Math::PI` or `syntax/literals.rdoc`. */
  lookup(name: string, context?: string): RiEntry | undefined {
    expectType('name', name, 'string')
    const reference = this.resolve(name, context)
    if (!reference) return undefined
    const { kind, name: fullName } = reference
    const [, owner = '', separator, member = ''] = /^(.*?)(#|::(?![^#]*(?:::|#)))(.+)$/s.exec(fullName) ?? []
    const entry = (document: Document | undefined, context?: string): RiEntry | undefined =>
      document && { ...reference, context, document }
    if (kind === 'page') return entry(readFile(this.#files, pageFile(fullName), pageDocument))
    if (kind === 'class' || kind === 'module')
      return entry(readFile(this.#files, moduleFile(fullName), moduleDocument), fullName)
    if (kind === 'constant')
      return entry(
        readFile(this.#files, moduleFile(owner), (value, tree) => constantDocument(value, member, tree)),
        owner,
      )
    return entry(this.#memberDocument(owner, { name: member, singleton: separator === '::' }), owner)
  }

  #memberDocument(owner: string, member: MemberData): Document | undefined {
    return readFile(this.#files, memberFile(owner, member), (value, tree) => {
      const aliased = aliasedMethod(value)
      const withOriginal =
        aliased &&
        readFile(this.#files, memberFile(owner, aliased), (original, tree) => memberDocument(value, original, tree))
      return withOriginal ?? memberDocument(value, undefined, tree)
    })
  }
}
