// Calls in the body of a class, and comments that no definition takes. YARD's tags and macros can make members of both.
import { type CallNode, SelfNode } from '@ruby/prism/src/nodes.js'
import { directiveOf, modifiersOf, NO_FACTS } from '../comment-facts.js'
import type { Statement } from '../types.js'
import type { WaitingComment } from './comments.js'
import { recordMetaMembers } from './meta.js'
import { argumentsOf, nameLocationOf, nameOf } from './nodes.js'
import type { ReadComment, Recorder } from './recorder.js'

function callOf(recorder: Recorder, call: CallNode | undefined): Statement['call'] {
  if (!call || (call.receiver && !(call.receiver instanceof SelfNode))) return undefined
  const nodes = argumentsOf(call)
  const [first] = nodes
  return {
    name: call.name,
    arguments: nodes.map((node) => nameOf(node) ?? recorder.textOf(node.location)),
    nameRange: first && nameOf(first) !== undefined ? recorder.rangeOf(nameLocationOf(first)) : undefined,
  }
}

export function recordStatement(recorder: Recorder, node: CallNode | undefined, read: ReadComment = NO_FACTS): void {
  const { frame, inSingleton } = recorder
  const { comment: remark } = read
  const call = frame.scope && callOf(recorder, node)
  const extent = call && node ? recorder.extentOf(node.location) : remark?.tags && remark
  if (!extent) return
  const { start, end, line } = extent
  const hidden = recorder.hiding ?? modifiersOf(recorder.queue.beside([line]).directives).hidden
  const { scope, visibility } = frame
  recorder.add({ kind: 'statement', start, end, line, scope, call, remark, hidden, visibility, singleton: inSingleton })
}

export function recordUntaken(recorder: Recorder, waiting: WaitingComment, read: ReadComment): void {
  if (waiting.comment !== recorder.queue.first && recordMetaMembers(recorder, waiting, read)) return
  recorder.frame.category = directiveOf(read, 'category')?.value || recorder.frame.category
  recordStatement(recorder, waiting.call, read)
}
