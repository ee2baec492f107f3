import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { type TableOfContentsEntry, ToTableOfContents } from '@rdoc-markup/markup'
import { escapeHtml } from '@rdoc-markup/to-html'
import { BROWSER_FOLDER } from './assets.js'
import type { Page } from './render.js'

const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src *">\n`
const CONTENTS_DEPTH = 3

function titleOf({ flags, document, name }: Page, headings: TableOfContentsEntry[]): string {
  const directive = document.directives.find((directive) => directive.name === 'title')?.value
  const frontMatter = /^title: *(["']?)(.+)\1$/m.exec(document.frontMatter ?? '')?.[2]
  return (
    flags.title ?? directive ?? frontMatter ?? (headings[0]?.text || (name === '<stdin>' ? 'Document' : basename(name)))
  )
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

/** A whole page around `body` that needs no other file. */
export function standalonePage(body: string, page: Page): string {
  const headings = new ToTableOfContents().convert(page.document)
  const styles = ['rdoc-markup.css', 'page.css'].map((name) => readFileSync(join(BROWSER_FOLDER, name), 'utf8'))
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${page.flags.unsafe ? '' : POLICY}<title>${escapeHtml(titleOf(page, headings))}</title>
<style>${styles.join('')}</style>
</head>
<body>
${contentsOf(headings)}<main class="rdoc-markup">${body}</main>
</body>
</html>
`
}
