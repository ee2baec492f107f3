export { ToMarkdown, type ToMarkdownOptions, ToMdast } from './to-markdown.js'
