import { join } from 'node:path'
import { printable } from '@rdoc-markup/markup'
import { type SiteOptions, writeSite } from '@rdoc-markup/site'
import type { Served } from '@rdoc-markup/site/serve'
import type { Flags } from './flags.js'
import { openProject, projectRequest, shownPath } from './open-project.js'
import { UsageError, warningsAbout } from './report.js'

/** They say how one text links to names elsewhere, and would seem to have worked. */
const LINKING_FLAGS = ['store', 'context', 'base-url'] as const

function checkFlags(flags: Flags): void {
  const flag = LINKING_FLAGS.find((name) => flags[name] !== undefined)
  if (flag) throw new UsageError(`--${flag} cannot be used for a site, which links to the names of its own project`)
}

function siteOptions(flags: Flags, root = '.'): SiteOptions {
  return {
    highlight: !flags['no-highlight'],
    typography: !flags['no-typography'],
    unsafe: flags.unsafe,
    onWarning: (warning) => warningsAbout(shownPath(root, warning.file))(warning),
  }
}

export async function publish(flags: Flags): Promise<void> {
  checkFlags(flags)
  const { to = 'html', 'out-dir': outDir = '' } = flags
  if (to !== 'html' && to !== 'markdown') throw new UsageError(`--site writes html or markdown, and not ${to}`)
  const project = await openProject(flags.files, flags)
  const { files } = await writeSite(project, outDir, { ...siteOptions(flags, project.root), to })
  const first = join(outDir, to === 'html' ? 'index.html' : 'index.md')
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${files.length} files. Open ${printable(first)}\n`)
}

export async function liveSite(flags: Flags): Promise<Served> {
  checkFlags(flags)
  const { LiveSite } = await import('@rdoc-markup/site/live')
  const { paths, options } = projectRequest(flags.files, flags)
  return LiveSite.start(paths, options, siteOptions(flags, options.root))
}
