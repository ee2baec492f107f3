import { join } from 'node:path'
import { printable } from '@rdoc-markup/markup'
import { writeSite } from '@rdoc-markup/node/write-site'
import { isHidden, isInside, upwardsFrom } from '@rdoc-markup/project/files'
import type { SiteOptions } from '@rdoc-markup/site'
import type { Flags } from './flags.js'
import { openProject } from './open-project.js'
import { projectOptions, settingsFor } from './project-options.js'
import { UsageError } from './report.js'

export function siteOptions(flags: Flags): SiteOptions {
  const { onWarning } = projectOptions(flags)
  return { highlight: !flags['no-highlight'], typography: !flags['no-typography'], unsafe: flags.unsafe, onWarning }
}

/** A file of the project must not choose a folder outside it, nor the project's own. */
function outputFolderOfYard(flags: Flags): string {
  const settings = settingsFor(flags.files.length > 0 ? flags.files : ['.'], flags, { onWarning: undefined })
  const folder = settings.absolute(settings.yard?.outputFolder ?? '.')
  const real = [...upwardsFrom(folder)].map((each) => settings.host.files.look(each)?.real).find(Boolean) ?? ''
  if (
    folder === settings.root ||
    !isInside(settings.root, folder) ||
    !isInside(settings.realRoot, real) ||
    isHidden(settings.pathOf(folder))
  )
    throw new UsageError('--site needs --out-dir')
  return settings.shown(folder)
}

export async function publish(flags: Flags): Promise<void> {
  const { to = 'html', 'out-dir': outDir = outputFolderOfYard(flags) } = flags
  if (to !== 'html' && to !== 'markdown') throw new UsageError(`--site writes html or markdown, and not ${to}`)
  const { files } = await writeSite(openProject(flags.files, flags), outDir, { ...siteOptions(flags), to })
  const first = join(outDir, to === 'html' ? 'index.html' : 'index.md')
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${files.length} files. Open ${printable(first)}\n`)
}
