import { type DefNode, FalseNode, NilNode, type Node, SelfNode, TrueNode } from '@ruby/prism/src/nodes.js'
import type { MethodDefinition } from '../types.js'
import { constantPathOf, firstYield } from './nodes.js'
import type { Recorder } from './recorder.js'

type Owner = Pick<MethodDefinition, 'receiver' | 'singleton' | 'visibility'>

/** `nil`, `true` and `false` are the only instances of their classes. */
function classOfLiteral(node: Node): string | undefined {
  if (node instanceof NilNode) return '::NilClass'
  if (node instanceof TrueNode) return '::TrueClass'
  return node instanceof FalseNode ? '::FalseClass' : undefined
}

/** Whom a method is defined on, unless only running the code would tell. */
function ownerOf({ inSingleton, frame }: Recorder, receiver: Node | null): Owner | undefined {
  if (receiver === null) return { singleton: inSingleton, visibility: frame.visibility }
  if (receiver instanceof SelfNode) return inSingleton ? undefined : { singleton: true, visibility: 'public' }
  const path = constantPathOf(receiver)
  if (path) return { receiver: path, singleton: true, visibility: 'public' }
  const literal = classOfLiteral(receiver)
  return literal ? { receiver: literal, singleton: false, visibility: 'public' } : undefined
}

function yieldsOf(recorder: Recorder, { body }: DefNode): string | undefined {
  // Few methods yield, and searching the text is much quicker than walking the tree.
  const found = body && recorder.textOf(body.location).includes('yield') ? firstYield(body) : undefined
  return found && (found.arguments_ ? recorder.textOf(found.arguments_.location) : '')
}

export function recordMethod(recorder: Recorder, node: DefNode): void {
  const { location, parameters, rparenLoc, name } = node
  const owner = recorder.frame.inBlock ? undefined : ownerOf(recorder, node.receiver)
  if (owner) {
    const description = recorder.describe(
      location,
      recorder.lastLineOf(rparenLoc ?? parameters?.location ?? node.nameLoc),
    )
    description.parameters ??= `(${parameters ? recorder.textOf(parameters.location) : ''})`
    description.yields ??= yieldsOf(recorder, node)
    recorder.add(Object.assign(description, owner, { kind: 'method', name } as const))
  } else recorder.passThrough(recorder.lineOf(location))
  recorder.skipThrough(recorder.lastLineOf(location))
}
