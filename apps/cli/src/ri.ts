import { printable } from '@rdoc-markup/markup'
import { updateFolder } from '@rdoc-markup/node/site-folder'
import { riFilesOf } from '@rdoc-markup/ri'
import type { Flags } from './flags.js'
import { openProject } from './open-project.js'
import { projectOptions } from './project-options.js'
import { UsageError } from './report.js'

export function writeRi(flags: Flags): void {
  const folder = flags['out-dir']
  if (folder === undefined) throw new UsageError('--ri needs --out-dir')
  const { files, problems } = riFilesOf(openProject(flags.files, flags))
  const { onWarning } = projectOptions(flags)
  for (const problem of problems) onWarning?.(problem)
  updateFolder(folder, files, new Map())
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${files.size} files. Read them with ri -d ${printable(folder)}\n`)
}
