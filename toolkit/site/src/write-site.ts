import { readFileSync } from 'node:fs'
import { expectType, wrongArgument } from '@rdoc-markup/markup'
import type { Project, ProjectWarning } from '@rdoc-markup/project'
import { checkSiteOptions, type SiteOptions } from './options.js'
import { type SiteFiles, updateFolder } from './output/folder.js'
import { Site } from './site.js'

/** What `writeSite` did. Paths start at the output folder, and have `/` between folders. */
export interface WrittenSite {
  /** Every file of the site. */
  files: string[]
  /** The files of an earlier run that are no longer part of it. */
  removed: string[]
}

/** The main page is rendered at two addresses, and must not warn twice. */
function onceEach(onWarning: SiteOptions['onWarning']): SiteOptions['onWarning'] {
  const seen = new Set<string>()
  return (warning: ProjectWarning) => {
    const key = `${warning.file}\n${warning.position?.start.offset}\n${warning.message}`
    if (!seen.has(key)) onWarning?.(warning)
    seen.add(key)
  }
}

async function pagesOf(site: Site): Promise<SiteFiles> {
  if (site.options.to === 'markdown') return (await import('./markdown/markdown-site.js')).markdownFiles(site)
  return (await import('./html/html-site.js')).htmlFiles(site)
}

/**
 * Writes the documentation site of a project from `readProject` into a folder. It removes the stale files of its
 * earlier runs, and leaves every other file alone.
 */
export async function writeSite(project: Project, outDir: string, options: SiteOptions = {}): Promise<WrittenSite> {
  if (typeof project?.modules !== 'function')
    throw wrongArgument('project', 'the awaited result of readProject()', project)
  expectType('outDir', outDir, 'string')
  checkSiteOptions(options)
  const site = new Site(project, { ...options, onWarning: onceEach(options.onWarning) })
  const files = await pagesOf(site)
  for (const path of site.images.shown.keys()) {
    const image = site.images.fileAt(path)
    if (image) files.set(path, readFileSync(image))
  }
  return { files: [...files.keys()].sort(), removed: updateFolder(outDir, files) }
}
