import type { Formatter } from '@rdoc-markup/formatter'
import type { Document, ParseOptions } from '@rdoc-markup/markup'
import { ALL_READERS } from './all-readers.js'
import { convertWith, parseWith } from './entry.js'

export { ALL_READERS } from './all-readers.js'
export { parseWith } from './entry.js'
export { formatOfPath } from './inputs.js'

/** Reads RDoc, Markdown, TomDoc or RD into a Document, with a position on every node. */
export function parse(text: string, options?: ParseOptions): Document {
  return parseWith(ALL_READERS, text, options)
}

/** Renders RDoc, Markdown, TomDoc, RD or a Document with a formatter. */
export function convert<Part, Result>(
  input: string | Document,
  formatter: Formatter<Part, Result>,
  options?: ParseOptions,
): Result {
  return convertWith(ALL_READERS, input, formatter, options)
}
