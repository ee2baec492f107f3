// What stands around a member's description, in either format.
import { tagsIn, wordOf } from '@rdoc-markup/formatter'
import { type Block, type Document, type Tag, textOf } from '@rdoc-markup/markup'
import { ACCESS_WORDS, type Entry, fitsBesideName, type Project, sourceUrl } from '@rdoc-markup/project'
import { markedName, shownBlocks } from '@rdoc-markup/store'

export interface Code {
  value: string
  language?: string | undefined
}

/** Where a method's code stands. With a `url` from `webcvs`, a page links to it and leaves the code out. */
interface Source {
  /** From the root. */
  path: string
  line: number
  url: string | undefined
}

/** An alias has none of its own. */
export function sourceOf(project: Project, { kind, code, aliasOf }: Entry): Source | undefined {
  if (!code || kind !== 'method' || aliasOf !== undefined) return undefined
  const { path } = project.fileOf(code)
  return { path, line: code.line, url: sourceUrl(project.settings.webcvs, path, code.line) }
}

/** Code that starts in the middle of a line, moved to the left edge. Its last line, such as `end`, shows how far. */
function flushLeft(code: string): string {
  const [first = '', ...rest] = code.split(/\r?\n/)
  const margin = /^[ \t]*/.exec(rest.at(-1) ?? '')?.[0] ?? ''
  return [first, ...rest.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))].join('\n')
}

/** A constant's long value, or a method's source unless that is linked. */
export function cutOutCode(project: Project, member: Entry): Code | undefined {
  const source = sourceOf(project, member)
  const { text, kind } = project.fileOf(member.code ?? member)
  const value = source ? text.slice(member.code?.start, member.code?.end) : member.value
  if (!value || (source ? source.url : fitsBesideName(value))) return undefined
  return { value: flushLeft(value), language: kind }
}

function badgeOf(node: Tag): string | undefined {
  if (node.tag === 'deprecated' || node.tag === 'abstract') return node.tag
  return node.tag === 'private' || (node.tag === 'api' && wordOf(node) === 'private') ? 'private API' : undefined
}

/** A comment as it stands below its owner's name, without what the badges and the signature there say already. */
export function blocksBelowName({ children, directives }: Document, owner: Entry): Block[] {
  const isSigned = !directives.some(({ name }) => name === 'call-seq')
  const hasResult = isSigned && (owner.kind === 'attribute' || owner.kind === 'method')
  const isLoneResult = hasResult && tagsIn(children, 'return').length === 1 && tagsIn(children, 'overload').length === 0
  const blocks = children.flatMap((block) => {
    if (block.type !== 'tag') return block
    const isAllText = owner.kind === 'attribute' || block.children.length === 0
    if (block.tag === 'return' && isLoneResult && isAllText && !block.from) return block.children
    return badgeOf(block) !== undefined && textOf(block) === (block.tag === 'api' ? 'private' : '') ? [] : block
  })
  return shownBlocks(blocks, owner, isSigned)
}

/** The few words that stand beside a name. */
export function badgesOf({ kind, singleton, visibility = 'public', access, document }: Entry): string[] {
  return [
    ...new Set(tagsIn(document.children).flatMap((node) => badgeOf(node) ?? [])),
    ...(visibility === 'public' ? [] : [visibility]),
    ...(kind === 'attribute' && singleton ? ['class'] : []),
    ...(access ? [ACCESS_WORDS[access]] : []),
  ]
}

/** A member's other names, under the words that lead to them. One that is not documented has no `entry`. */
export function aliasesOf(
  project: Project,
  member: Entry,
): { words: string; names: { name: string; entry?: Entry }[] }[] {
  const named = (name: string): { name: string; entry?: Entry } => {
    if (member.kind === 'constant') return { name, entry: project.siteMap.module(name) }
    return {
      name,
      entry: project.lookup(`::${member.context}${markedName({ ...(member.embedded ?? member), shortName: name })}`),
    }
  }
  return [
    { words: 'From', names: member.embedded ? [{ name: member.embedded.name, entry: member.embedded }] : [] },
    { words: 'Alias for', names: member.aliasOf === undefined ? [] : [named(member.aliasOf)] },
    { words: 'Also aliased as', names: member.aliases?.map(named) ?? [] },
  ].filter(({ names }) => names.length > 0)
}
