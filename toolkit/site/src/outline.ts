// What the page of a class or module says, in any format.
import type { Entry, ModuleEntry, Section } from '@rdoc-markup/project'
import type { Site } from './site.js'

/** Rails' largest classes have about a hundred. Without a limit, a long chain of subclasses would be quadratic. */
const MOST_ANCESTORS = 200

const GROUPS: [title: string, holds: (member: Entry) => boolean][] = [
  ['Constants', ({ kind }) => kind === 'constant'],
  ['Attributes', ({ kind }) => kind === 'attribute'],
  ['Class methods', ({ kind, singleton }) => kind === 'method' && singleton === true],
  ['Instance methods', ({ kind, singleton }) => kind === 'method' && !singleton],
]

const ACCESS_WORDS = { read: 'read only', write: 'write only', 'read-write': 'read and write' }

export interface Group {
  title: string
  members: Entry[]
}

/** The members of one section, or those that belong to none. */
export interface Part {
  section: Section | undefined
  groups: Group[]
}

/** `new` leads. The rest go by code units, because the order of a locale differs between machines. */
function byName(first: Entry, second: Entry): number {
  const keyOf = ({ shortName, singleton }: Entry): string => (singleton && shortName === 'new' ? '' : shortName)
  const [firstKey, secondKey] = [keyOf(first), keyOf(second)]
  return firstKey < secondKey ? -1 : Number(firstKey > secondKey)
}

export function partsOf({ members, sections }: ModuleEntry): Part[] {
  const bySection = new Map([undefined, ...sections].map((section) => [section?.title, [] as Entry[]]))
  for (const member of members.toSorted(byName))
    (bySection.get(member.section) ?? bySection.get(undefined))?.push(member)
  return [undefined, ...sections].map((section) => {
    const groups = GROUPS.map(([title, holds]) => ({
      title,
      members: bySection.get(section?.title)?.filter(holds) ?? [],
    }))
    return { section, groups: groups.filter((group) => group.members.length > 0) }
  })
}

/** The superclass, its superclass and so on, as far as the project knows them. */
function superclassesOf(site: Site, module: ModuleEntry): string[] {
  const names = new Set<string>()
  for (let name = module.superclass; name && !names.has(name) && names.size < MOST_ANCESTORS; ) {
    names.add(name)
    name = site.module(name)?.superclass
  }
  return [...names]
}

/** The names of the classes and modules that one is made from, under the word for how. */
export function relationsOf(site: Site, module: ModuleEntry): [relation: string, names: readonly string[]][] {
  const relations: [string, readonly string[]][] = [
    ['Inherits', superclassesOf(site, module)],
    ['Includes', module.includes],
    ['Extends', module.extends],
  ]
  return relations.filter(([, names]) => names.length > 0)
}

/** The members that one ancestor hands down, each under the name that it has in the heir. */
type Inheritance = [ancestor: ModuleEntry, members: Map<string, Entry>]

function ancestorsOf(site: Site, name: string): ModuleEntry[] {
  const nearest = site.project.ancestorsOf(name).slice(0, MOST_ANCESTORS + 1)
  return nearest.flatMap((ancestor) => site.module(ancestor) ?? [])
}

/** Where Ruby looks for a method of a module or its instances, in order, and which members it looks at there. */
function* lookupPath(site: Site, module: ModuleEntry): Generator<[ModuleEntry, 'all' | 'included' | 'extended']> {
  for (const ancestor of ancestorsOf(site, module.name)) {
    // A class gets the singleton methods of its superclasses, but not those of the modules that it includes.
    const isIncluded = ancestor !== module && ancestor.kind === 'module'
    yield [ancestor, isIncluded ? 'included' : 'all']
    for (const name of isIncluded ? [] : ancestor.extends.toReversed())
      for (const extension of ancestorsOf(site, name)) yield [extension, 'extended']
  }
}

/** The methods and attributes that come from each ancestor, without those that a nearer one replaces. */
export function inheritedBy(site: Site, module: ModuleEntry): Inheritance[] {
  const inheritances = new Map<ModuleEntry, Map<string, Entry>>()
  const taken = new Set<string>()
  let steps = 0
  for (const [ancestor, how] of lookupPath(site, module)) {
    if (steps++ > MOST_ANCESTORS) break
    const members = inheritances.get(ancestor) ?? new Map<string, Entry>()
    const offered = ancestor.members.filter(
      ({ kind, singleton }) => kind !== 'constant' && (how === 'all' || !singleton),
    )
    for (const member of offered.sort(byName)) {
      const name = how === 'extended' ? `::${member.shortName}` : markedName(member)
      if (!taken.has(name)) members.set(name, member)
      taken.add(name)
    }
    if (ancestor !== module && members.size > 0) inheritances.set(ancestor, members)
  }
  return [...inheritances]
}

/** `#add`, `::new` or `::LIMIT`. */
function markedName({ kind, singleton, shortName }: Entry): string {
  return (singleton || kind === 'constant' ? '::' : '#') + shortName
}

/** The few words that stand beside a member's name. */
export function badgesOf({ kind, singleton, visibility = 'public', access }: Entry): string[] {
  return [
    ...(visibility === 'public' ? [] : [visibility]),
    ...(kind === 'attribute' && singleton ? ['class'] : []),
    ...(access ? [ACCESS_WORDS[access]] : []),
  ]
}

/** A member's other names, under the words that lead to them. One that is not documented has no `entry`. */
export function aliasesOf(site: Site, member: Entry): { words: string; names: { name: string; entry?: Entry }[] }[] {
  const named = (name: string): { name: string; entry?: Entry } => {
    if (member.kind === 'constant') return { name, entry: site.module(name) }
    return { name, entry: site.project.lookup(`::${member.context}${markedName({ ...member, shortName: name })}`) }
  }
  return [
    { words: 'Alias for', names: member.aliasOf === undefined ? [] : [named(member.aliasOf)] },
    { words: 'Also aliased as', names: member.aliases?.map(named) ?? [] },
  ].filter(({ names }) => names.length > 0)
}
