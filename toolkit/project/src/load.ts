// Which files a model is made of, at first and after a change.
import { isInside, nameOf } from './disk/paths.js'
import { DOCUMENT_FILE } from './files/document-file.js'
import { type Found, isAskedFor, type ProjectFile, problemsOf } from './files/project-file.js'
import type { Workspace } from './files/workspace.js'
import { type Model, modelOf, withFiles } from './model.js'
import { RDOC_OPTIONS_FILE } from './settings/rdoc-options.js'
import { hasRootMark } from './settings/root.js'
import { YARD_OPTIONS_FILE } from './settings/yard-options.js'

/** A change to one of these may change which files are read, and how. */
const SETTINGS_FILES = new Set([RDOC_OPTIONS_FILE, YARD_OPTIONS_FILE, DOCUMENT_FILE, '.gitignore'])
/** A folder that has no mark of a project and holds more than this is somebody's home, or the like. */
const MOST_UNMARKED_ENTRIES = 2000

/** Each file once, by the first of its reaches. */
function distinct(...lists: Found[][]): Found[] {
  return [...new Map(lists.toReversed().flatMap((list) => list.map((file) => [file.path, file]))).values()]
}

/** The named files, with the pages in `page_dir` and the types in `sig`. */
function filesOf(workspace: Workspace): Found[] {
  const { pageDir } = workspace.project
  const signatures = workspace.checkout.entryAt(workspace.absolute('sig'))
  const lends = signatures && isInside(workspace.realRoot, signatures.real) && !workspace.excludes(signatures.absolute)
  return distinct(
    workspace.find(),
    pageDir ? workspace.findBeside(pageDir) : [],
    (lends ? workspace.findBeside('sig') : []).flatMap((file) =>
      file.kind === 'rbs' ? { ...file, reach: 'signatures' } : [],
    ),
  )
}

function readFiles(workspace: Workspace, found: readonly Found[]): ProjectFile[] {
  const files = workspace.read(found, (file, { message }) => {
    const shown = workspace.shown(file.path)
    // The warning names its file already.
    const reason = message.replace(`${shown} is`, 'It is').replace(` ${shown}:`, ' it:')
    if (isAskedFor(file)) workspace.report(file.path, { code: 'skipped-file', message: reason })
  })
  for (const file of files.filter(isAskedFor))
    for (const problem of problemsOf(file)) workspace.options.onWarning?.({ ...problem, file: file.shown })
  return files
}

export function loadModel(workspace: Workspace): Model {
  const model = modelOf(workspace, readFiles(workspace, filesOf(workspace)))
  for (const problem of model.problems) workspace.options.onWarning?.(problem)
  return model
}

/** Whether all of the root may be read, although nobody has named it. */
export function mayReadWhole({ checkout, root, host }: Workspace): boolean {
  if (hasRootMark(host.files, root)) return true
  let count = 0
  for (const _ of checkout.walk(root)) if (++count > MOST_UNMARKED_ENTRIES) return false
  return true
}

/** A project together with the files of its root that were not named, so that a part means what it does in the whole. */
export function wholeOf(model: Model): Model {
  const { workspace, files } = model
  if (workspace.isLoose || workspace.named.includes(workspace.root) || !mayReadWhole(workspace)) return model
  const isMissing = ({ path }: Found): boolean => (files.at(path)?.reach ?? 'signatures') === 'signatures'
  const rest = readFiles(workspace, workspace.findBeside('').filter(isMissing))
  return rest.length > 0 ? withFiles(model, rest) : model
}

/** The model after the files or folders at these absolute paths have changed. Only what depends on them is read again. */
export function refreshed(model: Model, workspace: Workspace, changed: readonly string[]): Model {
  const isReadOtherwise = JSON.stringify(workspace.yardUse) !== JSON.stringify(model.workspace.yardUse)
  if (isReadOtherwise || changed.some((path) => SETTINGS_FILES.has(nameOf(path)))) return loadModel(workspace)
  const { files, comments } = model
  const paths = changed.map((path) => workspace.pathOf(path))
  // An include that failed may succeed after any change.
  const isTouched = ({ path }: { path: string | undefined }): boolean =>
    path === undefined || paths.some((each) => isInside(each, path))
  const isStale = (file: Found): boolean => {
    const known = files.at(file.path)
    return !known || isTouched(file) || comments.includesOf(known).some(isTouched)
  }
  const found = filesOf(workspace)
  const kept = found.flatMap((file) => (isStale(file) ? [] : (files.at(file.path) ?? [])))
  if (kept.length === found.length && !files.all.some(isTouched)) return model
  return modelOf(workspace, [...kept, ...readFiles(workspace, found.filter(isStale))], comments)
}
