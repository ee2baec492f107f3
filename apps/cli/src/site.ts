import { join } from 'node:path'
import { printable } from '@rdoc-markup/markup'
import { writeSite } from '@rdoc-markup/node/write-site'
import { isHidden, isInside, upwardsFrom } from '@rdoc-markup/project/disk'
import type { SiteOptions } from '@rdoc-markup/site'
import type { Flags } from './flags.js'
import { openProject } from './open-project.js'
import { projectOptions, settingsFor } from './project-options.js'
import { UsageError } from './report.js'
import { openStore } from './stores.js'

export function siteOptions(flags: Flags): SiteOptions {
  const { onWarning } = projectOptions(flags)
  return { highlight: !flags['no-highlight'], typography: !flags['no-typography'], unsafe: flags.unsafe, onWarning }
}

/** A file of the project must not choose a folder outside it, nor the project's own. */
function storedOutputFolder(flags: Flags): string {
  const settings = settingsFor(flags.files.length > 0 ? flags.files : [flags.root ?? '.'], flags, {
    onWarning: undefined,
  })
  const folder = settings.absolute(settings.project.outputFolder ?? settings.yard?.outputFolder ?? '.')
  const real = [...upwardsFrom(folder)].map((each) => settings.host.files.look(each)?.real).find(Boolean) ?? ''
  if (
    folder === settings.root ||
    !isInside(settings.root, folder) ||
    !isInside(settings.realRoot, real) ||
    isHidden(settings.pathOf(folder))
  )
    throw new UsageError(
      `--site needs --out-dir${folder === settings.root ? '' : ', because the settings name a folder that is hidden or outside the project'}`,
    )
  return settings.shown(folder)
}

export async function publish(flags: Flags): Promise<void> {
  const { to = 'html', 'out-dir': outDir = storedOutputFolder(flags) } = flags
  if (to !== 'html' && to !== 'markdown') throw new UsageError(`--site writes html or markdown, and not ${to}`)
  const { 'base-url': baseUrl, 'llms-txt': llmsTxt } = flags
  if ((flags.store === undefined) !== (baseUrl === undefined))
    throw new UsageError(
      "For a site, --store and --base-url go together: another project's names, and where its site is",
    )
  if (baseUrl !== undefined && !/^(?:https?:\/)?\//.test(baseUrl))
    throw new UsageError('--base-url must start with https:// or /')
  const options = { ...siteOptions(flags), to, llmsTxt, baseUrl, store: await openStore(flags) }
  const { files } = await writeSite(openProject(flags.files, flags).project, outDir, options)
  const first = join(outDir, to === 'html' ? 'index.html' : 'index.md')
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${files.length} files. Open ${printable(first)}\n`)
}
