import { createHighlighterFrom } from '@rdoc-markup/highlight'
import type { HighlighterOptions, LoadingHighlighter } from '@rdoc-markup/highlight/options'
import { bundledLanguages } from 'shiki/langs'
import { bundledThemes } from 'shiki/themes'
import { nodePrism as prism } from './prism.js'

/** Loads grammars and themes for the `highlighter` option of `ToHtml` and `ToAnsi`. Conversion stays synchronous. */
export function createHighlighter(options?: HighlighterOptions): Promise<LoadingHighlighter> {
  return createHighlighterFrom({ languages: bundledLanguages, themes: bundledThemes, prism }, options)
}
