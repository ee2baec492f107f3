// A `Site` adds titles and options to a project's site map. `html/` and `markdown/` write its pages, and `browser/` and
// `styles/` are what runs in them. Every address and anchor comes from the project, so the checker knows them too.
import type { Site, SiteFiles } from './site.js'

export { checkSiteOptions, type SiteOptions } from './options.js'
export { Site, type SiteFiles, type SiteTools } from './site.js'

/** The pages of a site in its format. Afterwards its `copies` are complete. */
export async function pagesOf(site: Site): Promise<SiteFiles> {
  if (site.options.to === 'markdown') return (await import('./markdown/markdown-site.js')).markdownFiles(site)
  return (await import('./html/html-site.js')).htmlFiles(site)
}
