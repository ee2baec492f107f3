// With `embed_mixins`, the page of a class also shows the members of the modules that it mixes in.
import { constantReference, MOST_ANCESTORS, markedName, memberReference } from '@rdoc-markup/store'
import { lentText } from '../texts/finish.js'
import type { Entry, ModuleEntry } from '../texts/types.js'

/** A mixin's member, with the name and the address that it has in `heir`. Its text still means the mixin's names. */
function placedIn(heir: ModuleEntry, member: Entry, singleton: boolean): Entry {
  const { kind, shortName: name } = member
  const reference =
    kind === 'method' || kind === 'attribute'
      ? memberReference(heir, kind, { name, singleton })
      : constantReference(heir, name)
  const texts = member.texts.map((text) => lentText(text, member.context))
  return {
    ...member,
    ...reference,
    singleton,
    texts,
    section: undefined,
    formerAnchor: undefined,
    embeddedFrom: member.name,
  }
}

/** `inherited` is what each ancestor hands down. The members that are embedded are taken out of it. */
export function takeEmbedded(
  heir: ModuleEntry,
  inherited: Map<string, Map<string, Entry>>,
  modules: ReadonlyMap<string, ModuleEntry>,
  embeds: (mixin: string) => boolean,
): Entry[] {
  const taken = new Set(heir.members.map(markedName))
  const included = new Set([...heir.includes, ...heir.prepends])
  const extended = new Set(heir.extends)
  // The mixins of mixins count too.
  for (const names of [included, extended])
    for (const name of names)
      for (const inner of (names.size < MOST_ANCESTORS && modules.get(name)?.includes) || []) names.add(inner)
  const lent = [...included].map((name) => `${name}::ClassMethods`)
  return [...new Set([...included, ...extended, ...lent])].filter(embeds).flatMap((mixin) => {
    const constants =
      (included.has(mixin) && modules.get(mixin)?.members.filter(({ kind }) => kind === 'constant')) || []
    const named = [...(inherited.get(mixin) ?? []), ...constants.map((each) => [markedName(each), each] as const)]
    inherited.delete(mixin)
    return named.flatMap(([name, member]) => {
      if (taken.has(name)) return []
      taken.add(name)
      return placedIn(heir, member, member.kind !== 'constant' && name.startsWith('::'))
    })
  })
}
