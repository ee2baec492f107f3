import { expectType, wrongArgument } from './arguments.js'
import { Formatter } from './format/formatter.js'
import { type OptionsWithReaders, READERS, type Readers, readText } from './parse.js'
import { checkParseOptions, type ParseOptions } from './parse-options.js'
import type { Document } from './tree.js'

function withReaders(readers: Readers, options: ParseOptions): OptionsWithReaders {
  checkParseOptions(options)
  return { ...options, [READERS]: readers }
}

export function parseWith(readers: Readers, text: string, options: ParseOptions = {}): Document {
  expectType('text', text, 'string')
  return readText(text, withReaders(readers, options), true)
}

export function convertWith<Part, Result>(
  readers: Readers,
  input: string | Document,
  formatter: Formatter<Part, Result>,
  options: ParseOptions | undefined,
): Result {
  if (!(formatter instanceof Formatter))
    throw wrongArgument('formatter', 'a Formatter, such as new ToHtml()', formatter)
  return formatter.convert(input, options === undefined ? undefined : withReaders(readers, options))
}
