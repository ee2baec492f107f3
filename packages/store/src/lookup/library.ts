import { namesModule, type Reference } from '@rdoc-markup/formatter/crossref'
import type { MemberData, ModuleData } from '../data.js'
import type { DocumentedStore, StoreEntry } from '../documented-store.js'
import { membersOf, type NameSource, splitMember } from '../names.js'
import { Store } from '../store.js'

/** One of the stores that a name is looked up in. */
export interface Shelf {
  store: DocumentedStore
  /** What stands before the colon to ask for its pages: `ruby`, or `rake` and `rake-13.2.1`. */
  names: readonly string[]
  /** What its entries are said to be from, such as `the gem rake-13.2.1`. */
  origin?: string | undefined
  /** Where the `file` of its entries starts, if that is known. */
  folder?: string | undefined
}

/** An entry, and where it was found. */
export interface Hit {
  entry: StoreEntry
  shelf: Shelf
}

/** A store that only reopens a class gives it the superclass `Object`, or takes it for a module. */
function mergeModules(parts: ModuleData[]): ModuleData | undefined {
  const [first] = parts
  if (!first || parts.length === 1) return first
  const all = <Item extends string | MemberData>(list: (module: ModuleData) => Item[] | undefined): Item[] =>
    parts.flatMap((module) => list(module) ?? [])
  const superclasses = parts.flatMap(({ superclass }) => superclass ?? [])
  const superclass = superclasses.find((name) => name !== 'Object') ?? superclasses[0]
  return {
    name: first.name,
    kind: parts.some(({ kind }) => kind === 'class') ? 'class' : 'module',
    ...(superclass && { superclass }),
    includes: all((module) => module.includes),
    extends: all((module) => module.extends),
    prepends: all((module) => module.prepends),
    constants: all((module) => module.constants),
    methods: all((module) => module.methods),
    attributes: all((module) => module.attributes),
    sections: all((module) => module.sections),
    aliases: parts.flatMap((module) => module.aliases ?? []),
  }
}

function mergeSources(sources: readonly NameSource[]): NameSource {
  const merged = new Map<string, ModuleData | undefined>()
  return {
    module(name) {
      if (!merged.has(name)) merged.set(name, mergeModules(sources.flatMap((source) => source.module(name) ?? [])))
      return merged.get(name)
    },
    moduleNames: () => new Set(sources.flatMap((source) => [...source.moduleNames()])),
    members: () => sources.flatMap(membersOf),
    pages: sources.flatMap(({ pages }) => pages),
    mainPage: sources[0]?.mainPage,
  }
}

/** The reference as one store has it, if it has the page or module at all. */
function referenceIn(source: NameSource, reference: Reference): Reference | undefined {
  const { kind, name } = reference
  if (kind === 'page') return source.pages.includes(name) ? reference : undefined
  if (!namesModule(reference)) return source.module(splitMember(name).owner) && reference
  const module = source.module(name)
  return module && { ...reference, kind: module.kind }
}

/** Several stores as one, so that a gem's class inherits from Ruby's. It serves one lookup, and keeps all that it reads. */
export class Library extends Store {
  readonly shelves: readonly Shelf[]

  constructor(shelves: readonly Shelf[]) {
    super(mergeSources(shelves.map(({ store }) => store.nameSource)))
    this.shelves = shelves
  }

  /** The entry in each store that has one. Of stores with one name, such as two Rubies, only the first counts. */
  hitsFor(reference: Reference): Hit[] {
    const hits = new Map<string | undefined, Hit>()
    for (const shelf of this.shelves) {
      const own = hits.has(shelf.names[0]) ? undefined : referenceIn(shelf.store.nameSource, reference)
      const entry = own && shelf.store.entryFor(own)
      if (entry) hits.set(shelf.names[0], { entry, shelf })
    }
    return [...hits.values()]
  }
}
