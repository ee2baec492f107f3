// What is on the page of a class or module, and in which order. Sites, lookups and a source file's output all ask here.
import type { ModuleData } from './data.js'
import type { StoreEntry } from './documented-store.js'
import type { Modules } from './modules.js'

/** What a page needs to know of a member. */
export interface Listed {
  kind: string
  shortName: string
  singleton?: boolean | undefined
  section?: string | undefined
}

export interface Group<Member> {
  title: string
  members: Member[]
}

/** The members of one section, or those that belong to none. */
export interface Part<Member, Section> {
  section: Section | undefined
  groups: Group<Member>[]
}

type Mixin<Module extends StoreEntry> = NonNullable<Module['mixins']>[number]
type Section<Module extends StoreEntry> = NonNullable<Module['sections']>[number]

export interface ClassPage<Module extends StoreEntry, Member extends Listed> {
  module: Module
  /** The names of the classes and modules that it is made from, under the word for how. */
  relations: [relation: 'Inherits' | 'Prepends' | 'Includes' | 'Extends', names: readonly string[]][]
  /** Each comment above an `include` or `extend`, with all that this names. */
  mixins: { names: string[]; mixin: Mixin<Module> }[]
  members: readonly Member[]
  parts: Part<Member, Section<Module>>[]
}

/** Rails' largest classes have about a hundred. Without a limit, a long chain of subclasses would be quadratic. */
export const MOST_ANCESTORS = 200

const GROUPS: [title: string, holds: (member: Listed) => boolean][] = [
  ['Constants', ({ kind }) => kind === 'constant'],
  ['Attributes', ({ kind }) => kind === 'attribute'],
  ['Class methods', ({ kind, singleton }) => kind === 'method' && singleton === true],
  ['Instance methods', ({ kind, singleton }) => kind === 'method' && !singleton],
]

const sortKeyOf = ({ shortName, singleton }: Listed): string => (singleton && shortName === 'new' ? '' : shortName)

/** `new` leads. The rest go by code units, because the order of a locale differs between machines. */
function byName(first: Listed, second: Listed): number {
  const firstKey = sortKeyOf(first)
  const secondKey = sortKeyOf(second)
  return firstKey < secondKey ? -1 : Number(firstKey > secondKey)
}

/** `#add`, `::new` or `::LIMIT`. */
export function markedName({ kind, singleton, shortName }: Listed): string {
  return (singleton || kind === 'constant' ? '::' : '#') + shortName
}

function groupsOf<Member extends Listed>(members: readonly Member[]): Group<Member>[] {
  const sorted = members.toSorted(byName)
  return GROUPS.map(([title, holds]) => ({ title, members: sorted.filter(holds) })).filter(
    (group) => group.members.length > 0,
  )
}

function partsOf<Member extends Listed, Section extends { title: string }>(
  members: readonly Member[],
  sections: readonly Section[],
): Part<Member, Section>[] {
  const bySection = new Map([undefined, ...sections].map((section) => [section?.title, [] as Member[]]))
  for (const member of members) (bySection.get(member.section) ?? bySection.get(undefined))?.push(member)
  return [undefined, ...sections].map((section) => ({ section, groups: groupsOf(bySection.get(section?.title) ?? []) }))
}

/** A project knows the full name of a superclass that it hides, which its Store has as it was typed. */
type SuperclassOf = (name: string) => string | undefined

/** The superclass, its superclass and so on, as far as they are known. */
function superclassesOf(module: ModuleData, hierarchy: Modules, fullNameOf: SuperclassOf): string[] {
  const names = new Set<string>()
  for (let heir: ModuleData | undefined = module; heir?.superclass && names.size < MOST_ANCESTORS; ) {
    const parent: ModuleData | undefined = hierarchy.related(heir.superclass, heir)
    const name: string = parent && parent !== heir ? parent.name : (fullNameOf(heir.name) ?? heir.superclass)
    heir = names.has(name) || parent === heir ? undefined : parent
    names.add(name)
  }
  return [...names]
}

export function classPageOf<Module extends StoreEntry, Member extends Listed>(
  module: Module,
  members: readonly Member[],
  hierarchy: Modules,
  superclassOf: SuperclassOf = () => undefined,
): ClassPage<Module, Member> {
  const data = hierarchy.named(module.name) as ModuleData
  const relations: ClassPage<Module, Member>['relations'] = [
    ['Inherits', superclassesOf(data, hierarchy, superclassOf)],
    ['Prepends', data.prepends ?? []],
    ['Includes', data.includes],
    ['Extends', data.extends ?? []],
  ]
  const mixins = new Map<unknown, { names: string[]; mixin: Mixin<Module> }>()
  for (const mixin of module.mixins ?? []) {
    const row = mixins.get(mixin.document) ?? { names: [] as string[], mixin }
    row.names.push(mixin.name)
    if (mixin.document.children.length > 0) mixins.set(mixin.document, row)
  }
  return {
    module,
    relations: relations.filter(([, names]) => names.length > 0),
    mixins: [...mixins.values()],
    members,
    parts: partsOf<Member, Section<Module>>(members, module.sections ?? []),
  }
}

/** The methods and attributes from each ancestor, by the names that the heir has for them. A nearer one replaces a farther. */
export function inheritedBy<Member extends Listed>(
  hierarchy: Modules,
  module: ModuleData,
  membersOf: (ancestor: string) => readonly Member[],
): Map<string, Map<string, Member>> {
  const inherited = new Map<string, Map<string, Member>>()
  const taken = new Set<string>()
  let steps = 0
  for (const [ancestor, how] of hierarchy.lookupPath(module)) {
    if (steps++ > MOST_ANCESTORS) break
    const members = inherited.get(ancestor.name) ?? new Map<string, Member>()
    const offered = membersOf(ancestor.name).filter(
      ({ kind, singleton }) => kind !== 'constant' && (how === 'all' || !singleton),
    )
    for (const member of offered.sort(byName)) {
      const name = how === 'extended' ? `::${member.shortName}` : markedName(member)
      if (!taken.has(name)) members.set(name, member)
      taken.add(name)
    }
    if (ancestor !== module && members.size > 0) inherited.set(ancestor.name, members)
  }
  return inherited
}
