import type { FileChange } from '@rdoc-markup/node/changes'
import type { ProjectWarning } from '@rdoc-markup/project'
import type { ReadProjectOptions } from '@rdoc-markup/read-project'

/** Warnings go into the plan, not to `onWarning`. */
export interface PlanOptions extends ReadProjectOptions {
  codeLanguage?: string | undefined
  width?: number | undefined
}

/** Everything that a run would do, worked out before anything is written. */
export interface Plan {
  /** Absolute, with symbolic links resolved. */
  root: string
  /** In the order in which they must be made. */
  changes: FileChange[]
  warnings: ProjectWarning[]
  /** Why files are left untouched. */
  errors: { file: string; error: Error }[]
}

/** Runs one file's share of the planning. If that fails, the file is left out and the others go on. */
export function attempt<Result>(
  { errors }: Pick<Plan, 'errors'>,
  file: string,
  step: () => Result,
): Result | undefined {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof Error) || error instanceof TypeError) throw error
    errors.push({ file, error })
    return undefined
  }
}
