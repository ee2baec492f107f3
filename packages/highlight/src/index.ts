// The public types are in `options.ts`, apart from this, so that users' compilers never read shiki's.
export { createHighlighterFrom } from './highlighter.js'
