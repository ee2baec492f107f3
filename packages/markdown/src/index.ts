// `read-markdown.ts` gives a text to micromark in windows, with RDoc's additions (`syntax.ts`) and with guards that keep its
// time linear. Plain blocks skip micromark (`plain-blocks.ts`). `from-mdast.ts` then turns the mdast into a Document.
export { fromMdast } from './from-mdast.js'
export { rememberingReader } from './memory.js'
export { readMarkdown } from './read-markdown.js'
