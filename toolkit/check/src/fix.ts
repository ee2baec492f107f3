// Makes the fixes that have one safe answer.
import { applyEdits } from '@rdoc-markup/markup'
import {
  type FileChange,
  isAskedFor,
  type Model,
  type ProjectFile,
  planChange,
  type Workspace,
  wholeOf,
  withFiles,
} from '@rdoc-markup/project'
import { Checker } from './checker.js'
import type { CheckerOptions } from './passage.js'
import { editsOf, fixableNow } from './safe-edits.js'

/** Mistakes inside one another take a round each. */
const MOST_ROUNDS = 10

/** One file on its way through the rounds. */
interface Job {
  original: ProjectFile
  /** The file with the fixes so far. */
  file: ProjectFile
  count: number
  change?: FileChange | undefined
}

/** Makes the fixes that are open in a job's file, and says whether there were any. */
function advance(job: Job, checker: Checker, workspace: Workspace, onError: (error: Error) => void): boolean {
  const fixes = checker.check(job.file, { withUnshown: true }).inPassages.flatMap(fixableNow)
  if (fixes.length === 0) return false
  try {
    const file = workspace.changed(job.file, applyEdits(job.file.text, editsOf(fixes)))
    Object.assign(job, { file, change: planChange(workspace, job.original, file), count: job.count + fixes.length })
    return true
  } catch (error) {
    job.change = undefined
    onError(error as Error)
    return false
  }
}

/**
 * Works out every fix, and then gives the changes to `write`, which says which of them it has made. The result is the
 * project as it then is. A file that cannot be fixed is reported to `onError`, and never stops the others.
 */
export function fixProject(
  model: Model,
  options: CheckerOptions,
  write: (changes: FileChange[]) => FileChange[],
  onError: (error: Error) => void,
): { model: Model; count: number } {
  const whole = wholeOf(model)
  // Only whoever has named a file needs to be told why it is left.
  const jobs = model.files.all
    .filter((file) => isAskedFor(file) && (file.obstacle === undefined || file.reach === 'named'))
    .map((file): Job => ({ original: file, file, count: 0 }))
  // All files share a round, because each round merges the whole project again.
  for (let open = jobs, round = 0; open.length > 0 && round < MOST_ROUNDS; round++) {
    const checker = new Checker(
      round === 0
        ? whole
        : withFiles(
            whole,
            open.map(({ file }) => file),
          ),
      options,
    )
    open = open.filter((job) => advance(job, checker, whole.workspace, onError))
  }
  const made = new Set<FileChange | undefined>(write(jobs.flatMap(({ change }) => change ?? [])))
  const fixed = jobs.filter(({ change }) => made.has(change))
  return {
    model: withFiles(
      whole,
      fixed.map(({ file }) => file),
    ),
    count: fixed.reduce((sum, job) => sum + job.count, 0),
  }
}
