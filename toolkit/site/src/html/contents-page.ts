import type { Entry } from '@rdoc-markup/project'
import { badgesHtml } from './marks.js'
import type { Page } from './page.js'
import { breakable, type Hole, type Html, html } from './template.js'

/** Links to entries, each beside its summary. */
export function listing<Listed extends Entry>(
  page: Page,
  entries: Listed[],
  nameOf: (entry: Listed) => string,
  before?: (entry: Listed) => Hole,
): Html {
  const rows = entries.map(
    (entry) =>
      html`<dt>${before?.(entry)}${page.link(entry, breakable(nameOf(entry)))}</dt><dd>${page.site.summaryOf(entry)}${badgesHtml(entry, ' ')}</dd>\n`,
  )
  return html`<dl class="listing">\n${rows}</dl>\n`
}

/** Every page of the site, which is also the way around for a reader without scripts. */
export async function contentsPage(page: Page, title: string): Promise<Hole> {
  const lists = await page.site.contents()
  return [
    html`<h1>${title}</h1>\n`,
    lists.map((each) => [page.heading(2, each.title, each.id), listing(page, each.entries, each.nameOf)]),
  ]
}
