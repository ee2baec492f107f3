// Lays an entry out as a Document, for a terminal, a hover or any other formatter.
import { showTags } from '@rdoc-markup/formatter'
import { namesModule, REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { type Block, type Document, type Inline, textOf, walk, withCommas } from '@rdoc-markup/markup'
import { callsOf } from './calls.js'
import { type ClassPage, classPageOf, type Listed, markedName } from './class-page.js'
import type { ModuleData } from './data.js'
import { ACCESS_WORDS, fitsBesideName, levelShift, relativesOf, shownBlocks } from './description.js'
import type { DocumentedStore, StoreEntry } from './documented-store.js'
import { constantReference, splitMember } from './names.js'
import { code, describedNames, heading, joinBlocks, literal, nameList, paragraph, titled } from './page-parts.js'

const ATTRIBUTE_CALLS = { read: 'attr_reader', write: 'attr_writer', 'read-write': 'attr_accessor' }

const codeBlock = (language: string, lines: readonly string[]): Block[] =>
  lines.length > 0 ? [{ type: 'verbatim', language, value: lines.join('\n') }] : []

/** The lines of Ruby that stand for a member. */
function usesOf(entry: StoreEntry): string[] {
  const { name } = splitMember(entry.name)
  if (entry.kind === 'method') return callsOf(entry)
  if (entry.access) return [`${ATTRIBUTE_CALLS[entry.access]} :${name}`]
  const value = entry.value ?? entry.aliasOf
  return entry.kind === 'constant' && value ? [`${name} = ${value}`] : []
}

/** How an entry is used, and its description. */
export function entryText(entry: StoreEntry, uses = usesOf(entry)): Block[] {
  const { document } = entry
  return [...codeBlock('ruby', uses), ...codeBlock('rbs', document.signatures), ...shownBlocks(document, entry)]
}

/** One short paragraph of what is known about a member besides its text. */
export function notesOn(entry: StoreEntry): Block[] {
  const { kind, visibility = 'public', callsSuper, section } = entry
  const sentences: (Inline[] | false)[] = [
    visibility !== 'public' && [literal(`This ${kind} is ${visibility}`)],
    ...(kind === 'constant' ? [] : relativesOf(entry)).map(({ words, names }) => [
      literal(`${words} `),
      ...withCommas(
        names.map(([, full]) =>
          code(full.slice(2).replace(`${entry.context}#`, '#').replace(`${entry.context}::`, '::')),
        ),
      ),
    ]),
    callsSuper === true && [literal('Calls its superclass method')],
    section !== undefined && [literal(`In the section ${section}`)],
  ]
  const children = sentences.flatMap((words) => (words ? [literal(' '), ...words, literal('.')] : [])).slice(1)
  return children.length > 0 ? [{ type: 'paragraph', children }] : []
}

/** Blocks of a document, with their headings below one of this level. */
function below(level: number, document: Document, blocks = showTags(document.children)): Block[] {
  const shift = levelShift(document, level + 1)
  return blocks.map((block) => (block.type === 'heading' ? { ...block, level: block.level + shift } : block))
}

/** What follows the description of a class or module. `listed` gives the members of one group. */
function contentsOf<Member extends Listed>(
  { relations, mixins, parts }: ClassPage<StoreEntry, Member>,
  listed: (members: Member[], level: number) => Block[][],
): Block[][] {
  const comments = new Map(mixins.flatMap(({ names, mixin }) => names.map((name) => [name, mixin.document])))
  return [
    ...relations.map(([relation, names]) =>
      relation === 'Inherits'
        ? []
        : titled(
            relation,
            describedNames(names, (name) => comments.get(name)),
          ),
    ),
    ...parts.flatMap(({ section, groups }) => [
      ...(section ? [[heading(2, section.title)], below(2, section.document)] : []),
      ...groups.flatMap(({ title, members }) => [
        [heading(section ? 3 : 2, title)],
        ...listed(members, section ? 4 : 3),
      ]),
    ]),
  ]
}

/** A member under a heading of its own. One call is that heading, and several stand below it. */
function memberInFull(member: StoreEntry, level: number, sharedWith: string | undefined): Block[][] {
  const { kind, value, access, aliasOf, document } = member
  const { name } = splitMember(member.name)
  const [call = name, ...more] = kind === 'method' ? callsOf(member) : []
  const title = [code(value && fitsBesideName(value) ? `${name} = ${value}` : more.length > 0 ? name : call)]
  const calls = more.length > 0 ? [call, ...more] : []
  const see = sharedWith === undefined || aliasOf ? [] : [paragraph(literal('See '), code(sharedWith), literal('.'))]
  return [
    [{ type: 'heading', level, children: access ? [...title, literal(` (${ACCESS_WORDS[access]})`)] : title }],
    sharedWith === undefined ? below(level, document, entryText(member, calls)) : [...codeBlock('ruby', calls), ...see],
    notesOn({ ...member, section: undefined }),
  ]
}

/** A class or module with all its members. `sharedWith` names the member that shows another's text, if one does. */
export function pageInFull<Member extends StoreEntry & Listed>(
  page: ClassPage<StoreEntry, Member>,
  sharedWith: (member: Member) => string | undefined,
): Block[][] {
  const { kind, name, document } = page.module
  const [superclass = 'Object'] = page.relations.find(([relation]) => relation === 'Inherits')?.[1] ?? []
  return [
    [heading(1, `${kind} ${name}${/^(?:Basic)?Object$/.test(superclass) ? '' : ` < ${superclass}`}`)],
    below(1, document, entryText(page.module)),
    ...contentsOf(page, (members, level) =>
      members.flatMap((member) => memberInFull(member, level, sharedWith(member))),
    ),
  ]
}

/** Only the names of a module's members, because in ri data each has a file of its own. */
function contentsInBrief(module: ModuleData, entry: StoreEntry, store: DocumentedStore): Block[][] {
  const { constants, attributes, methods } = module
  const members: Listed[] = [
    ...constants.map((shortName) => ({ kind: 'constant', shortName })),
    ...attributes.map(({ name, singleton }) => ({ kind: 'attribute', shortName: name, singleton })),
    ...methods.map(({ name, singleton }) => ({ kind: 'method', shortName: name, singleton })),
  ]
  const ofConstant = (name: string): Document | undefined => store.entryFor(constantReference(module, name))?.document
  const sections = entry.sections?.filter(({ document }) => document.children.length > 0)
  return contentsOf(classPageOf({ ...entry, sections }, members, store.hierarchy), (group) => [
    group[0]?.kind === 'constant'
      ? describedNames(
          group.map(({ shortName }) => shortName),
          ofConstant,
        )
      : nameList(group.map(markedName)),
  ])
}

/** What the text's links lead to, where their labels do not tell: a reader in a terminal must look it up by name. */
function referencesIn(entry: StoreEntry, store: DocumentedStore): string[] {
  const names = new Set<string>()
  walk(entry.document, (node) => {
    if (node.type !== 'link' || node.bare || !node.url.startsWith(REFERENCE_SCHEME)) return
    const typed = node.url.slice(REFERENCE_SCHEME.length).replace(/@[^@]+$/, '')
    const context = node.origin?.context ?? entry.context
    const name = textOf(node).includes(typed) ? undefined : (store.resolve(typed, context)?.name ?? typed)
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
    ...(module ? contentsInBrief(module, entry, store) : []),
    seeAlso,
  ])
}
