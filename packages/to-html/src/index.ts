// `ToHtml` writes strings and `ToHast` a tree of the same shape. Both take their ids and links from `context.ts`, and send
// raw HTML through `raw-html.ts`, which filters it and keeps it from closing the page's own elements.
// The other formatters are entries of their own, so that the command starts without them.
export { escapeHtml } from './escape.js'
export type { ToHtmlOptions } from './options.js'
export { standalonePage } from './standalone.js'
export { ToHast, type ToHastOptions } from './to-hast.js'
export { ToHtml } from './to-html.js'
