// Members that join their class once every file is merged, so that whatever is defined outright goes before them.
import { addCallable, aliasOf, complete, keysOf } from './members.js'
import { keyOf, type Member, type Namespace } from './records.js'
import { inherited } from './visibility.js'

/** More than any module has refinements. Each one copies the list. */
const MOST_COMMENTS = 100

function addGenerated(owner: Namespace, member: Member): void {
  const keys = keysOf(member)
  for (const known of new Set(keys.flatMap((key) => owner.callables.get(key) ?? []))) {
    const { comment } = member
    // Two refinements may have a method of one name.
    if (known.comment && comment && !member.nodoc && known.section !== member.section && known.origin === 'generated')
      known.moreComments = [...(known.moreComments ?? []).slice(0, MOST_COMMENTS), comment]
    complete(known, member)
  }
  const free = keys.filter((key) => !owner.callables.has(key) && !owner.hiddenKeys.has(key))
  const visibilityOf = (key: string): Member['visibility'] => owner.lateVisibilities.get(key) ?? member.visibility
  // Of an attribute, the reader or the writer may be private by itself.
  const open = free.filter((key) => visibilityOf(key) === 'public')
  const [first, second] = open.length > 0 ? open : free
  if (first === undefined) return
  const access: Member['access'] = member.access && (second ? 'read-write' : first.endsWith('=') ? 'write' : 'read')
  // Beside a reader that is a method of its own, an attribute that is "write only" would be false.
  const isWriter = access === 'write' && owner.callables.get(first.slice(0, -1))?.kind === 'method'
  const { kind, name } = member
  const writer = { kind: 'method', name: `${name}=`, parameters: '(value)', formerly: { kind, name } } as const
  addCallable(owner, {
    ...member,
    access: isWriter ? undefined : access,
    ...(isWriter && writer),
    visibility: visibilityOf(first),
  })
}

/** An alias of a method that is inherited, from the project or from outside it. One of a hidden method stays hidden. */
function addWaitingAliases(owner: Namespace): void {
  for (const [key, aliases] of owner.waitingAliases) {
    const found = inherited(owner, key)
    // Without any of these it is mostly a patch of one of Ruby's classes, which sets the old method aside.
    const isMeant = found ?? owner.superclass ?? aliases.find(({ comment }) => comment)
    if (owner.hiddenKeys.has(key) || !isMeant) continue
    owner.waitingAliases.delete(key)
    for (const alias of aliases) {
      const original = found ?? {
        ...alias,
        name: key.slice(keyOf('', alias.singleton).length),
        comment: undefined,
      }
      const member = aliasOf(original, alias)
      addCallable(owner, {
        ...member,
        visibility: owner.lateVisibilities.get(keyOf(alias.name, alias.singleton)) ?? member.visibility,
      })
    }
  }
}

export function addLateMembers(namespaces: readonly Namespace[]): void {
  for (const owner of namespaces) for (const member of owner.generated) addGenerated(owner, member)
  for (const owner of namespaces) addWaitingAliases(owner)
}
