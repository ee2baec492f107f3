export { fromMdast } from './from-mdast.js'
export { rememberingReader } from './memory.js'
export { readMarkdown } from './read-markdown.js'
