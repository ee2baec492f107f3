import { join } from 'node:path'
import { printable } from '@rdoc-markup/markup'
import { writeSite } from '@rdoc-markup/node/write-site'
import type { SiteOptions } from '@rdoc-markup/site'
import type { Flags } from './flags.js'
import { openProject } from './open-project.js'
import { projectOptions } from './project-options.js'
import { UsageError } from './report.js'

export function siteOptions(flags: Flags): SiteOptions {
  const { onWarning } = projectOptions(flags)
  return { highlight: !flags['no-highlight'], typography: !flags['no-typography'], unsafe: flags.unsafe, onWarning }
}

export async function publish(flags: Flags): Promise<void> {
  const { to = 'html', 'out-dir': outDir = '' } = flags
  if (to !== 'html' && to !== 'markdown') throw new UsageError(`--site writes html or markdown, and not ${to}`)
  const { files } = await writeSite(openProject(flags.files, flags), outDir, { ...siteOptions(flags), to })
  const first = join(outDir, to === 'html' ? 'index.html' : 'index.md')
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${files.length} files. Open ${printable(first)}\n`)
}
