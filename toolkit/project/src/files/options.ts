import {
  expectOneOf,
  expectOptional,
  expectType,
  FORMATS,
  type ParseOptions,
  warnOfMisspeltOptions,
  wrongArgument,
} from '@rdoc-markup/markup'
import type { ProjectSettings, ProjectWarning } from '../types.js'

/** The options of `readProject`. They win over `.rdoc_options` and `.yardopts`, except that lists of paths and patterns add to those. */
export interface ReadProjectOptions extends ProjectSettings, Pick<ParseOptions, 'lenient' | 'limits' | 'markup'> {
  /** The project's folder, at which paths then start. By default it is found, and paths start at the working folder. */
  root?: string | undefined
  /** @internal Paths start at the working folder although `root` is given, as they do for `rdoc --root`. */
  keepsBase?: boolean | undefined
  /** Files and folders whose path from the root matches one of these are left out, unless they are named outright. */
  exclude?: readonly (RegExp | string)[] | undefined
  /** Folders to search for included files. */
  includePath?: readonly string[] | undefined
  /** By default each file's is found from a byte-order mark or a `coding:` comment, and is otherwise UTF-8. */
  encoding?: string | undefined
  /** `false` leaves the directives of pages as text, and includes no file anywhere. */
  directives?: boolean | undefined
  /** `false` leaves YARD's tags and `{links}` as text. */
  tags?: boolean | undefined
  /** Receives what could not be read, such as a syntax error. A comment's warnings come when it is first read. */
  onWarning?: ((warning: ProjectWarning) => void) | undefined
  /** Called as the files are read, last with `done` equal to `total`. */
  onProgress?: ((done: number, total: number) => void) | undefined
}

export const VISIBILITIES = ['public', 'protected', 'private', 'nodoc'] as const

const TEXTS = ['root', 'encoding', 'title', 'mainPage', 'pageDir', 'webcvs', 'outputFolder', 'canonicalRoot'] as const
const FUNCTIONS = ['onWarning', 'onProgress'] as const
const LISTS = ['exclude', 'includePath', 'excludedWords', 'staticPaths', 'stylesheets'] as const
const SWITCHES = ['showHash', 'hyperlinkAll', 'lenient', 'directives', 'tags', 'embedMixins'] as const
const OTHERS = ['format', 'visibility', 'tabWidth', 'limits', 'markup', 'footer']

export function checkReadOptions(paths: readonly string[], options: ReadProjectOptions): void {
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== 'string'))
    throw wrongArgument('paths', 'an array of files and folders', paths)
  expectType('options', options, 'object')
  const { format, visibility } = options
  if (format !== undefined) expectOneOf('options.format', format, FORMATS)
  if (visibility !== undefined) expectOneOf('options.visibility', visibility, VISIBILITIES)
  expectOptional('options.footer', options.footer, 'object')
  for (const name of TEXTS) expectOptional(`options.${name}`, options[name], 'string')
  for (const name of FUNCTIONS) expectOptional(`options.${name}`, options[name], 'function')
  for (const name of SWITCHES) expectOptional(`options.${name}`, options[name], 'boolean')
  for (const name of LISTS)
    if (!Array.isArray(options[name] ?? [])) throw wrongArgument(`options.${name}`, 'an array', options[name])
  warnOfMisspeltOptions(options, [...TEXTS, ...FUNCTIONS, ...LISTS, ...SWITCHES, ...OTHERS], (warning) =>
    options.onWarning?.({ ...warning, file: '.' }),
  )
}
