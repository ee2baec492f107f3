// How a member joins its class, where the same name may stand already.
import { append } from '@rdoc-markup/markup'
import { keyOf, type Member, type Namespace } from './records.js'

/** The first definition stands, and takes from a later one only what it lacks. But code knows better than a tag. */
export function complete(known: Member, later: Member): void {
  if (
    known.origin === 'tag' &&
    later.origin !== 'tag' &&
    later.origin !== 'generated' &&
    !later.nodoc &&
    !later.original &&
    known.kind === later.kind
  ) {
    const { place, code, comment, callsSuper, parameters } = later
    Object.assign(known, { place, code, callsSuper, origin: later.origin, parameters: known.parameters || parameters })
    if (comment && !comment.comment.isEmpty && comment.comment.start !== known.comment?.comment.start)
      known.comment = comment
  }
  if (!later.nodoc && (!known.comment || (known.comment.comment.isEmpty && !later.comment?.comment.isEmpty)))
    known.comment = later.comment ?? known.comment
  // `new` and `initialize` are one entry. With tags, each says something that the other does not.
  const { comment } = later
  if (
    known.name === 'new' &&
    !later.nodoc &&
    comment?.comment.tags &&
    comment.comment.start !== known.comment?.comment.start
  )
    known.moreComments = [comment]
  known.signatures ??= later.signatures
}

export function addConstant(owner: Namespace, constant: Member): Member {
  const known = owner.constants.get(constant.name)
  if (known) complete(known, constant)
  else {
    owner.constants.set(constant.name, constant)
    owner.members.push(constant)
  }
  return known ?? constant
}

export function keysOf({ kind, name, singleton, access }: Member): string[] {
  const key = keyOf(name, singleton)
  if (kind === 'method' || access === 'read') return [key]
  return access === 'write' ? [`${key}=`] : [key, `${key}=`]
}

/** A hidden member leaves its name free for a later definition, though not for a mere declaration of its type. */
function hide(owner: Namespace, member: Member): boolean {
  const keys = keysOf(member)
  const isDeclaration = member.place.file.source?.language === 'rbs'
  if (!member.nodoc) return isDeclaration && keys.some((key) => owner.hiddenKeys.has(key) && !owner.callables.has(key))
  for (const key of keys) owner.hiddenKeys.add(key)
  owner.members.push(member)
  return true
}

/** A tag declares a writer by default. One that has its own code and comment is a method, or that comment would be lost. */
function freeWriter({ callables }: Namespace, { kind, name, singleton, comment }: Member): void {
  const known = kind === 'method' && name.endsWith('=') ? callables.get(keyOf(name, singleton)) : undefined
  if (known?.origin !== 'tag' || known.access !== 'read-write' || !comment || comment.comment.isEmpty) return
  known.access = 'read'
  callables.delete(keyOf(name, singleton))
}

/** Says whether the member was new. */
function register(owner: Namespace, member: Member): boolean {
  const { callables } = owner
  const keys = keysOf(member)
  freeWriter(owner, member)
  const free = keys.filter((key) => !callables.has(key))
  const key = keyOf(member.name, member.singleton)
  // A reader and a writer of one name are one attribute.
  const half = [key, `${key}=`].map((key) => callables.get(key)).find((known) => known?.kind === 'attribute')
  const joined = member.kind === 'attribute' && free.length > 0 ? half : undefined
  for (const key of keys) {
    const known = callables.get(key)
    if (known) complete(known, member)
    else callables.set(key, joined ?? member)
  }
  if (joined) {
    joined.access = 'read-write'
    complete(joined, member)
    // With tags, each half says something that the other does not.
    const { comment } = member
    if (comment && comment !== joined.comment && (comment.comment.tags || joined.comment?.comment.tags))
      joined.moreComments = [comment]
  } else if (free.length > 0) owner.members.push(member)
  return !joined && free.length > 0
}

/** Adds a method or an attribute, and then the aliases that waited for it, and theirs. */
export function addCallable(owner: Namespace, first: Member): void {
  const pending = [first]
  for (const member of pending) {
    if (hide(owner, member) || !register(owner, member)) continue
    for (const key of keysOf(member)) {
      for (const alias of owner.waitingAliases.get(key) ?? []) pending.push(aliasOf(member, alias))
      owner.waitingAliases.delete(key)
    }
  }
}

export function aliasOf(original: Member, alias: Member): Member {
  const { kind, visibility, parameters, yields, access } = original
  return { ...alias, kind, visibility, parameters, yields, access, original }
}

export function addAlias(owner: Namespace, alias: Member, originalName: string): void {
  const key = keyOf(originalName, alias.singleton)
  const original = owner.callables.get(key)
  if (original) addCallable(owner, aliasOf(original, alias))
  else append(owner.waitingAliases, key, alias)
}
