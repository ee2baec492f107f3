// With `embed_mixins`, the page of a class also shows the members of the modules that it mixes in.
import { constantReference, markedName, memberReference } from '@rdoc-markup/store'
import type { Entry, ModuleEntry } from '../types.js'

/** A mixin's member, with the name and the address that it has in `heir`. Its text still means the mixin's names. */
function placedIn(heir: ModuleEntry, member: Entry, singleton: boolean): Entry {
  const { kind, shortName: name } = member
  const reference =
    kind === 'method' || kind === 'attribute'
      ? memberReference(heir, kind, { name, singleton })
      : constantReference(heir, name)
  return { ...member, ...reference, singleton, section: undefined, formerAnchor: undefined, embedded: member }
}

/** `inherited` is what each ancestor hands down. The members that are embedded are taken out of it. */
export function takeEmbedded(
  heir: ModuleEntry,
  inherited: Map<string, Map<string, Entry>>,
  moduleOf: (name: string) => ModuleEntry | undefined,
): Entry[] {
  const taken = new Set(heir.members.map(markedName))
  const included = new Set([...heir.includes, ...heir.prepends])
  return [...new Set([...included, ...heir.extends])].flatMap((mixin) => {
    const constants = (included.has(mixin) && moduleOf(mixin)?.members.filter(({ kind }) => kind === 'constant')) || []
    const named = [...(inherited.get(mixin) ?? []), ...constants.map((each) => [markedName(each), each] as const)]
    inherited.delete(mixin)
    return named.flatMap(([name, member]) => {
      if (taken.has(name)) return []
      taken.add(name)
      return placedIn(heir, member, member.kind !== 'constant' && name.startsWith('::'))
    })
  })
}
