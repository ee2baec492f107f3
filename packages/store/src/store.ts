import type { Reference, Resolver } from '@rdoc-markup/crossref'
import { expectOptional, expectType, MarkupError } from '@rdoc-markup/markup'
import { checkStoreData, type MemberData, type ModuleData, type StoreData } from './data.js'
import {
  constantReference,
  memberReference,
  moduleReference,
  type NameSource,
  pageReference,
  sourceOf,
} from './names.js'

/** A long-lived store must not grow with every word of every document. */
const MOST_CACHED = 20_000
/** No real name is this long, and looking one up costs its length for each enclosing module. */
const LONGEST_NAME = 500

/** A module's path, a separator and a member, with any argument list left over. */
const MEMBER = /^((?:::)?[A-Z]\w*(?:::\w+)*)?(#|\.|::)([^(]+)(?:\(.*\))?$/s

/** The names of a project: modules, methods, attributes, constants and pages. */
export class Store implements Resolver {
  readonly #source: NameSource
  readonly #resolved = new Map<string, Reference | undefined>()
  readonly #ancestors = new Map<ModuleData, ModuleData[]>()
  #pages: Map<string, string> | undefined

  /** Takes what `toJSON` gives, as an object or as text. */
  static fromJSON(data: unknown): Store {
    return new Store(sourceOf(checkStoreData(typeof data === 'string' ? parseJson(data) : data)))
  }

  /** Use `Store.fromJSON` or `loadRi`. */
  protected constructor(source: NameSource) {
    if (typeof source?.module !== 'function') throw new TypeError('Make a Store with Store.fromJSON or loadRi')
    this.#source = source
  }

  toJSON(): StoreData {
    const modules = Array.from(this.#source.moduleNames()).flatMap((name) => this.#source.module(name) ?? [])
    return checkStoreData({ modules, pages: this.#source.pages })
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

  #findName(name: string, context: string): Reference | undefined {
    const module = this.#findModule(name, context)
    if (module) return moduleReference(module)
    const [, path, separator, member] = MEMBER.exec(name) ?? []
    const owner = path === undefined ? this.#source.module(context) : this.#findModule(path, context)
    if (!owner) return undefined
    if (member === undefined) return this.#findBareName(owner, name)
    if (separator === '::' && owner.constants.includes(member)) return constantReference(owner, member)
    if (separator === '.') return this.#findInherited(owner, member, true) ?? this.#findInherited(owner, member, false)
    return this.#findInherited(owner, member, separator === '::')
  }

  /** Looks in the context, then in each module around it. */
  #findModule(name: string, context: string): ModuleData | undefined {
    if (name.startsWith('::')) return this.#source.module(name.slice(2))
    for (let scope = context; scope !== ''; scope = outerName(scope)) {
      const module = this.#source.module(`${scope}::${name}`)
      if (module) return module
    }
    return this.#source.module(name)
  }

  #findBareName(owner: ModuleData, name: string): Reference | undefined {
    return owner.constants.includes(name) ? constantReference(owner, name) : findMember(owner, name, undefined)
  }

  #findInherited(owner: ModuleData, name: string, singleton: boolean): Reference | undefined {
    for (const module of this.#ancestorsOf(owner)) {
      const reference = findMember(module, name, singleton)
      if (reference) return reference
    }
    return undefined
  }

  /** The module itself, its includes last first, then its superclass likewise. Each is visited once, so cycles end. */
  #ancestorsOf(start: ModuleData): ModuleData[] {
    const known = this.#ancestors.get(start)
    if (known) return known
    const seen = new Set<ModuleData>()
    const pending = [start]
    for (let module = pending.pop(); module; module = pending.pop()) {
      if (seen.has(module)) continue
      seen.add(module)
      for (const name of [module.superclass, ...module.includes]) {
        const ancestor =
          name === undefined ? undefined : (this.#source.module(name) ?? this.#findModule(name, module.name))
        if (ancestor) pending.push(ancestor)
      }
    }
    this.#ancestors.set(start, [...seen])
    return [...seen]
  }

  #findPage(name: string): Reference | undefined {
    this.#pages ??= pageNames(this.#source.pages)
    const file = this.#pages.get(name)
    return file === undefined ? undefined : pageReference(file)
  }
}

const outerName = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('::')))

function findMember(module: ModuleData, name: string, singleton: boolean | undefined): Reference | undefined {
  const matches = (member: MemberData): boolean =>
    member.name === name && (singleton === undefined || member.singleton === singleton)
  const method = module.methods.find(matches)
  if (method) return memberReference(module, 'method', method)
  const attribute = module.attributes.find(matches)
  return attribute && memberReference(module, 'attribute', attribute)
}

/** A page answers to its path and to its file's name, with or without the ending. Full paths win. */
function pageNames(files: readonly string[]): Map<string, string> {
  const names = new Map(files.map((file) => [file, file]))
  for (const file of files) {
    const base = file.slice(file.lastIndexOf('/') + 1)
    for (const name of [base, ...[file, base].map((path) => path.replace(/\.(?:rb|rdoc|txt|md)$/i, ''))])
      if (!names.has(name)) names.set(name, file)
  }
  return names
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new MarkupError('invalid-store', `Not a valid store: ${(error as Error).message}`)
  }
}
