export type { ToMarkdownOptions } from './mdast-builder.js'
export { ToMarkdown, ToMdast } from './to-markdown.js'
