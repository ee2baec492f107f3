// The one rule for where a project starts.
import { type Files, namesIn } from '../disk/host.js'
import { isInside, join, parentOf, upwardsFrom } from '../disk/paths.js'

/** Only the root of a project has one of these. */
const SURE_MARK = /^(?:\.rdoc_options|\.yardopts|.+\.gemspec)$/
/** Inner folders have READMEs too. */
const LIKELY_MARK = /^(?:README(?:\.\w+)?|\.git)$/i

const has = (files: Files, folder: string, mark: RegExp): boolean =>
  namesIn(files, folder).some((name) => mark.test(name))

export const isRepository = (files: Files, folder: string): boolean => files.look(join(folder, '.git')) !== undefined

/** The top of the git checkout that a folder lies in. */
export function repositoryOf(files: Files, folder: string): string | undefined {
  return [...upwardsFrom(folder)].find((each) => isRepository(files, each))
}

export const hasRootMark = (files: Files, folder: string): boolean =>
  has(files, folder, SURE_MARK) || has(files, folder, LIKELY_MARK)

/** The project that a folder belongs to. The search never leaves a git checkout, and trusts a README above only inside one. */
function projectAround(files: Files, folder: string): string | undefined {
  const top = repositoryOf(files, folder)
  const around = [...upwardsFrom(folder)].filter((each) => top === undefined || isInside(top, each))
  return (
    around.find((each) => has(files, each, SURE_MARK)) ??
    (top === undefined ? [folder] : around).find((each) => has(files, each, LIKELY_MARK))
  )
}

/** The root for these absolute paths, when a command that names them runs in `workingFolder`. */
export function findRoot(files: Files, workingFolder: string, named: readonly string[]): string {
  const kinds = new Map(named.map((path) => [path, files.look(path)?.kind]))
  // A pipe, such as the shell's `<(…)`, lies in no project.
  const folders = [...kinds].flatMap(([path, kind]) =>
    kind === 'folder' ? path : kind === 'file' ? parentOf(path) : [],
  )
  const [first = workingFolder] = folders
  const shared = [...upwardsFrom(first)].find((folder) => folders.every((each) => isInside(folder, each))) ?? first
  const isLoneFolder = kinds.size === 1 && kinds.get(shared) === 'folder'
  if (isLoneFolder && has(files, shared, SURE_MARK)) return shared
  if (!isInside(workingFolder, shared)) {
    // Paths in unrelated places share only a folder that is far too wide.
    const isApart = new Set(folders).size > 1 && !hasRootMark(files, shared)
    return projectAround(files, shared) ?? (isApart ? workingFolder : shared)
  }
  const inner = projectAround(files, shared)
  const isSure = inner !== undefined && (isLoneFolder || has(files, inner, SURE_MARK) || isRepository(files, inner))
  return projectAround(files, workingFolder) ?? (isSure ? inner : workingFolder)
}
