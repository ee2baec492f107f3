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
  StatementsNode,
} from '@ruby/prism/src/nodes.js'
import { modifiersOf, NO_FACTS } from '../comment-facts.js'
import type { ConstantDefinition, ModuleDefinition, Scope } from '../types.js'
import { CALL_READERS, isOnSingletonClass, passVisibility, recordAlias, recordOnSingletonClass } from './calls.js'
import { recordFields } from './generated.js'
import { GENERATORS } from './generators.js'
import { type MadeClass, madeClassOf } from './made-classes.js'
import { recordMethod } from './methods.js'
import { argumentsOf, constantPathOf, nameLocationOf, withoutParentheses } from './nodes.js'
import type { Description, Frame, Recorder } from './recorder.js'
import { sorbetSignatureOf } from './sorbet.js'
import { recordStatement } from './statements.js'

const CONCERN_SECTIONS = new Map([
  ['included', 'Added to classes that include it'],
  ['prepended', 'Added to classes that prepend it'],
])

/** Records the definitions in a node, in the order of the text. */
export function walk(recorder: Recorder, node: Node | null): void {
  if (node === null) return
  if (node instanceof DefNode) recordMethod(recorder, node)
  else if (node instanceof CallNode) walkCall(recorder, node)
  else if (node instanceof StatementsNode) walkStatements(recorder, node)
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

/** Whatever follows these statements in the same class stands outside their branch. */
function walkStatements(recorder: Recorder, { body }: StatementsNode): void {
  const constants: ConstantDefinition[] = []
  for (const statement of body) {
    walk(recorder, statement)
    const last = recorder.definitions.at(-1)
    if (statement instanceof ConstantWriteNode && last?.kind === 'constant' && last.path === statement.name)
      constants.push(last)
  }
  for (const constant of constants) recorder.frame.branchConstants.set(constant.path, constant)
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
  const isOwn = call.receiver === null && !recorder.frame.inBlock
  const signature = recorder.frame.inBlock ? undefined : sorbetSignatureOf(recorder, call)
  if (signature !== undefined) {
    recorder.holdSignature(call.location, signature)
    return
  }
  if (isOwn && walkModuleBlock(recorder, call)) return
  const waiting = recorder.queue.peek()
  if (waiting?.target === line) waiting.call ??= call
  else if (isStatement(recorder, call)) recordStatement(recorder, call)
  const count = recorder.definitions.length
  // The `def` in `private def` comes first. The block of `define_method` is a method's body, and its comment is not for that.
  if (!isOwn || !GENERATORS.has(call.name)) walkChildren(recorder, call)
  if (isOnSingletonClass(call) && !recorder.frame.inBlock) recordOnSingletonClass(recorder, call)
  if (!isOwn) return
  passVisibility(recorder, call, count)
  CALL_READERS.get(call.name)?.(recorder, call)
}

/** The blocks of a module whose methods are documented: a concern's and a refinement's. Says whether this was one. */
function walkModuleBlock(recorder: Recorder, call: CallNode): boolean {
  const { name, block, location } = call
  const { scope, documenting } = recorder.frame
  if (!(block instanceof BlockNode) || scope?.kind !== 'module') return false
  if (name === 'class_methods') {
    const module = {
      ...recorder.describeModule(location),
      kind: 'module',
      path: 'ClassMethods',
      origin: 'block',
    } as const
    walkBody(recorder, block, module, { origin: 'block', lexical: recorder.lexicalScope })
    return true
  }
  const [refined] = name === 'refine' ? argumentsOf(call) : []
  const section = refined ? `Refinements of ${recorder.textOf(refined.location)}` : CONCERN_SECTIONS.get(name)
  if (section === undefined) return false
  recorder.passThrough(recorder.lineOf(location))
  const isHidden = modifiersOf(recorder.queue.beside([recorder.lineOf(location)]).directives).hidden !== undefined
  const lent = { origin: 'generated', lexical: recorder.lexicalScope, section } as const
  walkInFrame(recorder, block, { scope, documenting: isHidden ? 'stopped' : documenting, block: lent })
  return true
}

type Body = Pick<BlockNode, 'body' | 'location'>

function walkInFrame(
  recorder: Recorder,
  node: Body,
  frame: Pick<Frame, 'scope' | 'documenting' | 'block'>,
  first?: () => void,
): void {
  const outer = recorder.frame
  recorder.frame = { ...frame, visibility: 'public', inBlock: false, branchConstants: new Map() }
  first?.()
  walk(recorder, node.body)
  recorder.passThrough(recorder.lastLineOf(node.location))
  recorder.frame = outer
}

/** Without a scope the body belongs to something that has no name, and is left out. */
function walkBody(recorder: Recorder, node: Body, scope?: Scope, block?: Frame['block'], first?: () => void): void {
  if (!scope) {
    recorder.passThrough(recorder.lineOf(node.location))
    recorder.skipThrough(recorder.lastLineOf(node.location))
    return
  }
  recorder.add(scope)
  const { documenting } = recorder.frame
  const isStopped = documenting === 'on' && scope.hidden === 'stopdoc'
  walkInFrame(recorder, node, { scope, documenting: isStopped ? 'stopped' : documenting, block }, first)
}

type Head = Pick<ModuleDefinition, 'kind' | 'path' | 'nameRange' | 'superclass' | 'madeBy'>

/** A class in `class << self` is the singleton class's own, and cannot be named from outside. */
function moduleAt(recorder: Recorder, description: Description, head: Head): ModuleDefinition {
  const scope = recorder.lexicalScope
  const visibility = scope?.kind === 'singleton' && !head.path.includes('::') ? 'private' : undefined
  return Object.assign(description, head, { scope, visibility } as const)
}

const fieldsOf = (recorder: Recorder, made: MadeClass | undefined) => (): void =>
  made?.fields && recordFields(recorder, made.call, made.fields)

function walkModule(recorder: Recorder, node: ClassNode | ModuleNode): void {
  const path = constantPathOf(node.constantPath)
  if (path === undefined) {
    walk(recorder, node.constantPath)
    walkBody(recorder, node)
    return
  }
  // In `if a then A = B else class A`, the class is one of its own, and does not reopen `B`.
  const alternative = recorder.frame.branchConstants.get(path)
  if (alternative) alternative.isPath = false
  const parent = node instanceof ClassNode ? node.superclass : null
  const superclass = parent ? (constantPathOf(parent) ?? recorder.textOf(parent.location)) : undefined
  const kind = node instanceof ClassNode ? 'class' : 'module'
  const nameRange = recorder.rangeOf(nameLocationOf(node.constantPath))
  const module = moduleAt(recorder, recorder.describeModule(node.location), { kind, path, nameRange, superclass })
  walkBody(recorder, node, module, undefined, fieldsOf(recorder, madeClassOf(parent)))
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
  const scope = isKnown ? ({ ...description, kind: 'singleton', path, isAssigned } as const) : undefined
  walkBody(recorder, node, scope, recorder.frame.block)
}

function recordConstant(recorder: Recorder, node: ConstantWriteNode | ConstantPathWriteNode, path?: string): void {
  const made = madeClassOf(node.value)
  const nameRange = recorder.rangeOf(node instanceof ConstantWriteNode ? node.nameLoc : node.target.nameLoc)
  if (path === undefined) recorder.passThrough(recorder.lineOf(node.location))
  else if (made) {
    const { call, kind, superclass } = made
    const block = call.block instanceof BlockNode ? call.block : undefined
    const [start, end] = recorder.rangeOf(call.location)
    const madeBy = recorder.file.text.slice(start, block ? recorder.rangeOf(block.location)[0] : end).trim()
    const module = moduleAt(recorder, recorder.describe(node.location), { kind, path, nameRange, superclass, madeBy })
    if (!block) module.beside = recorder.queue.remarkOn(module.line)
    const body = { body: block?.body ?? null, location: node.location }
    walkBody(recorder, body, module, { origin: 'block', lexical: recorder.lexicalScope }, fieldsOf(recorder, made))
  } else {
    const valuePath = constantPathOf(node.value)
    const value = valuePath ?? recorder.textOf(node.value.location)
    const isPath = valuePath !== undefined
    recorder.add({
      ...recorder.describe(node.location),
      scope: recorder.lexicalScope,
      kind: 'constant',
      path,
      nameRange,
      value,
      isPath,
      beside: recorder.queue.remarkOn(recorder.lineOf(node.location)),
    })
  }
  recorder.skipThrough(recorder.lastLineOf(node.location))
}
