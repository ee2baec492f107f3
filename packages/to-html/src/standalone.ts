import { type TableOfContentsEntry, ToTableOfContents } from '@rdoc-markup/formatter'
import type { Document } from '@rdoc-markup/markup'
import { escapeHtml } from './escape.js'

const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src *">\n`
const CONTENTS_DEPTH = 3

interface PageSettings {
  title: string
  /** CSS to embed. */
  styles: string
  /** Leaves out the policy that forbids scripts. */
  unsafe?: boolean | undefined
}

function contentsOf(headings: TableOfContentsEntry[]): string {
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6)
  const listed = headings.filter(({ level }) => level < top + CONTENTS_DEPTH)
  if (listed.length < 2) return ''
  const items = listed.map(
    ({ level, text, id }) => `<li data-depth="${level - top}"><a href="#${id}">${escapeHtml(text)}</a></li>\n`,
  )
  return `<nav aria-label="Contents">\n<p>Contents</p>\n<ul>\n${items.join('')}</ul>\n</nav>\n`
}

/** A whole page around `body`, the HTML of `document`, that needs no other file. */
export function standalonePage(body: string, document: Document, { title, styles, unsafe }: PageSettings): string {
  const headings = new ToTableOfContents().convert(document)
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${unsafe ? '' : POLICY}<title>${escapeHtml(title)}</title>
<style>${styles}</style>
</head>
<body>
${contentsOf(headings)}<main class="rdoc-markup">${body}</main>
</body>
</html>
`
}
