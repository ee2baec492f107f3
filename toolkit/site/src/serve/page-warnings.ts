import { fileWarnings } from '@rdoc-markup/check'
import type { Entry, ProjectWarning } from '@rdoc-markup/project'
import { isModule } from '../addresses.js'
import { commentsOn } from '../html/html-site.js'
import { type Hole, html } from '../html/template.js'
import type { Site } from '../site.js'

/** The files that a page shows something of. A namespace is opened by every file, which would be too many to check. */
function filesOn({ project }: Site, entry: Entry): Set<string> {
  const files = [entry, ...commentsOn(entry), ...(isModule(entry) ? entry.members : [])].map(({ file }) => file)
  const broken = isModule(entry) ? entry.files.filter((path) => project.file(path)?.source?.problems.length) : []
  return new Set([...files, ...broken])
}

/** A file's warnings, without those in the comments that belong to its other pages. */
function warningsOn(site: Site, entry: Entry): ProjectWarning[] {
  const own = new Set(commentsOn(entry).map(({ file, source }) => `${source?.start} ${file}`))
  return [...filesOn(site, entry)].flatMap((path) => {
    const comments = site.project.file(path)?.source?.comments ?? []
    const others = comments.filter(({ role, start }) => role === 'attached' && !own.has(`${start} ${path}`))
    return fileWarnings(site.project, path).filter(({ position }) => {
      const offset = position?.start.offset ?? -1
      return !others.some(({ start, end }) => start <= offset && offset < end)
    })
  })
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
