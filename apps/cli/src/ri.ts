import { printable } from '@rdoc-markup/markup'
import { updateFolder } from '@rdoc-markup/node/site-folder'
import { riFilesOf } from '@rdoc-markup/ri'
import type { Flags } from './flags.js'
import { openProject } from './open-project.js'
import { projectOptions } from './project-options.js'
import { UsageError } from './report.js'

/** Of the settings that are not followed, only a query is about more than a site's looks. */
const hidesSomething = ({ message }: { message: string }): boolean => message.startsWith('--query')

export function writeRi(flags: Flags): void {
  const folder = flags['out-dir']
  if (folder === undefined) throw new UsageError('--ri needs --out-dir')
  const model = openProject(flags.files, flags)
  const { files, problems } = riFilesOf(model)
  const { onWarning } = projectOptions(flags)
  for (const problem of [...model.workspace.unheeded.filter(hidesSomething), ...problems]) onWarning?.(problem)
  updateFolder(folder, files, new Map())
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${files.size} files. Read them with ri -d ${printable(folder)}\n`)
}
