// An override without a comment is documented by the method that it replaces.
import type { Block } from '@rdoc-markup/markup'
import { MOST_ANCESTORS, type Modules, takesTheSame } from '@rdoc-markup/store'
import type { PlacedComment } from '../comments/comments.js'
import { referenceOf } from '../entries/module-data.js'
import { inherit, keyOf, type Member, type Namespace } from '../entries/records.js'
import { isCopied } from './copies.js'

export interface Overridden {
  name: string
  context: string
  comment: PlacedComment
  /** Whether a part of that comment holds for the override too. */
  holds(block: Block): boolean
}

const holdsAlways = (block: Block): boolean =>
  isCopied(block) && !(block.type === 'tag' && block.types?.includes('NotImplementedError'))
const holdsForOtherCall = (block: Block): boolean =>
  holdsAlways(block) && !(block.type === 'tag' && /^(?:param|option|overload|example)$/.test(block.tag))

export function overrideFinder(
  namespaces: readonly Namespace[],
  hierarchy: Modules,
): (owner: Namespace, member: Member) => Overridden | undefined {
  const byName = new Map(namespaces.map((namespace) => [namespace.name, namespace]))
  return (owner, { kind, name, singleton, comment: own, original, parameters }) => {
    const module = hierarchy.named(owner.name)
    if (!module || kind === 'constant' || original || (own && !own.comment.isEmpty)) return undefined
    let steps = 0
    for (const [ancestor, how] of hierarchy.lookupPath(module)) {
      // What `Object.new` says is about no other class.
      if (steps++ > MOST_ANCESTORS || (name === 'new' && /^(?:Basic)?Object$/.test(ancestor.name))) break
      if (ancestor === module || how === (singleton ? 'included' : 'extended')) continue
      const member = byName.get(ancestor.name)?.callables.get(keyOf(name, singleton && how === 'all'))
      const comment = member?.isShown && inherit(member, 'comment')
      if (!comment || comment.comment.isEmpty) continue
      const holds = takesTheSame(parameters, member.parameters) ? holdsAlways : holdsForOtherCall
      // A constructor that takes something else makes something else.
      if (name === 'new' && holds !== holdsAlways) break
      return { name: referenceOf(ancestor, member).name, context: ancestor.name, comment, holds }
    }
    return undefined
  }
}
