// An override without a comment is documented by the method that it replaces.
import { MOST_ANCESTORS, type Modules } from '@rdoc-markup/store'
import type { PlacedComment } from '../comments/comments.js'
import { referenceOf } from '../entries/module-data.js'
import { inherit, keyOf, type Member, type Namespace } from '../entries/records.js'

export interface Overridden {
  name: string
  context: string
  comment: PlacedComment
}

export function overrideFinder(
  namespaces: readonly Namespace[],
  hierarchy: Modules,
): (owner: Namespace, member: Member) => Overridden | undefined {
  const byName = new Map(namespaces.map((namespace) => [namespace.name, namespace]))
  return (owner, { kind, name, singleton, comment: own, original }) => {
    const module = hierarchy.named(owner.name)
    if (!module || kind === 'constant' || original || (own && !own.comment.isEmpty)) return undefined
    let steps = 0
    for (const [ancestor, how] of hierarchy.lookupPath(module)) {
      // What `Object.new` says is about no other class.
      if (steps++ > MOST_ANCESTORS || (name === 'new' && /^(?:Basic)?Object$/.test(ancestor.name))) break
      if (ancestor === module || how === (singleton ? 'included' : 'extended')) continue
      const member = byName.get(ancestor.name)?.callables.get(keyOf(name, singleton && how === 'all'))
      const comment = member?.isShown && inherit(member, 'comment')
      if (comment && !comment.comment.isEmpty)
        return { name: referenceOf(ancestor, member).name, context: ancestor.name, comment }
    }
    return undefined
  }
}
