import { type RewriteOptions, rewriteText } from '@rdoc-markup/rewrite'
import { nodePrism } from './host.js'

/**
 * The text of a file with its documentation in Markdown, and all else as it was. It rejects with a `MarkupError` if
 * source code does not parse, or if a page would not read the same.
 */
export async function rewrite(text: string, options: RewriteOptions = {}): Promise<string> {
  return rewriteText(text, options, nodePrism())
}
