// What is shown below an entry's name, in any format.
import { showTags, tagsIn, wordOf } from '@rdoc-markup/formatter'
import { type Block, type Document, type Tag, textOf } from '@rdoc-markup/markup'
import type { StoreEntry } from './documented-store.js'
import { splitMember } from './names.js'
import { parameterName, parametersIn } from './parameters.js'

export const ACCESS_WORDS = { read: 'read only', write: 'write only', 'read-write': 'read and write' }

/** A longer value is an implementation, and would bury the constant's description. */
const LONGEST_VALUE = 60

export const fitsBesideName = (value: string): boolean => value.length <= LONGEST_VALUE && !value.includes('\n')

/** A `@param` gets the default that the signature has. */
function withDefaults(blocks: Block[], signature: string): Block[] {
  const defaults = new Map(parametersIn(signature).map((each) => [parameterName(each.name), each.default]))
  return blocks.map((block) => {
    if (block.type !== 'tag') return block
    if (block.tag === 'overload') return { ...block, children: withDefaults(block.children, block.name ?? '') }
    return block.tag === 'param' ? { ...block, default: defaults.get(parameterName(block.name ?? '')) } : block
  })
}

const hasCallSeq = ({ directives }: Document): boolean => directives.some(({ name }) => name === 'call-seq')

/** The blocks of an entry's text with their tags shown, as they stand below its calls. */
export function shownBlocks(document: Document, { kind, parameters = '' }: StoreEntry): Block[] {
  const { children } = document
  if (tagsIn(children).length === 0) return children
  return showTags(withDefaults(children, parameters), kind === 'method' && !hasCallSeq(document))
}

function badgeOf(node: Tag): string | undefined {
  if (node.tag === 'deprecated' || node.tag === 'abstract') return node.tag
  return node.tag === 'private' || (node.tag === 'api' && wordOf(node) === 'private') ? 'private API' : undefined
}

/** The few words that stand beside a name. */
export function badgesOf({ kind, name, visibility = 'public', access, document }: StoreEntry): string[] {
  return [
    ...new Set(tagsIn(document.children).flatMap((node) => badgeOf(node) ?? [])),
    ...(visibility === 'public' ? [] : [visibility]),
    ...(kind === 'attribute' && splitMember(name).singleton ? ['class'] : []),
    ...(access ? [ACCESS_WORDS[access]] : []),
  ]
}

/** As `shownBlocks`, for an output that has badges. It leaves out what those and the calls say already. */
export function blocksBelowBadges(document: Document, owner: StoreEntry): Block[] {
  const hasResult = !hasCallSeq(document) && (owner.kind === 'attribute' || owner.kind === 'method')
  const isLoneResult =
    hasResult && tagsIn(document.children, 'return').length === 1 && tagsIn(document.children, 'overload').length === 0
  // An attribute often has no description but its `@return`.
  const isUndescribed = owner.kind === 'attribute' && document.children.every(({ type }) => type === 'tag')
  const children = document.children.flatMap((block) => {
    if (block.type !== 'tag') return block
    const isAllText = isUndescribed || block.children.length === 0
    if (block.tag === 'return' && isLoneResult && isAllText && !block.from) return block.children
    return badgeOf(block) !== undefined && textOf(block) === (block.tag === 'api' ? 'private' : '') ? [] : block
  })
  return shownBlocks({ ...document, children }, owner)
}

/** Other entries that a member is tied to, under the words that lead to them. */
export interface Relatives {
  words: string
  /** Each as it is shown, and as `lookup` takes it. */
  names: [shown: string, full: string][]
}

export function relativesOf(member: StoreEntry): Relatives[] {
  const { kind, context, inheritedFrom, embeddedFrom, aliasOf, aliases = [] } = member
  const mark = splitMember(embeddedFrom ?? member.name).singleton ? '::' : '#'
  const whole = (name: string | undefined): Relatives['names'] => (name === undefined ? [] : [[name, `::${name}`]])
  const beside = (names: readonly string[]): Relatives['names'] =>
    names.map((name) => [name, `::${context}${mark}${name}`])
  return [
    { words: 'From', names: whole(embeddedFrom) },
    { words: 'Description inherited from', names: whole(inheritedFrom) },
    { words: 'Alias for', names: kind === 'constant' || aliasOf === undefined ? whole(aliasOf) : beside([aliasOf]) },
    { words: 'Also aliased as', names: beside(aliases) },
  ].filter(({ names }) => names.length > 0)
}

/** What to add to the level of each heading, so that a document's highest has this one. */
export function levelShift({ children }: Document, topLevel: number): number {
  return topLevel - children.reduce((top, block) => (block.type === 'heading' ? Math.min(top, block.level) : top), 6)
}
