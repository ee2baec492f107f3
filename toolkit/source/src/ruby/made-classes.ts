// Expressions whose value is a new class or module.
import { CallNode, type Node } from '@ruby/prism/src/nodes.js'
import type { Access } from '../types.js'
import { argumentsOf, constantPathOf } from './nodes.js'

export interface MadeClass {
  call: CallNode
  kind: 'class' | 'module'
  superclass?: string | undefined
  /** What its fields allow, if its arguments are fields. */
  fields?: Access
}

const MAKERS = new Map<string, Omit<MadeClass, 'call'>>([
  ['Struct.new', { kind: 'class', superclass: 'Struct', fields: 'read-write' }],
  ['Data.define', { kind: 'class', superclass: 'Data', fields: 'read' }],
  ['Class.new', { kind: 'class' }],
  ['Module.new', { kind: 'module' }],
])

export function madeClassOf(node: Node | null): MadeClass | undefined {
  if (!(node instanceof CallNode)) return undefined
  if (node.name === 'freeze') return madeClassOf(node.receiver)
  const maker = MAKERS.get(`${constantPathOf(node.receiver)?.replace(/^::/, '')}.${node.name}`)
  return maker && { call: node, superclass: constantPathOf(argumentsOf(node)[0] ?? null), ...maker }
}
