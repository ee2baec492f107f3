import { expectType, type WarningCode, wrongArgument } from '@rdoc-markup/markup'
import { Project, type ProjectWarning, problemsOf } from '@rdoc-markup/project'
import { checkedFiles } from './checked-file.js'
import { Checker } from './checker.js'
import { unknownCode } from './codes.js'

/** The options of `checkProject`. */
export interface CheckOptions {
  /** The warnings to leave out. */
  ignore?: readonly WarningCode[] | undefined
}

/** The mistakes in the comments and pages that a project shows, in the order of their files and lines. */
export function checkProject(project: Project, options: CheckOptions = {}): ProjectWarning[] {
  if (!(project instanceof Project)) throw wrongArgument('project', 'what readProject gives', project)
  expectType('options', options, 'object')
  const { ignore = [] } = options
  if (!Array.isArray(ignore)) throw wrongArgument('options.ignore', 'an array', ignore)
  const unknown = unknownCode(ignore)
  if (unknown) throw new TypeError(`${unknown.message}. ${unknown.fix}`)
  return [...checksByPath(project, ignore).values()].flatMap((check) => check())
}

const fileCheckers = new WeakMap<Project, Map<string, () => ProjectWarning[]>>()

/** The mistakes in one file, as `checkProject` gives them. Asking for many files costs no more than checking them all. */
export function fileWarnings(project: Project, path: string): ProjectWarning[] {
  const byPath = fileCheckers.get(project) ?? checksByPath(project, [])
  fileCheckers.set(project, byPath)
  return byPath.get(path)?.() ?? []
}

function checksByPath(project: Project, ignore: readonly string[]): Map<string, () => ProjectWarning[]> {
  const checker = new Checker(project, { ignore })
  return new Map(
    checkedFiles(project).map((file) => [
      file.path,
      () => checker.check(file, problemsOf(file)).warnings.map((warning) => ({ ...warning, file: file.path })),
    ]),
  )
}
