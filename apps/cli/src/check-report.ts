// The forms in which `--check` prints its warnings.
import { printable } from '@rdoc-markup/markup'
import { disk, portable, realPath } from '@rdoc-markup/node'
import { type ProjectWarning, repositoryOf } from '@rdoc-markup/project'
import { isInside, join, parentOf, relative } from '@rdoc-markup/project/disk'
import { counted } from './counted.js'
import type { Flags } from './flags.js'
import { shownPath } from './project-options.js'
import { warningLine } from './report.js'

/** GitHub reads these characters as the syntax of its workflow commands. */
const inMessage = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent))
const inProperty = (text: string): string => inMessage(text).replace(/[:,]/g, encodeURIComponent)

/** GitHub wants a path from the top of the repository, wherever the command runs. */
function pathForGitHub(file: string): string {
  const absolute = join(portable(process.cwd()), file)
  const top = repositoryOf(disk, parentOf(absolute)) ?? realPath(process.env.GITHUB_WORKSPACE ?? '.')
  return top !== undefined && isInside(top, absolute) && disk.look(absolute) ? relative(top, absolute) : shownPath(file)
}

function githubLine({ file, code, message, fix, position }: ProjectWarning): string {
  const properties = [`file=${inProperty(pathForGitHub(file))}`]
  if (position) {
    const { start, end } = position
    properties.push(`line=${start.line}`, `endLine=${end.line}`)
    // An annotation over several lines may not have columns.
    if (start.line === end.line) properties.push(`col=${start.column}`, `endColumn=${end.column}`)
  }
  return `::warning ${properties.join(',')},title=${code}::${inMessage(`${message}.${fix ? ` ${fix}` : ''}`)}\n`
}

/** `JSON.stringify` leaves the control characters above ASCII as they are, and they could drive a terminal. */
function jsonOf({ file, ...warning }: ProjectWarning): string {
  return JSON.stringify({ file: shownPath(file), ...warning }).replace(
    /[\x7f-\x9f]/g,
    (code) => `\\u00${code.charCodeAt(0).toString(16)}`,
  )
}

export function reportOf(warnings: readonly ProjectWarning[], form: Flags['report']): string {
  if (form === 'json') return warnings.length === 0 ? '[]\n' : `[\n${warnings.map(jsonOf).join(',\n')}\n]\n`
  return warnings
    .map((warning) => (form === 'github' ? githubLine(warning) : warningLine(shownPath(warning.file), warning)))
    .join('')
}

/** Where several files have the same cause, one line of settings mends them all. */
function pointerToFormat(warnings: readonly ProjectWarning[]): string {
  const count = warnings.filter(({ code }) => code === 'markdown-file').length
  if (count < 2) return ''
  return `${count} files look like Markdown. If the project is written in it, put "markup: markdown" in .rdoc_options before you fix anything.\n`
}

/** The closing lines. `fixed` is absent without `--fix`. */
export function summaryOf(files: number, warnings: readonly ProjectWarning[], fixed: number | undefined): string {
  const fixable = warnings.filter(({ edits }) => edits).length
  const found = warnings.length === 0 ? 'no warnings' : counted(warnings.length, 'warning')
  const outcome =
    fixed === undefined
      ? `: ${found}.${fixable > 0 ? ` --fix would fix ${fixable}.` : ''}`
      : ` and made ${counted(fixed, 'fix', 'fixes')}: ${found} left.`
  return `Checked ${counted(files, 'file')}${outcome}\n${pointerToFormat(warnings)}`
}
