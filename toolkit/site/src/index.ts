// A `Site` adds titles and options to a project's site map. `html/` and `markdown/` write its pages, and `browser/` and
// `styles/` are what runs in them. Every address and anchor comes from the project, so the checker knows them too.
import type { Site, SiteFiles } from './site.js'

export type { SiteOptions } from './options.js'
export { Site, type SiteFiles, type SiteTools } from './site.js'

/** The pages of a site in its format. Afterwards its `copies` are complete. */
export async function pagesOf(site: Site): Promise<SiteFiles> {
  const { to = 'html', llmsTxt } = site.options
  const files: SiteFiles = to === 'html' ? await (await import('./html/html-site.js')).htmlFiles(site) : new Map()
  if (to === 'html' && !llmsTxt) return files
  for (const [path, content] of await (await import('./markdown/markdown-site.js')).markdownFiles(site))
    files.set(path, content)
  return files
}
