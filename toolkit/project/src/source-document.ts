import { showTags, withSignatures } from '@rdoc-markup/formatter'
import { type Block, type Document, type Inline, withCommas } from '@rdoc-markup/markup'
import {
  callOf,
  code,
  type Group,
  heading,
  joinBlocks,
  literal,
  notesOn,
  paragraph,
  shownBlocks,
} from '@rdoc-markup/store'
import type { ProjectOptions } from './comments.js'
import { ACCESS_WORDS, type ClassPage, fitsBesideName, levelShift } from './pages/class-page.js'
import { Project } from './project.js'
import { problemsOf } from './project-file.js'
import type { Comment, Entry, ModuleEntry, ProjectFile } from './types.js'

/** A sentence such as "Includes `A`, `B`.". */
const naming = (lead: string, names: readonly string[]): Block =>
  paragraph(literal(`${lead} `), ...withCommas(names.map(code)), literal('.'))

/** A comment's blocks, with its headings below the one that it stands under. */
function below(level: number, document: Document, blocks = showTags(document.children)): Block[] {
  const shift = levelShift(document, level + 1)
  return withSignatures({ ...document, children: blocks }).children.map((block) =>
    block.type === 'heading' ? { ...block, level: block.level + shift } : block,
  )
}

function titleOf(member: Entry): Inline[] {
  const { kind, shortName, value, aliasOf, access, document } = member
  if (access) return [code(shortName), literal(` (${ACCESS_WORDS[access]})`)]
  if (kind !== 'method') return [code(value && fitsBesideName(value) ? `${shortName} = ${value}` : shortName)]
  return [code(aliasOf || document.directives.some(({ name }) => name === 'call-seq') ? shortName : callOf(member))]
}

/** An alias, or the second name in `attr_reader :a, :b`, does not repeat the text that `shown` has had already. */
function memberParts(member: Entry, level: number, shown: Map<Comment, string>): Block[][] {
  const title: Block[] = [{ type: 'heading', level, children: titleOf(member) }]
  const notes = notesOn({ ...member, section: undefined })
  const [comment] = member.comments
  const first = comment && shown.get(comment)
  if (member.aliasOf && (!comment || first)) return [title, notes]
  if (first) return [title, [naming('See', [first])], notes]
  if (comment && !comment.source?.isEmpty && !member.aliasOf) shown.set(comment, member.name)
  return [title, below(level, member.document, shownBlocks(member.document.children, member, false)), notes]
}

function moduleParts({ module, relations, mixins, parts }: ClassPage, shown: Map<Comment, string>): Block[][] {
  const { kind, name, superclass = 'Object' } = module
  const groupParts = (groups: Group<Entry>[], level: number): Block[][] =>
    groups.flatMap(({ title, members }) => [
      [heading(level, title)],
      ...members.flatMap((member) => memberParts(member, level + 1, shown)),
    ])
  return [
    [heading(1, `${kind} ${name}${/^(?:Basic)?Object$/.test(superclass) ? '' : ` < ${superclass}`}`)],
    relations.flatMap(([relation, names]) => (relation === 'Inherits' ? [] : naming(relation, names))),
    below(1, module.document),
    ...mixins.flatMap(({ names, comment }) => [[naming('About', names)], below(1, comment.document)]),
    ...parts.flatMap(({ section, groups }) =>
      section
        ? [[heading(2, section.title)], below(2, section.document), ...groupParts(groups, 3)]
        : groupParts(groups, 2),
    ),
  ]
}

/** The modules that have something to say, in the order of the file. A mere namespace shows in the names inside it. */
function modulesToShow(project: Project): ModuleEntry[] {
  const saysSomething = (module: ModuleEntry): boolean =>
    module.comments.length + module.members.length + module.includes.length > 0 ||
    project.siteMap.modulesIn(module).length === 0
  return project
    .modules()
    .filter(saysSomething)
    .sort((a, b) => a.line - b.line)
}

/** The documentation of one source file. */
export function sourceDocument(file: ProjectFile, options: ProjectOptions): Document {
  const { onWarning } = options.options ?? options.workspace?.options ?? {}
  for (const problem of problemsOf(file)) onWarning?.({ ...problem, file: file.shown })
  const project = Project.of([file], options)
  const modules = modulesToShow(project)
  const first = file.source?.firstComment
  // A script that defines nothing is described by its first comment.
  if (modules.length === 0 && first?.role === 'loose' && !first.isEmpty)
    return project.comments.of(file, first).document
  if (modules.length === 0 && file.source?.problems.length === 0)
    onWarning?.({ file: file.shown, code: 'nothing-documented', message: 'This file documents nothing' })
  const shown = new Map<Comment, string>()
  return joinBlocks(modules.flatMap((module) => moduleParts(project.siteMap.classPage(module), shown)))
}
