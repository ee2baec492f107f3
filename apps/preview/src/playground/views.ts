import { titleOf } from '@rdoc-markup/formats/on-demand'
import type { Document, Highlighter, WarningHandler } from '@rdoc-markup/markup'
import { ToAnsi } from '@rdoc-markup/to-ansi'
import { escapeHtml, standalonePage, ToHtml } from '@rdoc-markup/to-html'
import { ToMarkdown } from '@rdoc-markup/to-markdown'
import { ToRdoc } from '@rdoc-markup/to-rdoc'
import { ansiToHtml } from './ansi-html.js'
import type { Rendered } from './messages.js'
import type { View } from './state.js'

/** The CSS of a page that stands alone, filled in by the build. */
declare const PAGE_STYLES: string

export interface ViewSettings {
  typography: boolean
  columns: number
  highlighter: Highlighter
  onWarning?: WarningHandler
}

type Shown = Pick<Rendered, 'html' | 'output'>

/** One element for each stretch between blank lines, so that the page replaces only what changed. */
const asBlocks = (html: string): string =>
  html
    .split(/(?<=\n\n)(?=[^\n])/)
    .map((block) => `<pre>\n${block}</pre>`)
    .join('')

const asText = (output: string): Shown => ({ output, html: asBlocks(escapeHtml(output)) })

function treeOf(document: Document): string {
  const json = JSON.stringify(document, undefined, 2)
  return json.replace(/^( *"(?:start|end)": \{)\s+(.+)\s+(.+)\s+(.+)\s+\}/gm, '$1 $2 $3 $4 }')
}

export function show(
  document: Document,
  view: View,
  { typography, columns, highlighter, onWarning }: ViewSettings,
): Shown {
  const options = { signatures: true, onWarning }
  switch (view) {
    case 'preview':
      return { html: new ToHtml({ ...options, typography, highlighter, sourcePositions: true }).convert(document) }
    case 'terminal': {
      const output = new ToAnsi({ ...options, highlighter, width: columns, margin: 0 }).convert(document)
      return { output, html: asBlocks(ansiToHtml(output)) }
    }
    case 'html':
      return asText(new ToHtml({ ...options, typography }).convert(document))
    case 'markdown':
      return asText(new ToMarkdown(options).convert(document))
    case 'rdoc':
      return asText(new ToRdoc({ ...options, directives: true }).convert(document))
    case 'tree':
      return asText(treeOf(document))
  }
}

/** The preview as a page that needs no other file. */
export async function wholePage(document: Document, { typography, highlighter }: ViewSettings): Promise<string> {
  const body = new ToHtml({ signatures: true, typography, highlighter }).convert(document)
  return standalonePage(body, document, { title: (await titleOf(document)) ?? 'Document', styles: PAGE_STYLES })
}
