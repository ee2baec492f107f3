// Makes the fixes that have one safe answer, and reads each back before it is kept.
import { applyEdits, byPosition, type Document, type TextEdit, type Warning, walk } from '@rdoc-markup/markup'
import {
  type FileChange,
  isAskedFor,
  type Project,
  type ProjectFile,
  planChange,
  type Workspace,
  wholeOf,
} from '@rdoc-markup/project'
import { Checker, type Reading } from './checker.js'
import type { CheckerOptions } from './passage.js'

/** Mistakes inside one another, as in `*use --force now*`, take a round each. */
const MOST_ROUNDS = 10

/** One file on its way through the rounds. */
interface Job {
  original: ProjectFile
  /** The file with the fixes so far, and its passages. */
  file: ProjectFile
  readings: Reading[]
  /** The passages in which a fix changed more than it should. They stay as they are. */
  refused: Set<number>
  count: number
  change?: FileChange | undefined
}

/** Such a fix makes a tag of some lines, whose body was an example until then. So it is made first and alone. */
const mendsTag = ({ code, edits }: Warning): boolean =>
  edits !== undefined && (code === 'unknown-tag' || code === 'unclosed-types')

/** The edits of each warning that does not lie inside an earlier one. */
function fixesOf({ warnings }: Reading): TextEdit[][] {
  let done = 0
  const ofTags = warnings.filter(mendsTag)
  return (ofTags.length > 0 ? ofTags : warnings).toSorted(byPosition).flatMap(({ edits, position }) => {
    if (!edits || (position?.start.offset ?? 0) < done) return []
    done = position?.end.offset ?? done
    return [
      edits.map(({ position: { start, end }, text }) => ({ start: start.offset ?? 0, end: end.offset ?? 0, text })),
    ]
  })
}

const openFixes = ({ readings, refused }: Job): TextEdit[][] =>
  readings.flatMap((reading, index) => (refused.has(index) ? [] : fixesOf(reading)))

function blocksIn(document: Document): string[] {
  const blocks: string[] = []
  walk(document, (node) => {
    if (node.type === 'verbatim') blocks.push(node.value)
    else if (node.type === 'tag') blocks.push(node.tag)
    else if (node.type === 'list' || node.type === 'listItem' || node.type === 'rule') blocks.push(node.type)
  })
  return blocks
}

/** All of a passage that no fix may change: its examples, lists and directives, and its tags that close nothing. */
function frameOf(reading: Reading | undefined): string {
  if (!reading) return ''
  const { document, linted } = reading.passage
  return JSON.stringify([
    blocksIn(document),
    document.directives,
    linted.filter(({ code }) => code === 'unclosed-tag').length,
  ])
}

/** Tries the open fixes of all jobs together, because each try merges the whole project again. */
function playRound(whole: Project, jobs: Job[], options: CheckerOptions, onError: (error: Error) => void): Job[] {
  const workspace = whole.workspace as Workspace
  const tries = jobs.flatMap((job) => {
    const fixes = openFixes(job)
    if (fixes.length === 0) return []
    try {
      const file = workspace.changed(job.file, applyEdits(job.file.text, fixes.flat()))
      return { job, file, count: fixes.length, change: planChange(workspace, job.original, file) }
    } catch (error) {
      job.change = undefined
      onError(error as Error)
      return []
    }
  })
  if (tries.length === 0) return []
  const checker = new Checker(whole.withFiles(tries.map(({ file }) => file)), options)
  for (const { job, file, count, change } of tries) {
    const { readings } = checker.check(file)
    const spoilt = job.readings.flatMap((reading, index) =>
      reading.warnings.some(mendsTag) || frameOf(reading) === frameOf(readings[index]) ? [] : index,
    )
    for (const index of spoilt) job.refused.add(index)
    if (spoilt.length === 0) Object.assign(job, { file, readings, change, count: job.count + count })
  }
  return tries.map(({ job }) => job)
}

/**
 * Works out every fix, and then gives the changes to `write`, which says which of them it has made. The result is the
 * project as it then is. A file that cannot be fixed is reported to `onError`, and never stops the others.
 */
export function fixProject(
  project: Project,
  options: CheckerOptions,
  write: (changes: FileChange[]) => FileChange[],
  onError: (error: Error) => void,
): { project: Project; count: number } {
  const whole = wholeOf(project)
  const checker = new Checker(whole, options)
  // Only whoever has named a file needs to be told why it is left.
  const files = project
    .files()
    .filter((file) => isAskedFor(file) && (file.obstacle === undefined || file.reach === 'named'))
  const jobs = files.flatMap((file): Job[] => {
    const job = { original: file, file, readings: checker.check(file).readings, refused: new Set<number>(), count: 0 }
    return openFixes(job).length > 0 ? [job] : []
  })
  for (let open = jobs, round = 0; open.length > 0 && round < MOST_ROUNDS; round++)
    open = playRound(whole, open, options, onError)
  const made = new Set<FileChange | undefined>(write(jobs.flatMap(({ change }) => change ?? [])))
  const fixed = jobs.filter(({ change }) => made.has(change))
  return {
    project: whole.withFiles(fixed.map(({ file }) => file)),
    count: fixed.reduce((sum, job) => sum + job.count, 0),
  }
}
