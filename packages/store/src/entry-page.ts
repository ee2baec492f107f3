import { withSignatures } from '@rdoc-markup/formatter'
import {
  type Block,
  createDocument,
  type Document,
  type Inline,
  type ListItem,
  textOf,
  walk,
} from '@rdoc-markup/markup'
import { callOf } from './calls.js'
import type { MemberData, ModuleData } from './data.js'
import type { DocumentedStore, StoreEntry } from './documented-store.js'
import { constantReference, splitMember } from './names.js'
import { code, heading, literal, nameList, paragraph, titled } from './page-parts.js'

const ATTRIBUTE_CALLS = { read: 'attr_reader', write: 'attr_writer', 'read-write': 'attr_accessor' }

/** The line of Ruby that stands for a member, where its comment gives no call-seq. */
function declarationOf(entry: StoreEntry): string | undefined {
  const { name } = splitMember(entry.name)
  if (entry.kind === 'method') return callOf(entry)
  if (entry.kind === 'attribute') return entry.access && `${ATTRIBUTE_CALLS[entry.access]} :${name}`
  const value = entry.value ?? entry.aliasOf
  return entry.kind === 'constant' && value ? `${name} = ${value}` : undefined
}

function textBlocks(entry: StoreEntry): Block[] {
  const { document } = entry
  const value = document.directives.some(({ name }) => name === 'call-seq') ? undefined : declarationOf(entry)
  return withSignatures(value ? { ...document, directives: [{ name: 'call-seq', value }] } : document).children
}

function notesOn({ kind, name, visibility = 'public', aliasOf, aliases = [] }: StoreEntry): Block[] {
  const mark = kind === 'constant' ? '' : splitMember(name).singleton ? '::' : '#'
  const naming = (words: string, names: readonly string[]): Block[] => {
    const children = names.flatMap((other, index): Inline[] => [literal(index > 0 ? ', ' : words), code(mark + other)])
    return names.length > 0 ? [{ type: 'paragraph', children: [...children, literal('.')] }] : []
  }
  return [
    ...(visibility === 'public' ? [] : [paragraph(literal(`This ${kind} is ${visibility}.`))]),
    ...naming('An alias for ', aliasOf === undefined ? [] : [aliasOf]),
    ...naming('Also aliased as ', aliases),
  ]
}

/** Those with a description get it beside their name, and the others are only listed. */
function constantsOf(module: ModuleData, store: DocumentedStore): Block[] {
  const described: ListItem[] = []
  const others: string[] = []
  for (const name of module.constants) {
    const blocks = store.entryFor(constantReference(module, name))?.document.children ?? []
    if (blocks.length === 0) others.push(name)
    else described.push({ type: 'listItem', children: [{ type: 'label', children: [code(name)] }, ...blocks] })
  }
  const list: Block[] = described.length > 0 ? [{ type: 'list', kind: 'note', children: described }] : []
  return [...list, ...nameList(others)]
}

function contentsOf(module: ModuleData, { sections = [] }: StoreEntry, store: DocumentedStore): Block[] {
  const named = (members: MemberData[], singleton: boolean): string[] =>
    members.filter((member) => member.singleton === singleton).map(({ name }) => (singleton ? '::' : '#') + name)
  return [
    ...sections.flatMap(({ title, document }) => titled(title, document.children)),
    ...titled('Includes', nameList(module.includes)),
    ...titled('Extends', nameList(module.extends ?? [])),
    ...titled('Constants', constantsOf(module, store)),
    ...titled('Attributes', nameList([...named(module.attributes, true), ...named(module.attributes, false)])),
    ...titled('Class methods', nameList(named(module.methods, true))),
    ...titled('Instance methods', nameList(named(module.methods, false))),
  ]
}

/** What the text's links lead to, where their labels do not tell: a reader in a terminal must look it up by name. */
function referencesIn(entry: StoreEntry, store: DocumentedStore): string[] {
  const names = new Set<string>()
  walk(entry.document, (node) => {
    if (node.type !== 'link' || node.bare || !node.url.startsWith('rdoc-ref:')) return
    const typed = node.url.slice('rdoc-ref:'.length).replace(/@[^@]+$/, '')
    const name = textOf(node).includes(typed) ? undefined : (store.resolve(typed, entry.context)?.name ?? typed)
    if (name && name !== entry.name) names.add(name)
  })
  return [...names]
}

/** How an entry's page differs from the plain one. */
export interface EntryPageOptions {
  /** The gem or Ruby that it comes from. */
  origin?: string | undefined
  /** Ends with the names that its links lead to, for output that shows only their labels. */
  listReferences?: boolean | undefined
}

/** An entry as ri shows it: its name, its signatures and text, and for a module its members. */
export function entryPage(entry: StoreEntry, store: DocumentedStore, options: EntryPageOptions = {}): Document {
  const seeAlso = options.listReferences ? titled('See also', nameList(referencesIn(entry, store))) : []
  if (entry.kind === 'page') return { ...entry.document, children: [...entry.document.children, ...seeAlso] }
  const module = entry.kind === 'class' || entry.kind === 'module' ? store.nameSource.module(entry.name) : undefined
  return createDocument([
    heading(1, module?.superclass ? `${entry.name} < ${module.superclass}` : entry.name),
    ...(options.origin ? [paragraph({ type: 'emphasis', children: [literal(`From ${options.origin}`)] })] : []),
    ...textBlocks(entry),
    ...notesOn(entry),
    ...(module ? contentsOf(module, entry, store) : []),
    ...seeAlso,
  ])
}
