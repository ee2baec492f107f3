// The calls that define or change members, such as `attr_reader` and `private`.
import { type CallNode, DefNode, type Node, SelfNode } from '@ruby/prism/src/nodes.js'
import type { Access, Visibility, VisibilityChange } from '../types.js'
import { ATTRIBUTE_ACCESS } from './meta.js'
import { allArguments, argumentsOf, constantPathOf, nameLocationOf, symbolOf } from './nodes.js'
import type { Recorder } from './recorder.js'

type CallReader = (recorder: Recorder, call: CallNode) => void

function attributes(access: Access): CallReader {
  return (recorder, call) => {
    const names = allArguments(call, symbolOf)
    if (names.length === 0) return
    const { inSingleton: singleton, frame } = recorder
    const member = { ...recorder.describe(call.location), singleton, visibility: frame.visibility, access }
    argumentsOf(call).forEach((node, index) => {
      recorder.add({
        ...member,
        kind: 'attribute',
        name: names[index] as string,
        nameRange: recorder.rangeOf(nameLocationOf(node)),
      })
    })
  }
}

function mixins(kind: 'include' | 'extend'): CallReader {
  return (recorder, call) => {
    const paths = allArguments(call, constantPathOf)
    // What a singleton class includes, its class is extended with. What it is extended with has no place on a page.
    if (paths.length === 0 || (recorder.inSingleton && kind === 'extend')) return
    const description = recorder.describe(call.location)
    for (const path of paths) recorder.add({ ...description, kind: recorder.inSingleton ? 'extend' : kind, path })
  }
}

export function recordAlias(recorder: Recorder, node: Node, names: Node[]): void {
  const [name, original] = names.map(symbolOf)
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
  if (!(first instanceof DefNode) || second) return allArguments(call, symbolOf)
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
      hidden: frame.documenting === 'on' ? undefined : 'stopdoc',
    })
  }
}

export const CALL_READERS: ReadonlyMap<string, CallReader> = new Map([
  ...Array.from(ATTRIBUTE_ACCESS, ([name, access]): [string, CallReader] => [name, attributes(access)]),
  ['include', mixins('include')],
  ['extend', mixins('extend')],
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
