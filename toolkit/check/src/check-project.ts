import { expectType, type WarningCode, wrongArgument } from '@rdoc-markup/markup'
import { isAskedFor, type Model, modelBehind, type Project, type ProjectWarning, wholeOf } from '@rdoc-markup/project'
import { Checker } from './checker.js'
import { unknownCode } from './codes.js'
import type { CheckerOptions } from './passage.js'

/** The options of `checkProject`. */
export interface CheckOptions {
  /** The warnings to leave out. A plugin's rule is known by its name. */
  ignore?: readonly (WarningCode | (string & {}))[] | undefined
}

/** The warnings about the files that were asked for, each judged as a part of its whole project. */
export function projectWarnings(model: Model, options: CheckerOptions): ProjectWarning[] {
  const whole = wholeOf(model)
  const checker = new Checker(whole, options)
  const files = model.files.all.filter(isAskedFor)
  const inFiles = files.flatMap((file, index) => {
    const { warnings } = checker.check(file)
    options.onProgress?.(index + 1, files.length)
    return warnings.map((warning) => ({ ...warning, file: file.shown }))
  })
  const between = whole.problems.filter((problem) => model.files.of(problem) !== undefined)
  const others = [...model.workspace.problems, ...between].filter(({ code }) => !options.ignore?.includes(code))
  return [...others, ...inFiles].sort((first, second) =>
    first.file < second.file ? -1 : Number(first.file > second.file),
  )
}

/** The mistakes in the comments and pages that a project shows, in the order of their files and lines. */
export function checkProject(project: Project, options: CheckOptions = {}): ProjectWarning[] {
  const model = modelBehind(project)
  expectType('options', options, 'object')
  const { ignore = [] } = options
  if (!Array.isArray(ignore)) throw wrongArgument('options.ignore', 'an array', ignore)
  const unknown = unknownCode(ignore, model.workspace.options.extensions)
  if (unknown) throw new TypeError(`${unknown.message}. ${unknown.fix}`)
  return projectWarnings(model, { ignore })
}
