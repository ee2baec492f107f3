// The other formatters are entries of their own, so that the command starts without them.
export { escapeHtml } from './escape.js'
export type { ToHtmlOptions } from './options.js'
export { standalonePage } from './standalone.js'
export { ToHast, type ToHastOptions } from './to-hast.js'
export { ToHtml } from './to-html.js'
