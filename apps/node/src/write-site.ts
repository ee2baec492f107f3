import { readFileSync } from 'node:fs'
import { expectOneOf, expectOptional, expectType, warnOfMisspeltOptions } from '@rdoc-markup/markup'
import { modelBehind, type Project } from '@rdoc-markup/project'
import { pagesOf, Site, type SiteOptions, type SiteTools } from '@rdoc-markup/site'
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

const SWITCHES = ['highlight', 'typography', 'unsafe', 'llmsTxt'] as const

function checkSiteOptions(options: SiteOptions): void {
  expectType('options', options, 'object')
  const message = 'A site takes no handlers. Add a pattern with the option plugins of readProject'
  if ('handlers' in options) (options as SiteOptions).onWarning?.({ file: '', code: 'invalid-option', message })
  if (options.to !== undefined) expectOneOf('options.to', options.to, ['html', 'markdown'])
  for (const name of SWITCHES) expectOptional(`options.${name}`, options[name], 'boolean')
  if ((options.store ?? options.baseUrl) !== undefined) {
    expectType('options.store.resolve', options.store?.resolve, 'function')
    expectType('options.baseUrl', options.baseUrl, 'string')
  }
  expectOptional('options.onWarning', options.onWarning, 'function')
  warnOfMisspeltOptions(options, ['to', ...SWITCHES, 'store', 'baseUrl', 'onWarning'], (warning) =>
    options.onWarning?.({ ...warning, file: '' }),
  )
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
