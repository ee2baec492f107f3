import { Checker, type FileReport, planFix, unknownCode } from '@rdoc-markup/check'
import type { Warning } from '@rdoc-markup/markup'
import { applyChanges, type FileChange, openFile, planChange } from '@rdoc-markup/node/changes'
import { type Input, readInputs, readRest } from './check-input.js'
import { reportOf, summaryOf } from './check-report.js'
import type { Job } from './convert.js'
import type { Flags } from './flags.js'
import { STANDARD_INPUT } from './input.js'
import { print } from './print.js'
import { progressOf } from './progress.js'
import { reportError, UsageError } from './report.js'

/** What is known of one file. */
interface Result {
  input: Input
  warnings: Warning[]
  /** Kept only where there is something to fix, because it holds the trees. */
  report?: FileReport | undefined
}

function checkFlags({ ignore, fix, files }: Flags): void {
  const unknown = unknownCode(ignore)
  if (unknown) throw new UsageError(`${unknown.message}. ${unknown.fix}`)
  if (fix && (files.length === 0 || files.includes(STANDARD_INPUT)))
    throw new UsageError('--fix needs files or folders; use . for the whole project')
}

function checkInput(input: Input, checker: Checker, flags: Flags): Result {
  const unchecked = { input, warnings: input.warnings.filter(({ code }) => !flags.ignore.includes(code)) }
  if (!input.file) return unchecked
  try {
    const report = checker.check(input.file, input.warnings)
    const { warnings } = report
    return { input, warnings, report: flags.fix && warnings.some(({ edits }) => edits) ? report : undefined }
  } catch (error) {
    reportError(error, input.name)
    return unchecked
  }
}

/** Works out every change before the first write. It leaves in `results` what remains, and gives the number of fixes. */
async function fixAll(results: Result[], checker: Checker, { encoding, limits }: Flags): Promise<number> {
  const planned = new Map<FileChange, { result: Result; count: number; warnings: Warning[] }>()
  for (const result of results) {
    const { input, report } = result
    try {
      const fix = input.file && report && (await planFix(checker, input.file, report, input.warnings))
      if (!fix) continue
      const opened = openFile(input.name, { encoding, limits })
      if (opened.text !== input.file?.text) throw new Error(`${input.name} has changed since it was read`)
      planned.set(planChange(opened, fix.text), { ...fix, result })
    } catch (error) {
      reportError(error, input.name)
    }
  }
  const made = new Set(applyChanges([...planned.keys()], reportError))
  let fixed = 0
  for (const [change, { result, count, warnings }] of planned) {
    if (!made.has(change)) continue
    result.warnings = warnings
    fixed += count
  }
  return fixed
}

const hasDeadName = ({ warnings }: Result): boolean => warnings.some(({ code }) => code === 'unresolved-reference')

export async function checkAll({ flags, store }: Job): Promise<void> {
  checkFlags(flags)
  const { project, inputs } = await readInputs(flags)
  const options = { store, context: flags.context, ignore: flags.ignore }
  let checker = new Checker(project, options)
  const progress = progressOf('Checking file', flags)
  let results = inputs.map((input, index) => {
    const result = checkInput(input, checker, flags)
    progress(index + 1, inputs.length)
    return result
  })
  // The rest of the project is read only when it might clear a reference.
  const rest = results.some(hasDeadName) ? await readRest(project, flags) : undefined
  if (rest) {
    checker = new Checker(project, { ...options, rest })
    results = results.map((result) => (hasDeadName(result) ? checkInput(result.input, checker, flags) : result))
  }
  const fixed = flags.fix ? await fixAll(results, checker, flags) : undefined
  const warnings = results.flatMap(({ input, warnings }) =>
    warnings.map((warning) => ({ ...warning, file: input.name })),
  )
  print(reportOf(warnings, flags.report))
  if (warnings.length > 0) process.exitCode = 1
  const read = inputs.filter(({ file }) => file).length
  if (flags.files.length > 0 && read > 0 && !flags.quiet) process.stderr.write(summaryOf(read, warnings, fixed))
}
