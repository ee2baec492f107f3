export { attribute, escapeHtml } from './escape.js'
export type { ToHtmlOptions } from './options.js'
export { ToHtml } from './to-html.js'
