import {
  type FileChange,
  type Found,
  GENERATED,
  NOT_KEPT,
  nothingReadIn,
  type ProjectFile,
  type ProjectWarning,
  type Workspace,
} from '@rdoc-markup/project'

/** Everything that a run would do, worked out before anything is written. */
export interface Plan {
  /** In the order in which they must be made. */
  changes: FileChange[]
  /** The changes make sense only together. */
  isWhole?: boolean
  warnings: ProjectWarning[]
  /** Why files are left untouched. */
  errors: { file: string; error: Error }[]
  /** How many pages and source files in the named folders are left alone, because they are generated or another's. */
  borrowed: number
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

/** Starts a plan, and reads the files that it is to change. One that is generated, or named and not writable, gets a warning. */
export function openPlan(
  workspace: Workspace,
  isWanted: (file: Found) => boolean,
): { plan: Plan; subjects: ProjectFile[] } {
  const plan: Plan = { changes: [], warnings: [], errors: [], borrowed: 0 }
  const mayChange = (file: Found): boolean => {
    const obstacle = file.obstacle ?? (isWanted(file) ? undefined : 'files of its kind are not rewritten')
    if (obstacle !== undefined && (file.reach === 'named' || obstacle === GENERATED))
      plan.warnings.push({
        file: workspace.shown(file.path),
        code: 'skipped-file',
        message: `It is left as it is, because ${obstacle}`,
      })
    else if (file.obstacle === NOT_KEPT && isWanted(file)) plan.borrowed++
    return obstacle === undefined
  }
  const found = workspace.find()
  const nothing = nothingReadIn(workspace, found)
  if (nothing) throw nothing
  const read = workspace.read(found.filter(mayChange), ({ path }, error) =>
    plan.errors.push({ file: workspace.shown(path), error }),
  )
  // Only its text can say that a file is generated.
  return { plan, subjects: read.filter(mayChange) }
}
