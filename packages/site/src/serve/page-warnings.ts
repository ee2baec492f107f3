import { type Entry, type ProjectWarning, problemsOf } from '@rdoc-markup/project'
import { isModule } from '../addresses.js'
import { commentsOn } from '../html/html-site.js'
import { type Hole, html } from '../html/template.js'
import type { Site } from '../site.js'

function warningsOn({ project }: Site, entry: Entry): ProjectWarning[] {
  const warnings: ProjectWarning[] = []
  for (const path of isModule(entry) ? entry.files : []) {
    const file = project.file(path)
    for (const problem of file ? problemsOf(file) : []) warnings.push({ ...problem, file: path })
  }
  for (const comment of commentsOn(entry)) comment.check((warning) => warnings.push({ ...warning, file: comment.file }))
  return warnings
}

/** The panel that lists the mistakes in what a page shows. */
export function warningsHtml(site: Site, entry: Entry | undefined): Hole {
  const warnings = entry ? warningsOn(site, entry) : []
  if (warnings.length === 0) return undefined
  const items = warnings.map(({ file, position, code, message, fix }) => {
    const place = position ? `${file}:${position.start.line}:${position.start.column}` : file
    return html`<p><code>${place} [${code}]</code> ${message}.${fix && ` ${fix}`}</p>\n`
  })
  return html`<details open><summary>${warnings.length} warning${warnings.length > 1 && 's'}</summary>\n${items}</details>`
}
