import { resolve } from 'node:path'
import { printable, type WarningCode } from '@rdoc-markup/markup'
import { isInside } from '@rdoc-markup/node'
import { applyChanges, type FileChange } from '@rdoc-markup/node/changes'
import { type Plan, patchOf, planFormatting, planMigration } from '@rdoc-markup/rewrite'
import { counted } from './counted.js'
import type { Flags } from './flags.js'
import { STANDARD_INPUT } from './input.js'
import { pointerToFix } from './mistakes.js'
import { projectRequest, shownPath } from './open-project.js'
import { print } from './print.js'
import { reportError, UsageError, warningLine } from './report.js'

function checkFlags(flags: Flags): void {
  const mode = flags.write ? '--write' : '--diff'
  if (flags.to !== 'markdown' && flags.to !== 'rdoc') throw new UsageError(`${mode} needs --to markdown or --to rdoc`)
  if (flags.files.length === 0 || flags.files.includes(STANDARD_INPUT))
    throw new UsageError(`${mode} needs files or folders; use . for the whole project`)
  const unfit = (['definition-lists', 'comment', 'no-directives', 'store'] as const).find((flag) => flags[flag])
  if (unfit) throw new UsageError(`--${unfit} and ${mode} cannot be used together`)
}

/** A patch holds the files' own bytes, which must not drive a terminal. */
function showPatch({ changes, root }: Plan): void {
  // `git apply` runs in the working folder, or else in the project.
  const start = isInside(resolve(), root) ? resolve() : root
  for (const change of changes) {
    const patch = patchOf(change, start)
    print(process.stdout.isTTY ? new TextDecoder().decode(patch).replace(/[^\t\n]+/g, printable) : patch)
  }
}

/** `made` are the changes of the plan that were made, or with `--diff` all of them. */
function summaryOf({ warnings, errors, changes }: Plan, made: FileChange[], isWritten: boolean): string {
  const countOf = (wanted: WarningCode): number => warnings.filter(({ code }) => code === wanted).length
  const [left, mentions, doubts] = [countOf('not-migrated'), countOf('old-name'), countOf('read-otherwise')]
  const renamed = made.filter(({ newPath }) => newPath !== undefined).length
  const unwritten = changes.length - made.length
  const sentences = [
    `${isWritten ? 'Changed' : 'Would change'} ${counted(made.length, 'file')}${renamed ? `, ${renamed} of them renamed` : ''}.`,
    left > 0 && `Not migrated: ${counted(left, 'text')}.`,
    mentions > 0 && `Still to look at: ${counted(mentions, 'mention')} of an old name.`,
    doubts > 0 && `Other tools may read ${counted(doubts, 'place')} differently.`,
    errors.length > 0 && `Failed: ${counted(errors.length, 'file')}.`,
    unwritten > 0 && `Not written: ${counted(unwritten, 'file')}. Mend the cause and run the command again.`,
  ]
  return `${sentences.filter(Boolean).join(' ')}\n${pointerToFix(warnings)}`
}

/** `--write` and `--diff`. */
export async function rewriteAll(flags: Flags): Promise<void> {
  checkFlags(flags)
  const { paths, options } = projectRequest(flags.files, flags)
  const planner = flags.to === 'markdown' ? planMigration : planFormatting
  const plan = await planner(paths, { ...options, codeLanguage: flags['code-language'], width: flags.width })
  const shown = (file: string): string => shownPath(plan.root, file)
  if (flags.diff) showPatch(plan)
  process.stderr.write(plan.warnings.map((warning) => warningLine(shown(warning.file), warning)).join(''))
  for (const { error, file } of plan.errors) reportError(error, shown(file))
  const changes = flags.diff ? plan.changes : applyChanges(plan.changes, reportError)
  process.stderr.write(summaryOf(plan, changes, !flags.diff))
}
