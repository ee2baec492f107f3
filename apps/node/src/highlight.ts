import { createHighlighterFrom } from '@rdoc-markup/highlight'
import type { HighlighterOptions, LoadingHighlighter } from '@rdoc-markup/highlight/options'
import { nodePrism } from './host.js'

/** Loads grammars and themes for the `highlighter` option of `ToHtml` and `ToAnsi`. Conversion stays synchronous. */
export async function createHighlighter(options?: HighlighterOptions): Promise<LoadingHighlighter> {
  const { bundledLanguages: languages } = await import('shiki/langs')
  const { bundledThemes: themes } = await import('shiki/themes')
  return createHighlighterFrom({ languages, themes, prism: async () => nodePrism() }, options)
}
