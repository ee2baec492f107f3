import { hasScheme, isSafeUrl, pathBeside } from '@rdoc-markup/markup'
import { CONTENTS_PAGE, encodePath, FIRST_PAGE, localTarget, suffixOf } from '@rdoc-markup/project'
import { ASSET_FOLDER } from '../browser/data.js'
import { metadataOf } from './head.js'
import type { Landmark, Page } from './page.js'
import { breakable, type Hole, Html, html } from './template.js'

const CONTENTS_DEPTH = 3

/** A second guard behind the escaping: no script runs but the site's own. */
export const POLICY = new Html(
  `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self' file:; style-src 'self' file:; style-src-attr 'unsafe-inline'; img-src * data: file:; font-src 'self' data: file:; connect-src 'self'; base-uri 'none'; form-action 'none'">\n`,
)
const ICON = new Html(
  `<link rel="icon" href="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'%3E%3Cpath d='M2 1h4l2 2-4 4-4-4z' fill='%23d0273d'/%3E%3C/svg%3E">`,
)

const icon = (shapes: string): Html => new Html(`<svg viewBox="0 0 20 20" aria-hidden="true">${shapes}</svg>`)
const MENU_ICON = icon('<path d="M3 5h14M3 10h14M3 15h14"/>')
const CONTENTS_ICON = icon('<path d="M3 5h1m3 0h10M6 10h1m3 0h7M6 15h1m3 0h7"/>')
const THEME_ICON = icon('<circle cx="10" cy="10" r="7"/><path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor"/>')

const SEARCH = html`<div data-part="search" role="search">
<input data-part="query" type="search" placeholder="Search" aria-label="Search" role="combobox" aria-expanded="false" aria-controls="site:results" aria-autocomplete="list" autocomplete="off" autocapitalize="off" spellcheck="false"><kbd aria-hidden="true">/</kbd>
<div data-part="found" tabindex="-1" hidden><div data-part="results" id="site:results" role="listbox" aria-label="Results"></div><p data-part="status" role="status"></p></div>
</div>`

/** What the live site adds to a page. */
export interface Additions {
  attributes: Hole
  body: Hole
}

export interface Frame {
  siteTitle: string
  title: string
  summary: string
  /** The address under which the navigation lists this page. */
  address: string
  main: Hole
  additions: Additions | undefined
}

/** A page's only top heading is its title, and is not listed. */
function contentsOf(landmarks: Landmark[]): Hole {
  const [first, ...rest] = landmarks
  const listed = first?.level === 1 && rest.every(({ level }) => level > 1) ? rest : landmarks
  const open: number[] = []
  const items = listed.map(({ level, text, id }) => {
    while ((open.at(-1) ?? 0) >= level) open.pop()
    const depth = open.push(level) - 1
    return depth < CONTENTS_DEPTH && html`<li><a href="#${id}" data-depth="${depth}">${breakable(text)}</a></li>\n`
  })
  return listed.length > 1 && html`<p>On this page</p>\n<ul>\n${items}</ul>`
}

/** Code and tables may scroll sideways, and a keyboard can only scroll what takes the focus. */
const reachable = ({ text }: Html): Html =>
  new Html(text.replace(/<(?:pre|table)(?: [^<>]*)?(?=>)/g, '$& tabindex="0"'))

/** A URL without a host starts at the top of the site, and may name a page by its file. */
function footerOf({ site }: Page, root: string): Hole {
  const columns = Object.entries(site.project.settings.footer ?? {}).map(([title, links]) => {
    const items = Object.entries(links).map(([label, url]) => {
      const path = localTarget(url)?.path
      const place = path ? site.model.links.placeOf(pathBeside('', path)) : undefined
      const own = place === undefined ? url : encodePath(place) + suffixOf(url)
      const href = hasScheme(own) || /^[/#]/.test(own) ? own : root + own
      return html`<li>${isSafeUrl(url) ? html`<a href="${href}">${label}</a>` : label}</li>`
    })
    return html`<div><h2>${title}</h2><ul>${items}</ul></div>\n`
  })
  return columns.length > 0 && html`<footer data-part="footer">\n${columns}</footer>\n`
}

export function layout(page: Page, { siteTitle, title, summary, address, main, additions }: Frame): string {
  const root = '../'.repeat(page.path.split('/').length - 1)
  return html`<!doctype html>
<html lang="en" data-root="${root}" data-page="${encodePath(address)}"${additions?.attributes}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${!page.site.options.unsafe && POLICY}<title>${title === siteTitle ? title : `${title} · ${siteTitle}`}</title>
${metadataOf(page.site, page.path, title, siteTitle, summary)}${ICON}
<link rel="stylesheet" href="${root}${ASSET_FOLDER}/site.css">
${page.site.map.statics.stylesheets.map((path) => html`<link rel="stylesheet" href="${root}${encodePath(path)}">\n`)}<script src="${root}${ASSET_FOLDER}/site.js"></script>
</head>
<body>
<a data-part="skip" href="#site:main">Skip to the content</a>
<header>
<button type="button" popovertarget="site:navigation" aria-label="Menu">${MENU_ICON}</button>
<a data-part="home" href="${root}${FIRST_PAGE}">${siteTitle}</a>
${SEARCH}
<button type="button" popovertarget="site:contents" aria-label="On this page">${CONTENTS_ICON}</button>
<button type="button" data-part="theme" aria-label="Switch between light and dark">${THEME_ICON}</button>
</header>
<nav data-part="navigation" id="site:navigation" aria-label="Site" popover>
<a href="${root}${CONTENTS_PAGE}"${address === CONTENTS_PAGE && html` aria-current="page"`}>All pages and classes</a>
<div data-part="tree"></div>
</nav>
<nav data-part="contents" id="site:contents" aria-label="On this page" popover>${contentsOf(page.landmarks)}</nav>
${additions?.body}<main data-part="main" id="site:main" class="rdoc-markup" tabindex="-1">
${reachable(html`${main}`)}</main>
${footerOf(page, root)}</body>
</html>
`.text
}
