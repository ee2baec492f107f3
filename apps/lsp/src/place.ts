// What stands at an offset of a file.
import { type Comment, isModule, readingOf, type ShownText } from '@rdoc-markup/project'
import type { Scope } from '@rdoc-markup/source'
import type { View } from './view.js'

/** The comment at an offset, or the page itself, as it is typed. */
export function commentAt({ workspace, comments, file }: View, offset: number): Comment | undefined {
  const source = file.source?.comments.find(({ start, end }) => start <= offset && offset <= end)
  if (file.source && !source) return undefined
  const { format } = readingOf(workspace, file, source)
  return { file: file.shown, line: source?.line ?? 1, format, source, document: comments.documentOf(file, source) }
}

function fullNameOf(scope: Scope | undefined, view: View): string | undefined {
  if (!scope) return undefined
  const outer = fullNameOf(scope.scope, view)
  if (scope.path === undefined) return outer
  const { everything } = view.project
  return ((outer && everything.resolve(`::${outer}::${scope.path}`)) || everything.resolve(scope.path, outer))?.name
}

/** The class or module that an offset lies in, or whose comment it lies in. */
export function contextAt(view: View, offset: number): string | undefined {
  const scope = view.file.source?.definitions.findLast(
    (each): each is Scope =>
      (each.kind === 'class' || each.kind === 'module' || each.kind === 'singleton') &&
      (each.comment?.start ?? each.start) <= offset &&
      offset <= each.end,
  )
  return fullNameOf(scope, view)
}

/** Where the comment at an offset is shown. One that is not, as on a private method, counts as a part of its class. */
export function shownAt(view: View, comment: Comment, offset: number): ShownText | undefined {
  const { project, siteMap, file } = view
  const [shown] = siteMap.textsFrom(file).get(comment.source?.start) ?? []
  if (shown) return shown
  const host = project.lookup(`::${contextAt(view, offset) ?? 'Object'}`)
  return host && isModule(host) ? { comment, owner: host, host } : undefined
}
