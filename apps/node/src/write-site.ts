import { readFileSync } from 'node:fs'
import { expectType } from '@rdoc-markup/markup'
import { modelBehind, type Project } from '@rdoc-markup/project'
import { checkSiteOptions, pagesOf, Site, type SiteOptions, type SiteTools } from '@rdoc-markup/site'
import { builtPath } from './assets.js'
import { nodePrism, nodeThreads } from './host.js'
import { updateFolder } from './write/site-folder.js'

/** What `writeSite` did. Paths start at the output folder, and have `/` between folders. */
export interface WrittenSite {
  /** Every file of the site. */
  files: string[]
  /** The files of an earlier run that are no longer part of it. */
  removed: string[]
}

/** @internal */
export const SITE_TOOLS: SiteTools = {
  prism: nodePrism,
  threads: nodeThreads,
  asset: (name) => readFileSync(builtPath(`site-assets/${name}`), 'utf8'),
  loadHighlighter: async () =>
    (await import('./highlight.js')).createHighlighter({ langs: [], guess: () => undefined }),
}

/**
 * Writes the documentation site of a project from `readProject` into a folder. It removes the stale files of its
 * earlier runs, and leaves every other file alone.
 */
export async function writeSite(project: Project, outDir: string, options: SiteOptions = {}): Promise<WrittenSite> {
  const model = modelBehind(project)
  expectType('outDir', outDir, 'string')
  checkSiteOptions(options)
  const site = new Site(model, options, SITE_TOOLS)
  const pages = await pagesOf(site)
  for (const [path, source] of site.map.statics.sources) {
    const message = `It is not copied to the site, which has its own ${path}`
    if (pages.has(path)) site.warn({ file: model.workspace.shown(source), code: 'name-clash', message })
  }
  const copies = new Map(
    [...site.copies].flatMap(([path, source]) => (pages.has(path) ? [] : [[path, readFileSync(source)]])),
  )
  return { files: [...pages.keys(), ...copies.keys()].sort(), removed: updateFolder(outDir, pages, copies) }
}
