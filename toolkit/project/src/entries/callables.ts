import type { AliasDefinition, AttributeDefinition, MethodDefinition } from '@rdoc-markup/source'
import { addAlias, addCallable } from './members.js'
import { keyOf, type Member, type Namespace } from './records.js'

export type Callable = MethodDefinition | AttributeDefinition | AliasDefinition

function fillInMethod(owner: Namespace, member: Member, definition: MethodDefinition): void {
  const { name, singleton, receiver, original, notNew } = definition
  member.parameters = definition.parameters
  member.yields = definition.yields
  member.callsSuper = definition.callsSuper
  member.code = definition.origin === 'tag' ? undefined : member.place
  if (original !== undefined) member.original = owner.callables.get(keyOf(original, singleton))
  // Only `def nil.name` and its kin give an instance method a receiver.
  if (receiver && !singleton) owner.kind = 'class'
  if (name !== 'initialize' || singleton) return
  const visibility = owner.lateVisibilities.get(keyOf('new', true)) ?? definition.taggedVisibility ?? 'public'
  Object.assign(member, notNew ? { visibility: 'protected' } : { name: 'new', singleton: true, visibility })
}

/** Adds a method, an attribute or an alias. `member` has what all three have in common. */
export function addDefinition(owner: Namespace, member: Member, definition: Callable): void {
  member.singleton = definition.singleton
  if (definition.kind === 'alias') {
    addAlias(owner, member, definition.original)
    return
  }
  member.kind = definition.kind
  member.visibility = definition.visibility
  member.forced = definition.forced
  member.signatures = definition.signatures
  if (definition.kind === 'method') fillInMethod(owner, member, definition)
  else member.access = definition.access
  if (member.origin === 'generated') owner.generated.push(member)
  else addCallable(owner, member)
}
