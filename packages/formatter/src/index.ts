// `Formatter` walks a Document and calls one method for each kind of node. The rest is what several formatters share:
// `tags.ts` turns YARD's tags into plain blocks, `crossref/` turns names into links, and `html-text/` reads raw HTML.
export { Formatter, type FormatterOptions } from './formatter.js'
export { type Handler, type MatchContext, withHandlings } from './handlings.js'
export { code, literal } from './inlines.js'
export { showTags, tagsIn, wordOf } from './tags.js'
export { ToLabel } from './to-label.js'
export * from './to-table-of-contents.js'
export { ToTtOnly } from './to-tt-only.js'
