import type { Document } from '@rdoc-markup/markup'
import { joinBlocks, pageInFull } from '@rdoc-markup/store'
import { type ProjectFile, problemsOf } from './files/project-file.js'
import type { Workspace } from './files/workspace.js'
import { modelOf } from './model.js'
import type { Comment, Entry, ModuleEntry } from './texts/types.js'

/** The documentation of one source file. */
export function sourceDocument(workspace: Workspace, file: ProjectFile): Document {
  const { onWarning } = workspace.options
  const { project, siteMap, comments, problems } = modelOf(workspace, [file])
  for (const problem of [...problemsOf(file), ...problems]) onWarning?.({ ...problem, file: file.shown })
  // A mere namespace shows in the names inside it.
  const saysSomething = (module: ModuleEntry): boolean =>
    module.comments.length + module.members.length + module.includes.length > 0 ||
    siteMap.modulesIn(module).length === 0
  const modules = project.modules().filter(saysSomething)
  const first = file.source?.firstComment
  // A script that defines nothing is described by its first comment.
  if (modules.length === 0 && first?.role === 'loose' && !first.isEmpty) return comments.documentOf(file, first)
  if (modules.length === 0 && file.source?.problems.length === 0)
    onWarning?.({ file: file.shown, code: 'nothing-documented', message: 'This file documents nothing' })
  // An alias, or the second name in `attr_reader :a, :b`, does not repeat a text.
  const shown = new Map<Comment, string>()
  const sharedWith = ({ name, aliasOf, comments: [comment] }: Entry): string | undefined => {
    const earlier = comment ? shown.get(comment) : aliasOf
    if (comment && !earlier && !comment.source?.isEmpty && !aliasOf) shown.set(comment, name)
    return earlier
  }
  return joinBlocks(
    modules.sort((a, b) => a.line - b.line).flatMap((module) => pageInFull(siteMap.classPage(module), sharedWith)),
  )
}
