import { lookUpConstant, scopesAround } from './constants.js'
import type { ModuleData } from './data.js'
import { innerName, type NameSource } from './names.js'

/** Finds modules by the names that Ruby would know them by, and follows their inheritance. */
export class Modules {
  readonly #source: NameSource
  readonly #ancestors = new Map<ModuleData, ModuleData[]>()
  readonly #aliases = new Map<ModuleData, Map<string, string>>()

  constructor(source: NameSource) {
    this.#source = source
  }

  /** By its full name. */
  named(name: string): ModuleData | undefined {
    return this.#source.module(name)
  }

  /** What a name means in the module `context`. */
  find(name: string, context: string): ModuleData | undefined {
    return lookUpConstant(name, scopesAround(context), (scope = '', path) => this.#inside(scope, path))
  }

  /** The superclass or mixin that a module names so. */
  related(name: string, to: ModuleData): ModuleData | undefined {
    return this.#inside('', name) ?? this.find(name, to.name)
  }

  /** The module itself, what it prepends and then what it includes, each last first, and its superclass likewise.
   * Ruby calls a prepended method first, but `Job#run` means the documentation of `Job`. Each is visited once, so cycles end. */
  ancestorsOf(start: ModuleData): readonly ModuleData[] {
    const known = this.#ancestors.get(start)
    if (known) return known
    const seen = new Set<ModuleData>()
    const pending = [start]
    for (let module = pending.pop(); module; module = pending.pop()) {
      if (seen.has(module)) continue
      seen.add(module)
      for (const name of [module.superclass, ...module.includes, ...(module.prepends ?? [])]) {
        const ancestor = name === undefined ? undefined : this.related(name, module)
        if (ancestor) pending.push(ancestor)
      }
    }
    const ancestors = [...seen]
    this.#ancestors.set(start, ancestors)
    return ancestors
  }

  /** Where Ruby looks for a method of a module or its instances, in order, and which methods it looks at there. */
  *lookupPath(module: ModuleData): Generator<[ModuleData, 'all' | 'included' | 'extended']> {
    for (const ancestor of this.ancestorsOf(module)) {
      // A class gets the singleton methods of its superclasses, but not those of the modules that it includes.
      const isIncluded = ancestor !== module && ancestor.kind === 'module'
      yield [ancestor, isIncluded ? 'included' : 'all']
      // By a custom that Rails' concerns follow, a module extends whatever includes it with its `ClassMethods`.
      for (const name of isIncluded ? [`${ancestor.name}::ClassMethods`] : (ancestor.extends ?? []).toReversed()) {
        const extension = this.related(name, ancestor)
        for (const each of extension ? this.ancestorsOf(extension) : []) yield [each, 'extended']
      }
    }
  }

  /** Follows a path from a scope, one part at a time, because any part may be an alias. */
  #inside(scope: string, path: string): ModuleData | undefined {
    let name = scope
    for (let start = 0; start <= path.length; ) {
      const holder = this.#source.module(name || 'Object')
      // A store need not list the modules around those that it knows.
      if (!holder && start > 0) return this.#source.module(innerName(name, path.slice(start)))
      const separator = path.indexOf('::', start)
      const part = path.slice(start, separator < 0 ? undefined : separator)
      name = (holder && this.#targetOf(holder, part)) ?? innerName(name, part)
      start += part.length + 2
    }
    return this.#source.module(name)
  }

  #targetOf(holder: ModuleData, constant: string): string | undefined {
    if (!holder.aliases?.length) return undefined
    const targets = this.#aliases.get(holder) ?? new Map(holder.aliases.map(({ name, target }) => [name, target]))
    this.#aliases.set(holder, targets)
    const target = targets.get(constant)
    return target !== undefined && this.#source.module(target) ? target : undefined
  }
}
