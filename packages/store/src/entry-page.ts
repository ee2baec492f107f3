import { showTags, withSignatures } from '@rdoc-markup/formatter'
import { namesModule, REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { type Block, type Document, type Inline, textOf, walk, withCommas } from '@rdoc-markup/markup'
import { callOf, overloadsOf, shownBlocks } from './calls.js'
import type { ModuleData } from './data.js'
import type { DocumentedStore, StoreEntry } from './documented-store.js'
import { constantReference, splitMember } from './names.js'
import { groupsOf, type Listed, markedName } from './outline.js'
import { code, describedNames, heading, joinBlocks, literal, nameList, paragraph, titled } from './page-parts.js'

const ATTRIBUTE_CALLS = { read: 'attr_reader', write: 'attr_writer', 'read-write': 'attr_accessor' }

/** The line of Ruby that stands for a member, where its comment gives no call-seq. */
function declarationOf(entry: StoreEntry): string | undefined {
  const { name } = splitMember(entry.name)
  if (entry.access) return `${ATTRIBUTE_CALLS[entry.access]} :${name}`
  if (entry.kind === 'method') return callOf(entry)
  const value = entry.value ?? entry.aliasOf
  return entry.kind === 'constant' && value ? `${name} = ${value}` : undefined
}

/** How an entry is used, and its description. */
export function entryText(entry: StoreEntry): Block[] {
  const hasCallSeq = entry.document.directives.some(({ name }) => name === 'call-seq')
  const document = { ...entry.document, children: shownBlocks(entry.document.children, entry, !hasCallSeq) }
  const overloads = overloadsOf(entry).map(({ call }) => call)
  const value = hasCallSeq ? undefined : overloads.join('\n') || declarationOf(entry)
  return withSignatures(value ? { ...document, directives: [{ name: 'call-seq', value }] } : document).children
}

/** One short paragraph of what is known about a member besides its text. */
export function notesOn({
  kind,
  name,
  visibility = 'public',
  aliasOf,
  aliases = [],
  callsSuper,
  section,
}: StoreEntry): Block[] {
  const mark = splitMember(name).singleton ? '::' : '#'
  const named = (names: readonly string[]): Inline[] => withCommas(names.map((other) => code(mark + other)))
  const sentences: (Inline[] | false)[] = [
    visibility !== 'public' && [literal(`This ${kind} is ${visibility}`)],
    kind !== 'constant' && aliasOf !== undefined && [literal('An alias for '), ...named([aliasOf])],
    aliases.length > 0 && [literal('Also aliased as '), ...named(aliases)],
    callsSuper === true && [literal('Calls its superclass method')],
    section !== undefined && [literal(`In the section ${section}`)],
  ]
  const children = sentences.flatMap((words) => (words ? [literal(' '), ...words, literal('.')] : [])).slice(1)
  return children.length > 0 ? [{ type: 'paragraph', children }] : []
}

function membersOf({ constants, attributes, methods }: ModuleData): Listed[] {
  return [
    ...constants.map((shortName) => ({ kind: 'constant', shortName })),
    ...attributes.map(({ name, singleton }) => ({ kind: 'attribute', shortName: name, singleton })),
    ...methods.map(({ name, singleton }) => ({ kind: 'method', shortName: name, singleton })),
  ]
}

function contentsOf(module: ModuleData, { sections = [], mixins = [] }: StoreEntry, store: DocumentedStore): Block[][] {
  const comments = new Map(mixins.map(({ name, document }) => [name, document]))
  const ofMixin = (name: string): Document | undefined => comments.get(name)
  const ofConstant = (name: string): Document | undefined => store.entryFor(constantReference(module, name))?.document
  const listed = (members: Listed[]): Block[] =>
    members[0]?.kind === 'constant'
      ? describedNames(
          members.map(({ shortName }) => shortName),
          ofConstant,
        )
      : nameList(members.map(markedName))
  return [
    ...sections.map(({ title, document }) => titled(title, showTags(document.children))),
    titled('Prepends', describedNames(module.prepends ?? [], ofMixin)),
    titled('Includes', describedNames(module.includes, ofMixin)),
    titled('Extends', describedNames(module.extends ?? [], ofMixin)),
    ...groupsOf(membersOf(module)).map(({ title, members }) => titled(title, listed(members))),
  ]
}

/** What the text's links lead to, where their labels do not tell: a reader in a terminal must look it up by name. */
function referencesIn(entry: StoreEntry, store: DocumentedStore): string[] {
  const names = new Set<string>()
  walk(entry.document, (node) => {
    if (node.type !== 'link' || node.bare || !node.url.startsWith(REFERENCE_SCHEME)) return
    const typed = node.url.slice(REFERENCE_SCHEME.length).replace(/@[^@]+$/, '')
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
  if (entry.kind === 'page')
    return { ...entry.document, children: joinBlocks([entry.document.children, seeAlso]).children }
  const module = namesModule(entry) ? store.nameSource.module(entry.name) : undefined
  return joinBlocks([
    [heading(1, module?.superclass ? `${entry.name} < ${module.superclass}` : entry.name)],
    options.origin ? [paragraph({ type: 'emphasis', children: [literal(`From ${options.origin}`)] })] : [],
    entryText(entry),
    notesOn(entry),
    ...(module ? contentsOf(module, entry, store) : []),
    seeAlso,
  ])
}
