import { printable, type WarningCode } from '@rdoc-markup/markup'
import { applyChanges } from '@rdoc-markup/node/changes'
import type { FileChange } from '@rdoc-markup/project'
import { MEND_FIRST, type Plan, planFormatting, planMigration } from '@rdoc-markup/rewrite'
import { counted } from './counted.js'
import type { Flags } from './flags.js'
import { STANDARD_INPUT } from './input.js'
import { pointerToFix, pointerToLenient } from './mistakes.js'
import { openWorkspace, tellHowRead } from './open-project.js'
import { patchOf, patchStartFor } from './patch.js'
import { print } from './print.js'
import { shownPath } from './project-options.js'
import { reportError, UsageError, warningLine } from './report.js'

function checkFlags(flags: Flags): void {
  const mode = flags.write ? '--write' : '--diff'
  if (flags.to !== 'markdown' && flags.to !== 'rdoc') throw new UsageError(`${mode} needs --to markdown or --to rdoc`)
  if (flags['set-markup'] && flags.to !== 'markdown') throw new UsageError('--set-markup needs --to markdown')
  if (flags.files.length === 0 || flags.files.includes(STANDARD_INPUT))
    throw new UsageError(`${mode} needs files or folders; use . for the whole project`)
}

/** A patch holds the files' own bytes, which must not drive a terminal. */
function showPatch({ changes }: Plan, start: string): void {
  for (const change of changes) {
    const patch = patchOf(change, start)
    print(process.stdout.isTTY ? new TextDecoder().decode(patch).replace(/[^\t\n]+/g, printable) : patch)
  }
}

/** After the writing, only the comments that stayed RDoc can still be fixed. */
function pointerToSecondRun(warnings: Plan['warnings']): string {
  const count = warnings.filter(({ fix }) => fix === MEND_FIRST).length
  if (count === 0) return ''
  const subject = count === 1 ? '1 comment looks mistaken, and stays' : `${count} comments look mistaken, and stay`
  return `${subject} RDoc. Run --check --fix, mend what it leaves, and run this command again.\n`
}

/** `made` are the changes of the plan that were made, or with `--diff` all of them. */
function summaryOf(
  { warnings, errors, changes, borrowed, isWhole }: Plan,
  made: FileChange[],
  isWritten: boolean,
): string {
  const countOf = (wanted: WarningCode): number => warnings.filter(({ code }) => code === wanted).length
  const [left, mentions, doubts] = [countOf('not-migrated'), countOf('old-name'), countOf('read-otherwise')]
  const renamed = made.filter(({ newPath }) => newPath !== undefined).length
  const unwritten = changes.length - made.length
  const sentences = [
    `${isWritten ? 'Changed' : 'Would change'} ${counted(made.length, 'file')}${renamed ? `, ${renamed} of them renamed` : ''}.`,
    borrowed > 0 && `Left alone: ${counted(borrowed, 'file')} that git does not keep in this repository.`,
    left > 0 && `Not migrated: ${counted(left, 'text')}.`,
    mentions > 0 && `Still to look at: ${counted(mentions, 'mention')} of an old name.`,
    doubts > 0 && `Other tools may read ${counted(doubts, 'place')} differently.`,
    errors.length > 0 && `Failed: ${counted(errors.length, 'file')}.`,
    isWhole && made.length === 0 && 'Where the settings name the markup, all comments are migrated or none.',
    unwritten > 0 && `Not written: ${counted(unwritten, 'file')}. Mend the cause and run the command again.`,
  ]
  return `${sentences.filter(Boolean).join(' ')}\n${isWritten ? pointerToSecondRun(warnings) + pointerToLenient(warnings) : pointerToFix(warnings)}`
}

/** `--write` and `--diff`. */
export function rewriteAll(flags: Flags): void {
  checkFlags(flags)
  const workspace = openWorkspace(flags.files, flags)
  tellHowRead(workspace, flags)
  const plan =
    flags.to === 'markdown'
      ? planMigration(workspace, { codeLanguage: flags['code-language'], setsMarkup: flags['set-markup'] })
      : planFormatting(workspace, flags.width)
  if (flags.diff) showPatch(plan, patchStartFor(workspace.realRoot))
  process.stderr.write(plan.warnings.map((warning) => warningLine(shownPath(warning.file), warning)).join(''))
  for (const { error, file } of plan.errors) reportError(error, shownPath(file))
  const changes = flags.diff ? plan.changes : applyChanges(plan.changes, reportError, plan.isWhole)
  process.stderr.write(summaryOf(plan, changes, !flags.diff))
}
