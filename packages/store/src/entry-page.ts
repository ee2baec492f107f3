import { withSignatures } from '@rdoc-markup/formatter'
import type { Block, Document, Inline } from '@rdoc-markup/markup'
import type { MemberData } from './data.js'
import type { RiEntry, RiStore } from './ri/ri-store.js'

const heading = (level: number, value: string): Block => ({
  type: 'heading',
  level,
  children: [{ type: 'text', value, literal: true }],
})

function section(title: string, names: string[]): Block[] {
  const children = names
    .flatMap((value): Inline[] => [
      { type: 'text', value: ', ' },
      { type: 'code', value },
    ])
    .slice(1)
  return names.length > 0 ? [heading(2, title), { type: 'paragraph', children }] : []
}

function membersOf(entry: RiEntry, store: RiStore): Block[] {
  const module = entry.name === entry.context ? store.module(entry.name) : undefined
  if (!module) return []
  const named = (members: MemberData[], singleton: boolean): string[] =>
    members.filter((member) => member.singleton === singleton).map(({ name }) => (singleton ? '::' : '#') + name)
  return [
    ...section('Ancestors', [...module.includes, ...(module.superclass ? [module.superclass] : [])]),
    ...section('Constants', module.constants),
    ...section('Attributes', [...named(module.attributes, true), ...named(module.attributes, false)]),
    ...section('Class methods', named(module.methods, true)),
    ...section('Instance methods', named(module.methods, false)),
  ]
}

/** An entry as ri shows it: its name, its signatures and text, and for a module its members. */
export function entryPage(entry: RiEntry, store: RiStore): Document {
  if (entry.kind === 'page') return entry.document
  const document = withSignatures(entry.document)
  return {
    ...document,
    signatures: [],
    children: [heading(1, entry.name), ...document.children, ...membersOf(entry, store)],
  }
}
