import {
  convertWith,
  type Document,
  type Formatter,
  type ParseOptions,
  parseWith,
  type Readers,
} from '@rdoc-markup/markup'

import { readRd } from '@rdoc-markup/rd'
import { readTomDoc } from '@rdoc-markup/tomdoc'

export * from './shared.js'

const readers: Readers = { tomdoc: readTomDoc, rd: readRd }

/** Reads RDoc, TomDoc or RD into a Document, with a position on every node. */
export function parse(text: string, options?: ParseOptions): Document {
  return parseWith(readers, text, options)
}

/** Renders RDoc, TomDoc, RD or a Document with a formatter. */
export function convert<Part, Result>(
  input: string | Document,
  formatter: Formatter<Part, Result>,
  options?: ParseOptions,
): Result {
  return convertWith(readers, input, formatter, options)
}
