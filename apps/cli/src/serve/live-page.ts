// The HTML site as a server shows it: each page is made when it is asked for, and lists its own mistakes.
import { Checker } from '@rdoc-markup/check'
import { type Entry, isModule, type ProjectWarning, textsOn } from '@rdoc-markup/project'
import type { Site } from '@rdoc-markup/site'
import { type Colours, examplesOn, type Hole, html, htmlPage, sourcesOn } from '@rdoc-markup/site/html'

/** The warnings about the files that a page shows something of, without those in the comments of their other pages. */
function warningsOn({ model }: Site, entry: Entry): ProjectWarning[] {
  const { files } = model
  const comments = textsOn(entry, 'comments').map(({ comment }) => comment)
  const shown = [entry, ...comments, ...(isModule(entry) ? entry.members : [])].map((each) => files.of(each))
  // A namespace is opened by every file, which would be too many to check.
  const broken = (isModule(entry) ? entry.files : [])
    .map((file) => files.of({ file }))
    .filter(({ source }) => source?.problems.length)
  const sources = new Set(comments.map(({ source }) => source))
  const checker = new Checker(model)
  return [...new Set([...shown, ...broken])].flatMap((file) => {
    const { warnings } = checker.check(file, { isChecked: (source) => sources.has(source) })
    return warnings.map((warning) => ({ ...warning, file: file.shown }))
  })
}

function warningsHtml(site: Site, entry: Entry | undefined): Hole {
  const warnings = entry ? warningsOn(site, entry) : []
  if (warnings.length === 0) return undefined
  const items = warnings.map(({ file, position, code, message, fix }) => {
    const place = position ? `${file}:${position.start.line}:${position.start.column}` : file
    return html`<p><code>${place} [${code}]</code> ${message}.${fix && ` ${fix}`}</p>\n`
  })
  return html`<details open><summary>${warnings.length} warning${warnings.length > 1 && 's'}</summary>\n${items}</details>`
}

/** `script` is the address of what keeps the page up to date, and `version` tells that script which state it shows. */
export async function livePage(
  site: Site,
  path: string,
  { colours, script, version }: { colours: Colours | undefined; script: string; version: string },
): Promise<string> {
  await colours?.prepare([...sourcesOn(site, path), ...examplesOn(site, path)])()
  return htmlPage(site, path, colours, {
    attributes: html` data-version="${version}"`,
    body: html`<aside data-part="warnings" aria-label="Warnings">${warningsHtml(site, site.map.pages.get(path))}</aside>
<p data-part="notice" role="alert" hidden></p>
<script src="${script}" defer></script>\n`,
  })
}
