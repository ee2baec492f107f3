import type { Formatter } from '@rdoc-markup/formatter'
import type { Document, ParseOptions } from '@rdoc-markup/markup'
import { convertWith, parseWith } from './entry.js'
import { LIGHT_READERS } from './inputs.js'

/** Reads RDoc, TomDoc or RD into a Document, with a position on every node. */
export function parse(text: string, options?: ParseOptions): Document {
  return parseWith(LIGHT_READERS, text, options)
}

/** Renders RDoc, TomDoc, RD or a Document with a formatter. */
export function convert<Part, Result>(
  input: string | Document,
  formatter: Formatter<Part, Result>,
  options?: ParseOptions,
): Result {
  return convertWith(LIGHT_READERS, input, formatter, options)
}
