import { walk } from '@rdoc-markup/markup'
import { CONTENTS_PAGE, type Entry, FIRST_PAGE, isModule, pathOf, textsOn } from '@rdoc-markup/project'
import { ASSET_FOLDER, dataPath } from '../browser/data.js'
import type { Code } from '../members.js'
import type { Site, SiteFiles } from '../site.js'
import { Colours } from './colours.js'
import { contentsPage } from './contents-page.js'
import { sitemapOf } from './head.js'
import { type Additions, layout } from './layout.js'
import { modulePage } from './module-page.js'
import { Page } from './page.js'
import { redirectPage } from './redirect.js'
import { dataScript } from './site-data.js'
import { type Hole, html } from './template.js'

export { type Colours, type Hole, html, redirectPage }

/** The files that all pages share, by their paths. */
export const SHARED_FILES = new Map<string, (site: Site) => string | Promise<string>>([
  [`${ASSET_FOLDER}/site.css`, ({ tools }) => tools.asset('site.css')],
  [`${ASSET_FOLDER}/site.js`, ({ tools }) => tools.asset('site.js')],
  [dataPath('navigation'), (site) => dataScript(site, 'navigation')],
  [dataPath('search'), (site) => dataScript(site, 'search')],
  [dataPath('text'), (site) => dataScript(site, 'text')],
])

const membersOn = ({ map }: Site, entry: Entry | undefined): readonly Entry[] =>
  entry && isModule(entry) ? map.classPage(entry).members : []

/** The source that is folded below the members on a page. */
export function sourcesOn(site: Site, path: string): Code[] {
  return membersOn(site, site.map.pages.get(path)).flatMap((member) => site.foldedCodeOf(member) ?? [])
}

/** The code in the texts on a page. */
export function examplesOn(site: Site, path: string): Code[] {
  const entry = site.map.pages.get(path)
  const blocks: Code[] = []
  for (const { comment } of entry ? textsOn(entry, 'texts', membersOn(site, entry)) : [])
    walk(comment.document, (node) => void (node.type === 'verbatim' && blocks.push(node)))
  return blocks
}

export function coloursFor({ options, tools }: Site): Colours | undefined {
  return options.highlight === false ? undefined : new Colours(tools)
}

function documentPage(page: Page, entry: Entry, title: string): Hole {
  const prose = page.prose(entry.comments, entry)
  // The title may be raw HTML, so it is looked for in the result. Text cannot fake one, as its `<` is escaped.
  const hasTitle = entry.document.children[0]?.type === 'heading' || prose.text.includes('<h1')
  return [!hasTitle && html`<h1>${title}</h1>\n`, prose]
}

export async function htmlPage(site: Site, path: string, colours?: Colours, additions?: Additions): Promise<string> {
  const entry = site.map.pages.get(path)
  const page = new Page(site, path, colours)
  const siteTitle = await site.title()
  if (!entry) {
    const title = path === FIRST_PAGE ? siteTitle : 'All pages and classes'
    const main = await contentsPage(page, title)
    return layout(page, { siteTitle, title, summary: '', address: CONTENTS_PAGE, main, additions })
  }
  const title = isModule(entry) ? entry.name : ((await site.documentTitles()).get(entry) ?? entry.name)
  const main = isModule(entry) ? modulePage(page, entry) : documentPage(page, entry, title)
  return layout(page, { siteTitle, title, summary: site.summaryOf(entry), address: pathOf(entry), main, additions })
}

export async function htmlFiles(site: Site): Promise<SiteFiles> {
  const colours = coloursFor(site)
  const paths = [...site.map.pages.keys()]
  // Other threads paint the sources while this one reads the comments, and the examples while it makes the search index.
  const painting = [sourcesOn, examplesOn].map((codeOn) =>
    colours?.prepare(paths.flatMap((path) => codeOn(site, path))),
  )
  const encoder = new TextEncoder()
  const files: SiteFiles = new Map()
  for (const [path, make] of SHARED_FILES) files.set(path, encoder.encode(await make(site)))
  for (const finish of painting) await finish?.()
  for (const path of paths) files.set(path, encoder.encode(await htmlPage(site, path, colours)))
  for (const [from, to] of site.map.redirects) files.set(from, encoder.encode(redirectPage(from, to)))
  if (site.canonicalRoot) files.set('sitemap.xml', encoder.encode(sitemapOf(site)))
  return files
}
