// The merged records as a Store holds them.
import type { Reference } from '@rdoc-markup/formatter/crossref'
import { constantReference, type ModuleData, memberReference, Store } from '@rdoc-markup/store'
import type { Link, Member, Namespace } from './records.js'

/** A mixin that the project hides is left out. */
export const isShown = ({ target }: Link): boolean => !target || target.isShown
export const nameOf = ({ target, name, path }: Link): string => target?.name ?? name ?? path
const namesOf = (links: Link[]): string[] => [...new Set(links.filter(isShown).map(nameOf))]

function superclassOf({ kind, name, superclass }: Namespace): string | undefined {
  if (kind === 'module' || name === 'BasicObject') return undefined
  // As in ri data, a class that was unknown at this point stays as written. A Store resolves it from there.
  if (superclass) return superclass.name ?? superclass.path.replace(/^::/, '')
  return name === 'Object' ? 'BasicObject' : 'Object'
}

/** Those that `:section:` begins, and then those that `:category:` names. */
function sectionTitles({ sections }: Namespace, members: readonly Member[]): string[] {
  return [...new Set([...sections.keys(), ...members.flatMap(({ section }) => section ?? [])])]
}

/** What a Store needs to know of a module. */
export function moduleData(namespace: Namespace, members: readonly Member[]): ModuleData {
  const superclass = superclassOf(namespace)
  const ofKind = (wanted: Member['kind']): Member[] => members.filter(({ kind }) => kind === wanted)
  return {
    name: namespace.name,
    kind: namespace.kind,
    ...(superclass !== undefined && { superclass }),
    includes: namesOf(namespace.includes),
    constants: ofKind('constant').map(({ name }) => name),
    methods: ofKind('method').map(({ name, singleton }) => ({ name, singleton })),
    attributes: ofKind('attribute').map(({ name, singleton }) => ({ name, singleton })),
    extends: namesOf(namespace.extends),
    ...(namespace.prepends.length > 0 && { prepends: namesOf(namespace.prepends) }),
    sections: sectionTitles(namespace, members),
    aliases: members.flatMap(({ name, target }) => (target?.isShown ? { name, target: target.name } : [])),
  }
}

export function referenceOf(module: Pick<ModuleData, 'name' | 'kind'>, member: Member): Reference {
  return member.kind === 'constant'
    ? constantReference(module, member.name)
    : memberReference(module, member.kind, member)
}

/** With all that is hidden, and the aliases whose original is hidden or unknown. */
export function storeOfEverything(namespaces: readonly Namespace[]): Store {
  const everyMember = ({ members, waitingAliases }: Namespace): Member[] =>
    members.concat([...waitingAliases.values()].flat())
  return Store.fromJSON({ modules: namespaces.map((namespace) => moduleData(namespace, everyMember(namespace))) })
}
