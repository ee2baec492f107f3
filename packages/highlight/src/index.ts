export { createHighlighterFrom, type Resources } from './highlighter.js'
export type { HighlighterOptions, LoadingHighlighter, ThemeChoice } from './options.js'
