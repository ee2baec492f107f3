import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { createHighlighterFrom } from '@rdoc-markup/highlight'
import type { HighlighterOptions, LoadingHighlighter } from '@rdoc-markup/highlight/options'
import { bundledLanguages } from 'shiki/langs'
import { bundledThemes } from 'shiki/themes'

const prism = async (): Promise<BufferSource> =>
  new Uint8Array(await readFile(createRequire(import.meta.url).resolve('@ruby/prism/src/prism.wasm')))

/** Loads grammars and themes for the `highlighter` option of `ToHtml` and `ToAnsi`. Conversion stays synchronous. */
export function createHighlighter(options?: HighlighterOptions): Promise<LoadingHighlighter> {
  return createHighlighterFrom({ languages: bundledLanguages, themes: bundledThemes, prism }, options)
}
