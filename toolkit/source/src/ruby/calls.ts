// The calls that define or change members, such as `attr_reader` and `private`.

import { CallNode, DefNode, type Node, SelfNode } from '@ruby/prism/src/nodes.js'
import type { Access, MixinDefinition, Visibility, VisibilityChange } from '../types.js'
import { MEMBER_VISIBILITIES } from '../visibility.js'
import { recordGenerated } from './generated.js'
import { GENERATORS } from './generators.js'
import { ATTRIBUTE_ACCESS } from './meta.js'
import { allArguments, argumentsOf, constantPathOf, nameLocationOf, nameOf, symbolOf } from './nodes.js'
import type { Recorder } from './recorder.js'

type CallReader = (recorder: Recorder, call: CallNode) => void

function attributes(access: Access): CallReader {
  return (recorder, call) => {
    const names = allArguments(call, symbolOf)
    if (names.length === 0) {
      recordGenerated(recorder, call)
      return
    }
    const { inSingleton: singleton, frame } = recorder
    const member = { ...recorder.describe(call.location), singleton, visibility: frame.visibility, access }
    member.beside = recorder.queue.remarkOn(member.line)
    argumentsOf(call).forEach((node, index) => {
      const nameRange = recorder.rangeOf(nameLocationOf(node))
      recorder.add({ ...member, kind: 'attribute', name: names[index] as string, nameRange })
    })
  }
}

export const isOnSingletonClass = ({ receiver }: CallNode): boolean =>
  receiver instanceof CallNode &&
  receiver.name === 'singleton_class' &&
  (!receiver.receiver || receiver.receiver instanceof SelfNode)

/** As in `singleton_class.attr_reader :a`. */
export function recordOnSingletonClass(recorder: Recorder, call: CallNode): void {
  const [access, count] = [ATTRIBUTE_ACCESS.get(call.name), recorder.definitions.length]
  if (access && recorder.frame.scope && !recorder.inSingleton) attributes(access)(recorder, call)
  for (const each of recorder.definitions.slice(count))
    if (each.kind === 'attribute') Object.assign(each, { singleton: true, visibility: 'public', origin: 'generated' })
}

function mixins(kind: MixinDefinition['kind']): CallReader {
  return (recorder, call) => {
    const paths = allArguments(call, constantPathOf)
    if (kind === 'extend' && paths.includes('SingleForwardable')) recorder.frame.hasSingleForwardable = true
    // What a singleton class includes, its class is extended with. What it is extended with has no place on a page.
    if (paths.length === 0 || (recorder.inSingleton && kind === 'extend')) return
    const description = recorder.describe(call.location)
    for (const path of paths) recorder.add({ ...description, kind: recorder.inSingleton ? 'extend' : kind, path })
  }
}

export function recordAlias(recorder: Recorder, node: Node, names: Node[]): void {
  const [name, original] = names.map(nameOf)
  if (name === undefined || original === undefined || names.length > 2) return
  const nameRange = recorder.rangeOf(nameLocationOf(names[0] as Node))
  recorder.add({
    ...recorder.describe(node.location),
    kind: 'alias',
    name,
    nameRange,
    original,
    singleton: recorder.inSingleton,
  })
}

/** The symbols that a call names, or the one `def` that it is given, which must be on `self` just if `onSelf`. */
function namedMethods(call: CallNode, onSelf: boolean): string[] {
  const [first, second] = argumentsOf(call)
  if (!(first instanceof DefNode) || second) return allArguments(call, nameOf)
  return (onSelf ? first.receiver instanceof SelfNode : first.receiver === null) ? [first.name] : []
}

function change(target: VisibilityChange['target'], visibility: Visibility): CallReader {
  return (recorder, call) => {
    const { frame, inSingleton } = recorder
    if (inSingleton && target !== 'method') return
    if (target === 'method' && call.arguments_ === null) frame.visibility = visibility
    if (call.arguments_ === null && target !== 'constant') frame.makesModuleFunctions = target === 'module-function'
    const names = namedMethods(call, target === 'singleton-method')
    if (names.length === 0) return
    recorder.add({
      ...recorder.extentOf(call.location),
      kind: 'visibility',
      scope: frame.scope,
      target: inSingleton ? 'singleton-method' : target,
      names,
      visibility,
      hidden: recorder.hiding,
    })
  }
}

/** `private attr_reader :a` is about what its argument has defined, which is all from `start` on. */
export function passVisibility({ definitions }: Recorder, call: CallNode, start: number): void {
  const visibility = MEMBER_VISIBILITIES.find((name) => name === call.name)
  if (!visibility || argumentsOf(call)[0] instanceof DefNode) return
  for (const each of definitions.slice(start))
    if (each.kind === 'method' || each.kind === 'attribute') each.visibility = visibility
}

export const CALL_READERS: ReadonlyMap<string, CallReader> = new Map([
  ...Array.from(GENERATORS.keys(), (name): [string, CallReader] => [name, recordGenerated]),
  ...Array.from(ATTRIBUTE_ACCESS, ([name, access]): [string, CallReader] => [name, attributes(access)]),
  ['include', mixins('include')],
  ['extend', mixins('extend')],
  ['prepend', mixins('prepend')],
  ['alias_method', (recorder, call) => recordAlias(recorder, call, argumentsOf(call))],
  ['public', change('method', 'public')],
  ['protected', change('method', 'protected')],
  ['private', change('method', 'private')],
  ['public_class_method', change('singleton-method', 'public')],
  ['private_class_method', change('singleton-method', 'private')],
  ['public_constant', change('constant', 'public')],
  ['private_constant', change('constant', 'private')],
  ['module_function', change('module-function', 'private')],
])
