import { parse } from '@rdoc-markup/formats'
import { type Document, type HighlightedCode, type Highlighter, MarkupError, type Warning } from '@rdoc-markup/markup'
import { ToAnsi } from '@rdoc-markup/to-ansi'
import { escapeHtml, ToHtml } from '@rdoc-markup/to-html'
import { ToMarkdown } from '@rdoc-markup/to-markdown'
import { ToRdoc } from '@rdoc-markup/to-rdoc'
import { ansiToHtml } from './ansi-html.js'
import type { Rendered, RenderRequest, RenderResult, Snippet } from './messages.js'

const MOST_WARNINGS = 100
const MOST_CACHED = 5000

/** Highlighting is done by another worker, so that it never holds up a keystroke. Its results are kept here. */
const highlights = new Map<string, HighlightedCode | undefined>()
const keyOf = ({ code, language }: Snippet): string => `${language ?? ''}\n${code}`

/** One element for each stretch between blank lines, so that the page replaces only what changed. */
const asBlocks = (html: string): string =>
  html
    .split(/(?<=\n\n)(?=[^\n])/)
    .map((block) => `<pre>\n${block}</pre>`)
    .join('')

function treeOf(document: Document): string {
  const json = JSON.stringify(document, undefined, 2)
  return json.replace(/^( *"(?:start|end)": \{)\s+(.+)\s+(.+)\s+(.+)\s+\}/gm, '$1 $2 $3 $4 }')
}

function show(
  document: Document,
  { state, columns }: RenderRequest,
  highlighter: Highlighter,
  onWarning: (warning: Warning) => void,
): Pick<Rendered, 'html' | 'output'> {
  const options = { signatures: true, typography: state.typography, onWarning }
  const asText = (output: string): Pick<Rendered, 'html' | 'output'> => ({ output, html: asBlocks(escapeHtml(output)) })
  switch (state.view) {
    case 'preview':
      return {
        html: new ToHtml({ ...options, highlighter, sourcePositions: true }).convert(document),
        output: undefined,
      }
    case 'terminal': {
      const output = new ToAnsi({ ...options, highlighter, width: columns, margin: 0 }).convert(document)
      return { output, html: asBlocks(ansiToHtml(output)) }
    }
    case 'html':
      return asText(new ToHtml(options).convert(document))
    case 'markdown':
      return asText(new ToMarkdown(options).convert(document))
    case 'rdoc':
      return asText(new ToRdoc(options).convert(document))
    case 'tree':
      return asText(treeOf(document))
  }
}

function render(request: RenderRequest): Rendered {
  const { text, input, lenient } = request.state
  const started = performance.now()
  const warnings: Warning[] = []
  const unhighlighted: Snippet[] = []
  const onWarning = (warning: Warning): void => void (warnings.length < MOST_WARNINGS && warnings.push(warning))
  const highlight = (code: string, language: string | undefined): HighlightedCode | undefined => {
    const key = keyOf({ code, language })
    if (!highlights.has(key) && unhighlighted.length + highlights.size < MOST_CACHED)
      unhighlighted.push({ code, language })
    return highlights.get(key)
  }
  const reading = input === 'ruby' || input === 'c' ? { comment: input } : { format: input, directives: true }
  const shown = show(parse(text, { ...reading, lenient, onWarning }), request, { highlight }, onWarning)
  return { ...shown, warnings, unhighlighted, milliseconds: performance.now() - started }
}

self.onmessage = ({ data }: MessageEvent<RenderRequest>): void => {
  if (highlights.size >= MOST_CACHED && data.highlights.length === 0) highlights.clear()
  for (const highlight of data.highlights) highlights.set(keyOf(highlight), highlight.highlighted)
  let result: RenderResult
  try {
    result = render(data)
  } catch (error) {
    const line = error instanceof MarkupError ? error.position?.start.line : undefined
    result = { error: `${line ? `Line ${line}: ` : ''}${(error as Error).message}` }
  }
  self.postMessage(result)
}
