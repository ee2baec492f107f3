export { convert, parse } from '@rdoc-markup/formats'
export { ToMarkdown, type ToMarkdownOptions } from '@rdoc-markup/to-markdown'
export * from './shared.js'
