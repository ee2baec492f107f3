export type { HighlighterOptions, LoadingHighlighter, ThemeChoice } from '@rdoc-markup/highlight/options'
export { createHighlighter } from '@rdoc-markup/node/highlight'
