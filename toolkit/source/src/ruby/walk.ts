import {
  AliasMethodNode,
  BlockNode,
  CallNode,
  ClassNode,
  ConstantPathWriteNode,
  ConstantWriteNode,
  DefNode,
  LambdaNode,
  ModuleNode,
  type Node,
  SelfNode,
  SingletonClassNode,
} from '@ruby/prism/src/nodes.js'
import { NO_FACTS } from '../comment-facts.js'
import type { Scope } from '../types.js'
import { CALL_READERS, recordAlias } from './calls.js'
import { recordMethod } from './methods.js'
import { constantPathOf, nameLocationOf, withoutParentheses } from './nodes.js'
import type { Recorder } from './recorder.js'
import { recordStatement } from './statements.js'

/** Records the definitions in a node, in the order of the text. */
export function walk(recorder: Recorder, node: Node | null): void {
  if (node === null) return
  if (node instanceof DefNode) recordMethod(recorder, node)
  else if (node instanceof CallNode) walkCall(recorder, node)
  else if (node instanceof ClassNode || node instanceof ModuleNode) walkModule(recorder, node)
  else if (node instanceof SingletonClassNode) walkSingleton(recorder, node)
  else if (node instanceof ConstantWriteNode) recordConstant(recorder, node, node.name)
  else if (node instanceof ConstantPathWriteNode) recordConstant(recorder, node, constantPathOf(node.target))
  else if (node instanceof BlockNode || node instanceof LambdaNode) walkBlock(recorder, node)
  else if (node instanceof AliasMethodNode && !recorder.frame.inBlock)
    recordAlias(recorder, node, [node.newName, node.oldName])
  else walkChildren(recorder, node)
}

function walkChildren(recorder: Recorder, node: Node): void {
  const children = node.childNodes().filter((child) => child !== null)
  // In `def a; end if b` the condition is the first child, but not the first in the text.
  if (children.length > 1) children.sort((a, b) => a.location.startOffset - b.location.startOffset)
  for (const child of children) walk(recorder, child)
}

/** A block may be run on any class, or on none, so what it defines is not taken for this one's. */
function walkBlock(recorder: Recorder, node: BlockNode | LambdaNode): void {
  const { frame } = recorder
  const { inBlock } = frame
  frame.inBlock = true
  walk(recorder, node.body)
  frame.inBlock = inBlock
}

/** A bare `private` counts, because it ends a `@!visibility`. */
function isStatement(recorder: Recorder, call: CallNode): boolean {
  if (recorder.frame.inBlock || (CALL_READERS.has(call.name) && call.arguments_ !== null)) return false
  return recorder.file.startsLine(recorder.rangeOf(call.location)[0])
}

function walkCall(recorder: Recorder, call: CallNode): void {
  const line = recorder.lineOf(call.location)
  recorder.passThrough(line - 1)
  const waiting = recorder.queue.peek()
  if (waiting?.target === line) waiting.call ??= call
  else if (isStatement(recorder, call)) recordStatement(recorder, call)
  // The `def` in `private def` comes first.
  walkChildren(recorder, call)
  if (call.receiver === null && !recorder.frame.inBlock) CALL_READERS.get(call.name)?.(recorder, call)
}

/** Without a scope the body belongs to something that has no name, and is left out. */
function walkBody(recorder: Recorder, node: ClassNode | ModuleNode | SingletonClassNode, scope?: Scope): void {
  const outer = recorder.frame
  const lastLine = recorder.lastLineOf(node.location)
  if (!scope) {
    recorder.passThrough(recorder.lineOf(node.location))
    recorder.skipThrough(lastLine)
    return
  }
  recorder.add(scope)
  const documenting = outer.documenting === 'on' && scope.hidden === 'stopdoc' ? 'stopped' : outer.documenting
  recorder.frame = { scope, visibility: 'public', documenting, inBlock: false }
  walk(recorder, node.body)
  recorder.passThrough(lastLine)
  recorder.frame = outer
}

function walkModule(recorder: Recorder, node: ClassNode | ModuleNode): void {
  const path = constantPathOf(node.constantPath)
  if (path === undefined) {
    walk(recorder, node.constantPath)
    walkBody(recorder, node)
    return
  }
  const parent = node instanceof ClassNode ? node.superclass : null
  const superclass = parent ? (constantPathOf(parent) ?? recorder.textOf(parent.location)) : undefined
  const kind = node instanceof ClassNode ? 'class' : 'module'
  const nameRange = recorder.rangeOf(nameLocationOf(node.constantPath))
  walkBody(
    recorder,
    node,
    Object.assign(recorder.describeModule(node.location), { kind, path, nameRange, superclass } as const),
  )
}

function walkSingleton(recorder: Recorder, node: SingletonClassNode): void {
  const expression = withoutParentheses(node.expression)
  const isAssigned = expression instanceof ConstantWriteNode
  const path = isAssigned ? expression.name : constantPathOf(expression)
  const extent = recorder.extentOf(node.location)
  recorder.passThrough(extent.line)
  walk(recorder, expression)
  const isKnown =
    path !== undefined || (expression instanceof SelfNode && recorder.frame.scope && !recorder.inSingleton)
  const description = recorder.description(extent, NO_FACTS, recorder.queue.beside([extent.line]))
  walkBody(recorder, node, isKnown ? { ...description, kind: 'singleton', path, isAssigned } : undefined)
}

function recordConstant(recorder: Recorder, node: ConstantWriteNode | ConstantPathWriteNode, path?: string): void {
  if (path === undefined) recorder.passThrough(recorder.lineOf(node.location))
  else {
    const valuePath = constantPathOf(node.value)
    const value = valuePath ?? recorder.textOf(node.value.location)
    recorder.add({
      ...recorder.describe(node.location),
      kind: 'constant',
      path,
      nameRange: recorder.rangeOf(node instanceof ConstantWriteNode ? node.nameLoc : node.target.nameLoc),
      value,
      isPath: valuePath !== undefined,
    })
  }
  recorder.skipThrough(recorder.lastLineOf(node.location))
}
