import { type DefNode, ForwardingSuperNode, type Node, SelfNode, SuperNode, YieldNode } from '@ruby/prism/src/nodes.js'
import type { MethodDefinition } from '../types.js'
import { constantPathOf, firstInBody } from './nodes.js'
import type { Recorder } from './recorder.js'

type Owner = Pick<MethodDefinition, 'receiver' | 'singleton' | 'visibility'>

/** `nil`, `true` and `false` are the only instances of their classes. */
const CLASSES_OF_LITERALS = new Map([
  ['nil', '::NilClass'],
  ['true', '::TrueClass'],
  ['false', '::FalseClass'],
])

/** Whom a method is defined on, unless only running the code would tell. */
function ownerOf(recorder: Recorder, receiver: Node | null): Owner | undefined {
  const { inSingleton, frame } = recorder
  if (receiver === null) return { singleton: inSingleton, visibility: frame.visibility }
  if (receiver instanceof SelfNode) return inSingleton ? undefined : { singleton: true, visibility: 'public' }
  const path = constantPathOf(receiver)
  if (path) return { receiver: path, singleton: true, visibility: 'public' }
  const literal = CLASSES_OF_LITERALS.get(recorder.textOf(receiver.location))
  return literal ? { receiver: literal, singleton: false, visibility: 'public' } : undefined
}

const isYield = (node: Node): node is YieldNode => node instanceof YieldNode
const isSuper = (node: Node): node is SuperNode | ForwardingSuperNode =>
  node instanceof SuperNode || node instanceof ForwardingSuperNode

function readBody(recorder: Recorder, body: Node, method: MethodDefinition): void {
  // Few methods use either word, and searching the text is much quicker than walking the tree.
  const text = recorder.textOf(body.location)
  const found = text.includes('yield') ? firstInBody(body, isYield) : undefined
  if (found) method.yields ??= found.arguments_ ? recorder.textOf(found.arguments_.location) : ''
  if (text.includes('super') && firstInBody(body, isSuper)) method.callsSuper = true
}

export function recordMethod(recorder: Recorder, node: DefNode): void {
  const { location, parameters, rparenLoc, name } = node
  const owner = recorder.frame.inBlock ? undefined : ownerOf(recorder, node.receiver)
  if (owner) {
    const lastOfHead = recorder.lastLineOf(rparenLoc ?? parameters?.location ?? node.nameLoc)
    const description = recorder.describe(location, lastOfHead)
    description.parameters ??= `(${parameters ? recorder.textOf(parameters.location) : ''})`
    const nameRange = recorder.rangeOf(node.nameLoc)
    const method = Object.assign(description, owner, { kind: 'method', name, nameRange } as const)
    if (node.body) readBody(recorder, node.body, method)
    recorder.add(method)
    if (recorder.frame.makesModuleFunctions && !node.receiver) {
      const { start, end, line, scope } = method
      const change = { kind: 'visibility', target: 'module-function', visibility: 'private' } as const
      recorder.add({ ...change, names: [name], start, end, line, scope })
    }
  } else recorder.passThrough(recorder.lineOf(location))
  recorder.skipThrough(recorder.lastLineOf(location))
}
