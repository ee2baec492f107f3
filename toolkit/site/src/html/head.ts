// What tells search engines and link previews about a page.
import { encodePath, FIRST_PAGE } from '@rdoc-markup/project'
import { nameOf } from '@rdoc-markup/project/disk'
import { markdownPath, type Site } from '../site.js'
import { type Hole, html } from './template.js'

/** The main page has two addresses, and the first page is the one to keep. */
function canonicalOf(site: Site, path: string): string {
  const isMain = site.map.pages.get(path) === site.map.pages.get(FIRST_PAGE)
  return site.publicUrlOf(isMain ? FIRST_PAGE : path)
}

export function metadataOf(site: Site, path: string, title: string, siteTitle: string, summary: string): Hole {
  const url = canonicalOf(site, path)
  const graph = { type: 'website', site_name: siteTitle, title, description: summary, url }
  return [
    summary && html`<meta name="description" content="${summary}">\n`,
    site.options.llmsTxt &&
      html`<link rel="alternate" type="text/markdown" href="${encodePath(markdownPath(nameOf(path)))}">\n`,
    site.canonicalRoot && [
      html`<link rel="canonical" href="${url}">\n`,
      Object.entries(graph).map(([name, value]) => value && html`<meta property="og:${name}" content="${value}">\n`),
    ],
  ]
}

export function sitemapOf(site: Site): string {
  const urls = new Set(Array.from(site.map.pages.keys(), (path) => canonicalOf(site, path)))
  return html`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${[...urls].sort().map((url) => html`<url><loc>${url}</loc></url>\n`)}</urlset>
`.text
}
