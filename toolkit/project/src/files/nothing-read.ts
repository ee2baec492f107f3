// A run that has read nothing, or none of a project's source, must not pass for one that has found nothing wrong.
import { MarkupError } from '@rdoc-markup/markup'
import { kindOf } from '../disk/kinds.js'
import { isInside, relative } from '../disk/paths.js'
import { type Found, isAskedFor } from './project-file.js'
import type { Workspace } from './workspace.js'

/** Source anywhere else may be a script beside a project that has only pages. */
const LIBRARY_PATH = /(?:^|\/)(?:lib|ext|app|src)\//

const isCode = ({ kind }: Pick<Found, 'kind'>): boolean => kind === 'ruby' || kind === 'c'

/** A source file in the named folders that was not read, although the caller has not excluded it. */
function missedSource(workspace: Workspace): string | undefined {
  const { checkout, root, named, options } = workspace
  for (const folder of named.filter((path) => checkout.entryAt(path)?.kind === 'folder')) {
    for (const { absolute, kind } of checkout.walk(folder)) {
      const path = relative(isInside(root, folder) ? root : folder, absolute)
      const isExcluded = options.exclude?.some((pattern) => [path, absolute].some((each) => each.search(pattern) >= 0))
      if (kind === 'file' && isCode({ kind: kindOf(path) }) && LIBRARY_PATH.test(path) && !isExcluded) return absolute
    }
  }
  return undefined
}

/** Why a run over these files would be worth nothing, if it would. */
export function nothingReadIn(workspace: Workspace, files: readonly Found[]): MarkupError | undefined {
  const asked = files.filter(isAskedFor)
  if (asked.some(isCode)) return undefined
  const missed = missedSource(workspace)
  const named = workspace.named.map((path) => workspace.shown(path)).join(', ')
  if (missed !== undefined)
    return new MarkupError(
      'unreadable-file',
      `No source file is read in ${named}, although there is ${workspace.shown(missed)}. Check the globs and excludes in .yardopts, .document and .rdoc_options, or name the files`,
    )
  return asked.length > 0
    ? undefined
    : new MarkupError('unreadable-file', `There are no source files or pages to read in ${named}`)
}
