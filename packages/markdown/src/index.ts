export { fromMdast } from './from-mdast.js'
export { readMarkdown } from './read-markdown.js'
