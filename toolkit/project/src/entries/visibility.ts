import type { Visibility, VisibilityChange } from '@rdoc-markup/source'
import { addCallable } from './members.js'
import { keyOf, type Member, type Namespace } from './records.js'

/** Far above any real chain of superclasses. It ends a circle, and keeps a long chain from taking quadratic time. */
const MOST_ANCESTORS = 100

export function inherited(owner: Namespace, key: string): Member | undefined {
  let ancestor = owner.superclass?.target
  for (let steps = 0; ancestor && steps < MOST_ANCESTORS; steps++) {
    const member = ancestor.callables.get(key)
    if (member) return member
    ancestor = ancestor.superclass?.target
  }
  return undefined
}

/** An inherited method becomes the class's own when its visibility changes, if `copies` allows it. */
function setVisibility(owner: Namespace, key: string, visibility: Visibility, copies: boolean): void {
  const own = owner.callables.get(key) ?? owner.callables.get(`${key}=`)
  if (own?.access && key.endsWith('=') && visibility === 'private') {
    // A private writer leaves an attribute that can only be read.
    if (own.access === 'write') own.visibility = visibility
    else own.access = 'read'
    return
  }
  const isOwn = own !== undefined && keyOf(own.name, own.singleton) === key
  if (isOwn) own.visibility = visibility
  else owner.lateVisibilities.set(key, visibility)
  if (!isOwn && copies) {
    const member = inherited(owner, key)
    if (member) addCallable(owner, { ...member, visibility, section: owner.section })
  }
}

/** `module_function` hides a method, and gives the module a public copy. */
function makeModuleFunction(owner: Namespace, name: string, copies: boolean): void {
  const method = owner.callables.get(keyOf(name, false))
  if (!method) return
  method.visibility = 'private'
  const original = method.original && (owner.callables.get(keyOf(method.original.name, true)) ?? method.original)
  if (copies)
    addCallable(owner, { ...method, original, singleton: true, visibility: 'public', formerly: { singleton: false } })
}

/** After `:stopdoc:` a change still counts for what is there, but adds nothing. */
export function changeVisibility(owner: Namespace, { target, names, visibility, hidden }: VisibilityChange): void {
  for (const name of names) {
    const constant = target === 'constant' ? owner.constants.get(name) : undefined
    const inner = target === 'constant' ? owner.inner.get(name) : undefined
    if (inner) inner.visibility = visibility
    if (constant) constant.visibility = visibility
    else if (target === 'module-function') makeModuleFunction(owner, name, !hidden)
    else if (target !== 'constant') setVisibility(owner, keyOf(name, target !== 'method'), visibility, !hidden)
  }
}
