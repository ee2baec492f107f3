import { expectInteger, expectOneOf, expectOptional, expectType, wrongArgument } from './arguments.js'
import type { WarningHandler } from './errors.js'
import { type Limits, limitError } from './limits.js'
import { expectMarkup, type Markup } from './markup.js'
import { PreProcess } from './preprocess/pre-process.js'
import { OriginalText, type SourceText } from './source/source-text.js'
import type { TagRules } from './tags/vocabulary.js'

export const FORMATS = ['rdoc', 'markdown', 'tomdoc', 'rd'] as const

/** A markup language that can be read. */
export type Format = (typeof FORMATS)[number]

/** The format that a `:markup:` directive or a setting names, in any letter case. */
export const formatNamed = (name: string | null): Format | undefined =>
  FORMATS.find((known) => known === name?.toLowerCase())

/** What only a project can say about how its texts are read. */
export interface ProjectReading {
  /** @internal */
  tagRules?: TagRules | undefined
}

/** How to read a text. */
export interface ParseOptions extends ProjectReading {
  /** `'rdoc'` by default. */
  format?: Format | undefined
  /** The text is a source comment: strip its marks, flush it left and handle its directives. */
  comment?: 'ruby' | 'c' | undefined
  /** Handle directives in a plain file, with the built-in ones or with your own `PreProcess`. */
  directives?: boolean | PreProcess | undefined
  /** Also read what people mean but RDoc does not: fences, pipe tables, backtick phrases and words of any script. */
  lenient?: boolean | undefined
  /** Read YARD's tags and `{links}` in RDoc and Markdown. */
  tags?: boolean | undefined
  /** Your own syntax. By default it is the formatter's. */
  markup?: Markup | undefined
  /** 8 by default. */
  tabWidth?: number | undefined
  /** The file that the text came from. Includes are searched beside it. */
  path?: string | undefined
  /** Receives what is probably a mistake in the text. Without it, nothing is checked. */
  onWarning?: WarningHandler | undefined
  /** `false` limits warnings to what is lost, such as a failed include, and skips the search for mistakes. */
  lint?: boolean | undefined
  limits?: Partial<Limits> | undefined
}

// biome-ignore format: a list of names
export const PARSE_OPTION_NAMES: readonly (keyof (ParseOptions & ProjectReading))[] = [
  'format', 'comment', 'directives', 'lenient', 'tags', 'markup', 'tabWidth', 'path', 'onWarning', 'lint', 'limits',
  'tagRules',
]

export function checkParseOptions(options: ParseOptions): void {
  expectType('options', options, 'object')
  const { format, comment, directives } = options
  if (format !== undefined) expectOneOf('options.format', format, FORMATS)
  if (comment !== undefined) expectOneOf('options.comment', comment, ['ruby', 'c'])
  if (directives !== undefined && typeof directives !== 'boolean' && !(directives instanceof PreProcess)) {
    throw wrongArgument('options.directives', 'a boolean or a PreProcess', directives)
  }
  expectOptional('options.lenient', options.lenient, 'boolean')
  expectOptional('options.tags', options.tags, 'boolean')
  expectOptional('options.lint', options.lint, 'boolean')
  expectOptional('options.path', options.path, 'string')
  expectOptional('options.onWarning', options.onWarning, 'function')
  expectMarkup(options.markup)
}

/** TomDoc and RD have their own ways to say what tags say. */
export const readsTags = ({ tags }: ParseOptions, format: Format): boolean =>
  tags === true && (format === 'rdoc' || format === 'markdown')

export function tabWidthOf({ tabWidth = 8 }: ParseOptions): number {
  expectInteger('options.tabWidth', tabWidth, 1, 32)
  return tabWidth
}

export function originalText(text: string, limits: Limits): SourceText {
  if (text.length > limits.inputLength) throw limitError('inputLength', limits)
  return new OriginalText(text)
}
