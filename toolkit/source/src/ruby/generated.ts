// Records the members that a call such as `delegate` or `Struct.new` makes.
import {
  ArrayNode,
  AssocNode,
  BlockNode,
  BlockParametersNode,
  type CallNode,
  KeywordHashNode,
  type Node,
  SplatNode,
} from '@ruby/prism/src/nodes.js'
import type { Access } from '../types.js'
import { type Call, GENERATORS } from './generators.js'
import { isMetaComment } from './meta.js'
import { argumentsOf, isMethodName, nameLocationOf, nameOf } from './nodes.js'
import type { Description, Frame, Recorder } from './recorder.js'

/** The nodes themselves, with `[:a, :b]` and `*%i[a b]` opened. */
const listed = (node: Node): Node[] => {
  const inner = node instanceof SplatNode ? node.expression : node
  return inner instanceof ArrayNode ? inner.elements : [node]
}

const startsLine = (recorder: Recorder, { location }: Node): boolean =>
  recorder.file.startsLine(recorder.rangeOf(location)[0])

function literalsOf(recorder: Recorder, node: CallNode): Call & { nodes: Node[] } {
  const all = argumentsOf(node)
  const plain = all.filter((each) => !(each instanceof KeywordHashNode)).flatMap(listed)
  const pairs = all
    .flatMap((each) => (each instanceof KeywordHashNode ? each.elements : []))
    .filter((each) => each instanceof AssocNode)
  const keys = pairs.flatMap(({ key }) => listed(key))
  const options = pairs.map(
    ({ key, value }) => [nameOf(key) ?? '', nameOf(value) ?? recorder.textOf(value.location)] as const,
  )
  return {
    names: plain.map(nameOf),
    options: new Map(options),
    keys: keys.flatMap((key) => nameOf(key) ?? []),
    nodes: [...plain, ...keys],
  }
}

/** A `##` comment still declares what RDoc takes from it, and the other members share its text. */
function descriptionOf(recorder: Recorder, { location }: CallNode): Description {
  const line = recorder.lineOf(location)
  const waiting = recorder.queue.peek()
  if (waiting?.target !== line || !isMetaComment(recorder, waiting.comment)) return recorder.describe(location)
  recorder.passThrough(line)
  const description = recorder.describe(location)
  const { comment } = waiting
  return { ...description, comment, hidden: description.hidden ?? (comment.role === 'nodoc' ? 'nodoc' : undefined) }
}

function parametersOf(recorder: Recorder, { block }: CallNode): string {
  if (!(block instanceof BlockNode)) return ''
  const list = block.parameters instanceof BlockParametersNode ? block.parameters.parameters : null
  return `(${list ? recorder.textOf(list.location) : ''})`
}

/** What has come before in a body can turn a call to the singleton. */
function meaningOf(name: string, { hasSingleForwardable, makesModuleFunctions }: Frame): string {
  if (makesModuleFunctions && name === 'define_method') return 'define_singleton_method'
  return hasSingleForwardable ? name.replace(/^def_(?=delegator)/, 'def_single_') : name
}

export function recordGenerated(recorder: Recorder, node: CallNode): void {
  const { frame, inSingleton } = recorder
  const generator = frame.scope && GENERATORS.get(meaningOf(node.name, frame))
  if (!generator) return
  const call = literalsOf(recorder, node)
  const made = generator(call).filter((each) => isMethodName(each.name) && !(inSingleton && each.singleton))
  if (made.length === 0) return
  const description = descriptionOf(recorder, node)
  const nodes = new Map(call.nodes.toReversed().map((each) => [nameOf(each), each]))
  // A name on a line of its own may have its own comment.
  const own = new Map(
    call.nodes
      .filter((each) => startsLine(recorder, each))
      .map((each) => [nameOf(each), recorder.describe(each.location).comment]),
  )
  for (const { source, access, visibility = 'public', singleton = false, ...rest } of made) {
    const member = {
      ...description,
      ...rest,
      comment: own.get(source) ?? description.comment,
      nameRange: source === rest.name ? recorder.rangeOf(nameLocationOf(nodes.get(source) ?? node)) : undefined,
      singleton: singleton || inSingleton,
      visibility: visibility === 'current' ? frame.visibility : visibility,
      origin: 'generated',
    } as const
    const parameters = description.parameters ?? parametersOf(recorder, node)
    recorder.add(access ? { ...member, kind: 'attribute', access } : { ...member, kind: 'method', parameters })
  }
  recorder.skipThrough(recorder.lastLineOf(node.location))
}

/** The members of a `Struct` or a `Data`. One that starts a line may have a comment. A string is the name of the class. */
export function recordFields(recorder: Recorder, node: CallNode, access: Access): void {
  for (const field of argumentsOf(node).flatMap(listed)) {
    const name = nameOf(field)
    if (name === undefined || /^[A-Z]/.test(name) || !isMethodName(name)) continue
    recorder.add({
      ...(startsLine(recorder, field)
        ? recorder.describe(field.location)
        : { ...recorder.extentOf(field.location), scope: recorder.frame.scope, hidden: recorder.hiding }),
      ...{ kind: 'attribute', name, access, singleton: false, visibility: 'public', origin: 'generated' },
      nameRange: recorder.rangeOf(nameLocationOf(field)),
    })
  }
}
