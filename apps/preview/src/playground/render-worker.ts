import { markupSpans } from '@rdoc-markup/highlight/markup-spans'
import { byPosition, type HighlightedCode, MarkupError, type Warning } from '@rdoc-markup/markup'
import { isFormat } from './inputs.js'
import type { Rendered, RenderRequest, RenderResult, Snippet } from './messages.js'
import { readInput } from './read-input.js'
import { show, wholePage } from './views.js'

const MOST_WARNINGS = 1000
const MOST_CACHED = 5000

/** Highlighting is done by another worker, so that it never holds up a keystroke. Its results are kept here. */
const highlights = new Map<string, HighlightedCode | undefined>()
const keyOf = ({ code, language }: Snippet): string => `${language ?? ''}\n${code}`

async function render({ state, columns, wantsFile }: RenderRequest): Promise<Rendered> {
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
  const document = await readInput(state, onWarning)
  const settings = { typography: state.typography, columns, highlighter: { highlight }, onWarning }
  const shown = show(document, state.view, settings)
  return {
    ...shown,
    file: wantsFile ? (shown.output ?? (await wholePage(document, settings))) : undefined,
    spans: markupSpans(document, state.text, !isFormat(state.input)),
    warnings: warnings.sort(byPosition),
    unhighlighted,
    milliseconds: performance.now() - started,
  }
}

function failure(error: Error): RenderResult {
  const line = error instanceof MarkupError ? error.position?.start.line : undefined
  return { error: `${line ? `Line ${line}: ` : ''}${error.message}` }
}

self.onmessage = async ({ data }: MessageEvent<RenderRequest>): Promise<void> => {
  if (highlights.size >= MOST_CACHED && data.highlights.length === 0) highlights.clear()
  for (const highlight of data.highlights) highlights.set(keyOf(highlight), highlight.highlighted)
  self.postMessage(await render(data).catch(failure))
}
