import { printable } from '@rdoc-markup/markup'
import type { Flags } from './flags.js'
import { openProject } from './open-project.js'
import { print } from './print.js'
import { shownPath } from './project-options.js'

/** Lists what lacks documentation, in the order of the files, and exits with 1 if anything does. */
export function showCoverage(flags: Flags): void {
  const { total, undocumented } = openProject(flags.files, flags).project.coverage()
  if (total === 0)
    throw new Error(`There are no source files that define anything in ${flags.files.join(', ') || 'this folder'}`)
  const lines = undocumented.map(({ file, line, kind, name }) => `${shownPath(file)}:${line}: ${kind} ${name}`)
  const documented = total - undocumented.length
  // It is rounded down, so that 100% means that nothing is missing.
  const percent = Math.floor((1000 * documented) / total) / 10
  const summary = `${documented} of ${total} names are documented (${percent}%).`
  if (undocumented.length > 0) process.exitCode = 1
  print(`${[...lines.map(printable), ...(lines.length > 0 ? [''] : []), summary].join('\n')}\n`)
}
