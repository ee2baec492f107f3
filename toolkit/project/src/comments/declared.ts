// The members that `@!method`, `@!attribute` and their older spellings declare.
import type { Block, Tag } from '@rdoc-markup/markup'
import { type Access, METHOD_NAME } from '@rdoc-markup/source'

export type Declared = { name: string; isOnSelf: boolean; body: Block[] } & (
  | { kind: 'method'; parameters: string | undefined; yields: string | undefined }
  | { kind: 'attribute'; access: Access }
)

const OLD_ATTRIBUTES = new Map<string, Access>([
  ['attr', 'read-write'],
  ['attr_reader', 'read'],
  ['attr_writer', 'write'],
])
const ACCESS = new Map<string | undefined, Access>([
  ['r', 'read'],
  ['w', 'write'],
])

const RECEIVER = /^(?:def +)?(?:(self\.|[A-Z][\w:]*\.|\.)|[\w:]*#|:)?/
const BLOCK = /\{ *(?:\|([^|]*)\|)?[^{}|]*\}$/

export const declares = (tag: string): boolean => tag === '!method' || tag === '!attribute' || OLD_ATTRIBUTES.has(tag)

/** `(a, b) { |item| ... }`, or the same without parentheses. */
function callIn(typed: string): { parameters: string | undefined; yields: string | undefined } {
  const block = /^(?:\(.*\) *)?\{/.test(typed) ? BLOCK.exec(typed) : null
  const list = typed.slice(0, block?.index).trim()
  return {
    parameters: list === '' ? undefined : list.startsWith('(') ? list : `(${list})`,
    yields: block ? (block[1] ?? '') : undefined,
  }
}

/** What a tag declares. Without a name of its own it is about the code below it, which is called `fallback`. */
export function declaredBy(node: Tag, fallback: string | undefined): Declared | undefined {
  const { tag, name: typed = fallback ?? '', types, children, position } = node
  const [receiver = '', self] = RECEIVER.exec(typed) ?? []
  const name = METHOD_NAME.exec(typed.slice(receiver.length))?.[0]
  if (name === undefined) return undefined
  const member = { name, isOnSelf: self !== undefined, body: children }
  if (tag === '!method')
    return { ...member, kind: 'method', ...callIn(typed.slice(receiver.length + name.length).trim()) }
  const attribute = { ...member, kind: 'attribute', name: name.replace(/=$/, '') } as const
  const access = OLD_ATTRIBUTES.get(tag)
  if (!access) return { ...attribute, access: ACCESS.get(types?.[0]) ?? 'read-write' }
  return { ...attribute, access, body: types ? [{ type: 'tag', tag: 'return', types, children, position }] : children }
}
