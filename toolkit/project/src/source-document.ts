import { withSignatures } from '@rdoc-markup/formatter'
import type { Block, Document, Inline } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import { callOf } from '@rdoc-markup/store'
import { Comments, type ProjectOptions } from './comments.js'
import { joinBlocks } from './join-blocks.js'
import { Project } from './project.js'
import { problemsOf, projectFile } from './project-file.js'
import { loadReadersFor } from './readers.js'
import type { Comment, Entry, ModuleEntry } from './types.js'

const GROUPS: [title: string, holds: (member: Entry) => boolean][] = [
  ['Constants', ({ kind }) => kind === 'constant'],
  ['Attributes', ({ kind }) => kind === 'attribute'],
  ['Class methods', ({ kind, singleton }) => kind === 'method' && singleton === true],
  ['Instance methods', ({ kind, singleton }) => kind === 'method' && singleton !== true],
]

const ACCESS_NOTES = { read: 'Read only.', write: 'Write only.', 'read-write': 'Read and write.' }
/** A longer value is an implementation, and would bury the constant's description. */
const LONGEST_VALUE = 60

const words = (value: string): Inline => ({ type: 'text', value, literal: true })
const code = (value: string): Inline => ({ type: 'code', value })
const heading = (level: number, title: Inline): Block[] => [{ type: 'heading', level, children: [title] }]

/** A sentence such as "Includes `A`, `B`.", or nothing without names. */
function naming(lead: string, names: readonly string[] = []): Inline[][] {
  const listed = names.flatMap((name, index) => [words(index === 0 ? `${lead} ` : ', '), code(name)])
  return names.length > 0 ? [[...listed, words('.')]] : []
}

function note(sentences: Inline[][]): Block[] {
  const children = sentences.flatMap((sentence, index) => (index === 0 ? sentence : [words(' '), ...sentence]))
  return children.length > 0 ? [{ type: 'paragraph', children }] : []
}

/** A comment's blocks, with its headings below the one that it stands under. */
function below(level: number, document: Document): Block[] {
  const blocks = withSignatures(document).children
  const top = blocks.reduce(
    (least, block) => (block.type === 'heading' ? Math.min(least, block.level) : least),
    Infinity,
  )
  return blocks.map((block) => (block.type === 'heading' ? { ...block, level: block.level - top + level + 1 } : block))
}

function titleOf(member: Entry): string {
  const { kind, shortName, value, aliasOf, document } = member
  if (kind === 'method')
    return aliasOf || document.directives.some(({ name }) => name === 'call-seq') ? shortName : callOf(member)
  return value && value.length <= LONGEST_VALUE && !value.includes('\n') ? `${shortName} = ${value}` : shortName
}

function notesOn({ kind, visibility = 'public', access, aliasOf, aliases }: Entry): Block[] {
  return note([
    ...(visibility === 'public' ? [] : [[words(`This ${kind} is ${visibility}.`)]]),
    ...(access ? [[words(ACCESS_NOTES[access])]] : []),
    ...naming('An alias for', kind !== 'constant' && aliasOf !== undefined ? [aliasOf] : []),
    ...naming('Also aliased as', aliases),
  ])
}

/** An alias, or the second name in `attr_reader :a, :b`, does not repeat the text that `shown` has had already. */
function memberParts(member: Entry, level: number, shown: Map<Comment, string>): Block[][] {
  const title = heading(level, code(titleOf(member)))
  const [comment] = member.comments
  const first = comment && shown.get(comment)
  if (member.aliasOf && (!comment || first)) return [title, notesOn(member)]
  if (first) return [title, note(naming('See', [first])), notesOn(member)]
  if (comment && !comment.source?.isEmpty) shown.set(comment, member.name)
  return [title, below(level, member.document), notesOn(member)]
}

function groupParts(members: readonly Entry[], level: number, shown: Map<Comment, string>): Block[][] {
  return GROUPS.flatMap(([title, holds]) => {
    const parts = members.filter(holds).flatMap((member) => memberParts(member, level + 1, shown))
    return parts.length > 0 ? [heading(level, words(title)), ...parts] : []
  })
}

function moduleParts(module: ModuleEntry, shown: Map<Comment, string>): Block[][] {
  const { kind, name, superclass = 'Object', members, sections } = module
  const bySection = new Map<string | undefined, Entry[]>([
    [undefined, []],
    ...sections.map(({ title }): [string, Entry[]] => [title, []]),
  ])
  for (const member of members) bySection.get(member.section)?.push(member)
  return [
    heading(1, words(`${kind} ${name}${/^(?:Basic)?Object$/.test(superclass) ? '' : ` < ${superclass}`}`)),
    note([...naming('Includes', module.includes), ...naming('Extends', module.extends)]),
    below(1, module.document),
    ...groupParts(bySection.get(undefined) ?? [], 2, shown),
    ...sections.flatMap(({ title, document }) => [
      heading(2, words(title)),
      below(2, document),
      ...groupParts(bySection.get(title) ?? [], 3, shown),
    ]),
  ]
}

/** The modules that have something to say, in the order of the file. A mere namespace shows in the names inside it. */
function modulesToShow(project: Project): ModuleEntry[] {
  const modules = project.modules()
  const outerNames = new Set(modules.map(({ name, shortName }) => name.slice(0, -shortName.length - 2)))
  return modules
    .filter(
      ({ name, comments, members, includes }) =>
        comments.length + members.length + includes.length > 0 || !outerNames.has(name),
    )
    .sort((a, b) => a.line - b.line)
}

/** The documentation of one source file, whose ending names its language. Only Ruby needs Prism. */
export async function sourceDocument(
  path: string,
  text: string,
  prism?: Prism,
  options: ProjectOptions = {},
): Promise<Document> {
  const file = projectFile(path, text, prism)
  await loadReadersFor([file], options.settings?.format)
  for (const problem of problemsOf(file)) options.onWarning?.(problem)
  const modules = modulesToShow(Project.of([file], options))
  const first = file.source?.firstComment
  // A script that defines nothing is described by its first comment.
  if (modules.length === 0 && first?.role === 'loose' && !first.isEmpty)
    return new Comments(options).of(file, first).document
  if (modules.length === 0 && file.source?.problems.length === 0)
    options.onWarning?.({ file: path, code: 'nothing-documented', message: 'This file documents nothing' })
  const shown = new Map<Comment, string>()
  return joinBlocks(modules.flatMap((module) => moduleParts(module, shown)))
}
