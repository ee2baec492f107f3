import { Formatter } from '@rdoc-markup/formatter'
import {
  checkParseOptions,
  type Document,
  expectType,
  type OptionsWithReaders,
  PARSE_OPTION_NAMES,
  type ParseOptions,
  READERS,
  type Readers,
  readText,
  warnOfMisspeltOptions,
  wrongArgument,
} from '@rdoc-markup/markup'
import { lint } from '@rdoc-markup/markup/lint'

function withReaders(readers: Readers, options: ParseOptions): OptionsWithReaders {
  checkParseOptions(options)
  return { ...options, [READERS]: readers }
}

export function parseWith(readers: Readers, text: string, options: ParseOptions = {}, positions = true): Document {
  expectType('text', text, 'string')
  const checked = withReaders(readers, options)
  warnOfMisspeltOptions(options, PARSE_OPTION_NAMES, options.onWarning)
  return readText(text, checked, { positions, lint })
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
