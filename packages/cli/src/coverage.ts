import { printable } from '@rdoc-markup/markup'
import type { Flags } from './flags.js'
import { openProject, shownPath } from './open-project.js'
import { print } from './print.js'

/** Lists what lacks documentation, in the order of the files, and exits with 1 if anything does. */
export async function showCoverage(flags: Flags): Promise<void> {
  const project = await openProject(flags.files, flags)
  const { total, undocumented } = project.coverage()
  if (total === 0) throw new Error('These files define no class, module, constant, attribute or method')
  const lines = undocumented.map(
    ({ file, line, kind, name }) => `${shownPath(project.root, file)}:${line}: ${kind} ${name}`,
  )
  const documented = total - undocumented.length
  // It is rounded down, so that 100% means that nothing is missing.
  const percent = Math.floor((1000 * documented) / total) / 10
  const summary = `${documented} of ${total} names are documented (${percent}%).`
  if (undocumented.length > 0) process.exitCode = 1
  print(`${[...lines.map(printable), ...(lines.length > 0 ? [''] : []), summary].join('\n')}\n`)
}
