import { BlockNode, CallNode, type Node, StatementsNode } from '@ruby/prism/src/nodes.js'
import { constantPathOf } from './nodes.js'
import type { Recorder } from './recorder.js'

const oneLine = (text: string): string =>
  text
    .replace(/#[^\n]*/g, '')
    .replace(/\s+/g, ' ')
    .trim()

/** What a `sig` says, as `(cents: Integer) -> void`. Its types stay as they are written. */
export function sorbetSignatureOf(recorder: Recorder, { name, receiver, block }: CallNode): string | undefined {
  if (name !== 'sig' || !(block instanceof BlockNode)) return undefined
  if (receiver && !constantPathOf(receiver)?.endsWith('T::Sig::WithoutRuntime')) return undefined
  const parts = new Map<string, string>()
  let node: Node | null | undefined = block.body instanceof StatementsNode ? block.body.body[0] : null
  for (; node instanceof CallNode; node = node.receiver)
    parts.set(node.name, node.arguments_ ? oneLine(recorder.textOf(node.arguments_.location)) : node.name)
  const result = parts.get('returns') ?? parts.get('void')
  return result && `(${parts.get('params') ?? ''}) -> ${result}`
}
