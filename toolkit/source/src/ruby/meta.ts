// Members that only a comment declares, because code that RDoc cannot follow defines them.
import type { Directive } from '@rdoc-markup/markup'
import { directiveOf, NO_FACTS } from '../comment-facts.js'
import type { Access, SourceComment } from '../types.js'
import type { WaitingComment } from './comments.js'
import { argumentsOf, nameLocationOf, nameOf } from './nodes.js'
import type { ReadComment, Recorder } from './recorder.js'

/** Each is the name of a call and of a directive. */
export const ATTRIBUTE_ACCESS: ReadonlyMap<string, Access> = new Map([
  ['attr', 'read'],
  ['attr_reader', 'read'],
  ['attr_writer', 'write'],
  ['attr_accessor', 'read-write'],
])

const KINDS = ['method', 'singleton-method', ...ATTRIBUTE_ACCESS.keys()]

/** `find` in `cart.find(name) -> item`. */
const calledName = (callSeq: string | null | undefined): string | undefined =>
  callSeq?.match(/^(?:\w+\.)?([^\s({]+)/)?.[1]

const LAX_DIRECTIVE = new RegExp(`^(##[\\s#]*?)\\r?\\n[ \\t]*# ?(${KINDS.join('|')}): *(\\S*) *(?=\\r?\\n|$)`)

export const isMetaComment = ({ file }: Recorder, { start, end }: SourceComment): boolean =>
  /^##[ \t]*(?:\r?\n|$)/.test(file.text.slice(start, end))

/** Takes `method: name`, which lacks its first colon, off the top of a `##` comment. */
function takeLaxDirective({ file }: Recorder, comment: SourceComment): Directive | undefined {
  const [whole, lead = '', name, value] = LAX_DIRECTIVE.exec(file.text.slice(comment.start, comment.end)) ?? []
  if (whole === undefined || name === undefined) return undefined
  comment.omitted = [[comment.start + lead.length, comment.start + whole.length]]
  if (comment.start + whole.length === comment.end) comment.isEmpty = true
  return { name, value: value || null }
}

/** Records what a comment that no definition took declares, and says whether there was anything. */
export function recordMetaMembers(recorder: Recorder, { comment, call }: WaitingComment, read: ReadComment): boolean {
  // A section has used the comment up.
  if (!read.comment && !comment.isEmpty) return false
  if (comment.tags?.some((tag) => tag === '!method' || tag === '!attribute')) return false
  const isMarked = isMetaComment(recorder, comment)
  const kind = directiveOf(read, ...KINDS) ?? (isMarked ? takeLaxDirective(recorder, comment) : undefined)
  if (call ? !isMarked : !kind) return !call && recordTomDocSignature(recorder, comment, read)
  const extent = call ? recorder.extentOf(call.location) : comment
  const description = recorder.description(extent, read, call ? recorder.queue.beside([extent.line]) : NO_FACTS)
  const names = kind?.value
    ? [{ name: kind.value, nameRange: recorder.file.rangeOf(kind.value, comment, `${kind.name}:`) }]
    : (call ? argumentsOf(call) : []).map((node) => ({
        name: nameOf(node),
        nameRange: recorder.rangeOf(nameLocationOf(node)),
      }))
  const isSingletonMethod = kind?.name === 'singleton-method'
  const member = {
    ...description,
    singleton: isSingletonMethod || recorder.inSingleton,
    visibility: isSingletonMethod ? 'public' : recorder.frame.visibility,
  } as const
  const access = kind && ATTRIBUTE_ACCESS.get(kind.name)
  if (access) {
    for (const { name, nameRange } of names)
      if (name) recorder.add({ ...member, kind: 'attribute', name, nameRange, access })
  } else {
    const name = names[0]?.name ?? calledName(directiveOf(read, 'call-seq')?.value) ?? 'unknown'
    const nameRange = names[0]?.name ? names[0].nameRange : undefined
    recorder.add({ ...member, kind: 'method', name, nameRange, parameters: description.parameters ?? '()' })
  }
  return true
}

/** TomDoc declares such a method with a `Signature` part, whose first line of code shows how it is called. */
function recordTomDocSignature(recorder: Recorder, comment: SourceComment, read: ReadComment): boolean {
  if ((comment.markup ?? recorder.markup) !== 'tomdoc') return false
  const { start, end } = comment
  const [, name] = /# Signature\r?\n[ \t]*#\r?\n[ \t]*# {2,}([^\s(]+)/.exec(recorder.file.text.slice(start, end)) ?? []
  if (name === undefined) return false
  const description = recorder.description(comment, read, NO_FACTS)
  recorder.add({ ...description, kind: 'method', name, singleton: recorder.inSingleton, visibility: 'public' })
  return true
}
