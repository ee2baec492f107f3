export { createHighlighter } from '@rdoc-markup/highlight/in-browser'
