// Makes the fixes that have one safe answer, and reads each back before it is kept.
import { byPosition, type Document, type Edit, MarkupError, type Warning, walk } from '@rdoc-markup/markup'
import type { CheckedFile } from './checked-file.js'
import type { Checker, FileReport, Reading } from './checker.js'

/** Mistakes inside one another, as in `*use --force now*`, take a round each. */
const MOST_ROUNDS = 10

export interface FileFix {
  text: string
  /** How many mistakes were fixed. */
  count: number
  /** Those that remain, at their places in the new text. */
  warnings: Warning[]
}

const startOf = ({ position }: Edit): number => position.start.offset ?? 0
const endOf = ({ position }: Edit): number => position.end.offset ?? 0

/** The edits of each warning that does not lie inside an earlier one. */
function fixesOf({ warnings }: Reading): Edit[][] {
  let done = 0
  return warnings.toSorted(byPosition).flatMap(({ edits, position }) => {
    if (!edits || (position?.start.offset ?? 0) < done) return []
    done = position?.end.offset ?? done
    return [edits]
  })
}

function edited(text: string, edits: readonly Edit[]): string {
  let result = ''
  let done = 0
  for (const edit of edits) {
    result += text.slice(done, startOf(edit)) + edit.text
    done = endOf(edit)
  }
  return result + text.slice(done)
}

/** All of a passage that no fix may change: its examples, lists and directives, and its tags that close nothing. */
function frameOf({ document, warnings }: Reading): string {
  return JSON.stringify([
    blocksIn(document),
    document.directives,
    warnings.filter(({ code }) => code === 'unclosed-tag').length,
  ])
}

function blocksIn(document: Document): string[] {
  const blocks: string[] = []
  walk(document, (node) => {
    if (node.type === 'verbatim') blocks.push(node.value)
    else if (node.type === 'list' || node.type === 'listItem' || node.type === 'rule') blocks.push(node.type)
  })
  return blocks
}

/** The text around the comments of a source file. */
function codeOf({ text, source }: CheckedFile): string {
  const comments = source?.comments ?? []
  const before = comments.map(({ start }, index) => text.slice(comments[index - 1]?.end ?? 0, start))
  return source ? JSON.stringify([before, text.slice(comments.at(-1)?.end ?? 0), source.problems.length]) : ''
}

/** The file's text with the fixes, if it has any to make. `firstReport` is what `check(first, earlier)` gave. */
export async function planFix(
  checker: Checker,
  first: CheckedFile,
  firstReport: FileReport,
  earlier: readonly Warning[],
): Promise<FileFix | undefined> {
  let [file, report, count] = [first, firstReport, 0]
  /** The passages in which a fix changed more than it should. They stay as they are. */
  const refused = new Set<number>()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixes = report.readings.flatMap((reading, index) => (refused.has(index) ? [] : fixesOf(reading)))
    if (fixes.length === 0) break
    const problem = first.source?.problems[0]
    if (problem) throw new MarkupError('syntax-error', `${first.path} is left as it is, because it does not parse`)
    const changed = await file.withText(edited(file.text, fixes.flat()))
    if (!changed || codeOf(changed) !== codeOf(file))
      throw new Error(`${first.path} is left as it is, because the fixes would change its code`)
    const changedReport = checker.check(changed, earlier)
    const refusedBefore = refused.size
    report.readings.forEach((reading, index) => {
      if (frameOf(reading) !== frameOf(changedReport.readings[index] as Reading)) refused.add(index)
    })
    if (refused.size === refusedBefore) [file, report, count] = [changed, changedReport, count + fixes.length]
  }
  return count === 0 ? undefined : { text: file.text, count, warnings: report.warnings }
}
