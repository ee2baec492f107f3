import { namesModule, type Reference, type Resolver } from '@rdoc-markup/formatter/crossref'
import { anchorOf, expectOptional, expectType, MarkupError } from '@rdoc-markup/markup'
import { checkStoreData, type ModuleData, type StoreData } from './data.js'
import { findBareName, findConstant, findMember } from './members.js'
import { Modules } from './modules.js'
import { moduleReference, type NameSource, pageReference, sourceOf } from './names.js'
import { pageNames } from './page-names.js'

/** Each name that leads nowhere is tried in them all. */
const MOST_LENDERS = 50
/** A long-lived store must not grow with every word of every document. */
const MOST_CACHED = 20_000
/** No real name is this long, and looking one up costs its length for each enclosing module. */
const LONGEST_NAME = 500

/**
 * A module's path, a separator and a member, with any argument list left over. As in Ruby, a name may hold any character
 * beyond ASCII.
 */
const MEMBER = /^((?:::)?\p{Lu}[\w\x80-\u{10ffff}]*(?:::[\w\x80-\u{10ffff}]+)*)?(#|\.|::)([^(]+)(?:\(.*\))?$/su

/** The parts of a name such as `Cart#add`, `Cart.new` or `#add`. */
export function splitName(name: string): { path: string | undefined; separator: string; member: string } | undefined {
  const [, path, separator, member] = (name.length <= LONGEST_NAME && MEMBER.exec(name)) || []
  return separator && member ? { path, separator, member } : undefined
}

/** The names of a project: modules, methods, attributes, constants and pages. */
export class Store implements Resolver {
  readonly #source: NameSource
  readonly #modules: Modules
  readonly #resolved = new Map<string, Reference | undefined>()
  readonly #sectionIds = new Map<string, Set<string>>()
  #pages: Map<string, string> | undefined

  /** Takes what `toJSON` gives, as an object or as text. */
  static fromJSON(data: unknown): Store {
    return new Store(sourceOf(checkStoreData(typeof data === 'string' ? parseJson(data) : data)))
  }

  /** Use `Store.fromJSON` or `loadRi`. */
  protected constructor(source: NameSource) {
    if (typeof source?.module !== 'function') throw new TypeError('Make a Store with Store.fromJSON or loadRi')
    this.#source = source
    this.#modules = new Modules(source)
  }

  toJSON(): StoreData {
    const { pages, mainPage } = this.#source
    const modules = Array.from(this.#source.moduleNames()).flatMap((name) => this.#source.module(name) ?? [])
    return checkStoreData({ modules, pages, mainPage })
  }

  /** The module with this full name, and its members. */
  module(name: string): ModuleData | undefined {
    return structuredClone(this.#source.module(name))
  }

  /** What `name` refers to in the documentation of the module `context`. */
  resolve(name: string, context?: string): Reference | undefined {
    expectType('name', name, 'string')
    expectOptional('context', context, 'string')
    if (name.length > LONGEST_NAME) return undefined
    const key = `${context ?? ''}\n${name}`
    if (this.#resolved.has(key)) return this.#resolved.get(key)
    const reference = this.#findName(name, context ?? '') ?? this.#findPage(name)
    if (this.#resolved.size >= MOST_CACHED) this.#resolved.clear()
    this.#resolved.set(key, reference && Object.freeze(reference))
    return reference
  }

  /** The ids of the sections of a class or module. */
  sectionIds(reference: Reference): ReadonlySet<string> {
    if (!namesModule(reference)) return new Set()
    const { name } = reference
    const ids = this.#sectionIds.get(name) ?? new Set(this.#source.module(name)?.sections?.map(anchorOf))
    this.#sectionIds.set(name, ids)
    return ids
  }

  /** @internal */
  lendersTo(name: string): string[] {
    const module = this.#source.module(name)
    const names: string[] = []
    for (const [ancestor] of module ? this.#modules.lookupPath(module) : [])
      if (names.push(ancestor.name) > MOST_LENDERS) break
    return names.filter((each) => each !== 'Object')
  }

  /** @internal The modules themselves, not copies, and how they are related. */
  get hierarchy(): Modules {
    return this.#modules
  }

  /** @internal */
  get nameSource(): NameSource {
    return this.#source
  }

  #findName(name: string, context: string): Reference | undefined {
    const module = this.#modules.find(name, context)
    if (module) return moduleReference(module)
    const { path, separator, member } = splitName(name) ?? {}
    const owner = path === undefined ? this.#source.module(context) : this.#modules.find(path, context)
    if (!owner) return undefined
    if (member === undefined) return findBareName(owner, name)
    const ancestors = this.#modules.ancestorsOf(owner)
    if (separator === '#') return findMember(ancestors, member, false)
    if (separator === '.') return findMember(ancestors, member, true) ?? findMember(ancestors, member, false)
    return findConstant(ancestors, member) ?? findMember(ancestors, member, true)
  }

  #findPage(name: string): Reference | undefined {
    this.#pages ??= pageNames(this.#source.pages)
    const file = this.#pages.get(name)
    return file === undefined ? undefined : pageReference(file, this.#source.mainPage)
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new MarkupError('invalid-store', `Not a valid store: ${(error as Error).message}`)
  }
}
