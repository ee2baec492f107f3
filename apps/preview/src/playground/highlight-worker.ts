import { createHighlighter } from '@rdoc-markup/highlight/in-browser'
import { looksLikeRuby } from './looks-like-ruby.js'
import type { Highlight, Snippet } from './messages.js'

/** Results go back in batches, so that the top of a long document has its colours early. */
const BATCH_MILLISECONDS = 300

const loading = createHighlighter({ langs: ['ruby'], guess: (code) => (looksLikeRuby(code) ? 'ruby' : undefined) })

async function highlightSome(snippets: Snippet[]): Promise<Highlight[]> {
  const highlighter = await loading
  await highlighter.load([...new Set(snippets.flatMap(({ language }) => language ?? []))])
  const deadline = performance.now() + BATCH_MILLISECONDS
  const done: Highlight[] = []
  for (const snippet of snippets) {
    done.push({ ...snippet, highlighted: highlighter.highlight(snippet.code, snippet.language) })
    if (performance.now() > deadline) break
  }
  return done
}

self.onmessage = ({ data }: MessageEvent<Snippet[]>): void => {
  highlightSome(data).then((done) => self.postMessage(done), reportError)
}
