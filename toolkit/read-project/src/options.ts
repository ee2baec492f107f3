import { resolve } from 'node:path'
import {
  expectOneOf,
  expectOptional,
  expectType,
  FORMATS,
  type ParseOptions,
  warnOfMisspeltOptions,
  wrongArgument,
} from '@rdoc-markup/markup'
import { RDOC_OPTIONS_FILE, readRdocOptions } from '@rdoc-markup/node'
import type { ProjectSettings, ProjectWarning } from '@rdoc-markup/project'

/** The options of `readProject`. They win over `.rdoc_options`, except that `exclude` and `includePath` add to it. */
export interface ReadProjectOptions extends ProjectSettings, Pick<ParseOptions, 'lenient' | 'limits' | 'markup'> {
  /** The folder that paths start at, by default the working folder. */
  root?: string | undefined
  /** Files and folders whose path from the root matches one of these are left out, unless they are named outright. */
  exclude?: readonly (RegExp | string)[] | undefined
  /** Folders to search for included files. */
  includePath?: readonly string[] | undefined
  /** By default each file's is found from a byte-order mark or a `coding:` comment, and is otherwise UTF-8. */
  encoding?: string | undefined
  /** Receives what could not be read, such as a syntax error. A comment's warnings come when it is first read. */
  onWarning?: ((warning: ProjectWarning) => void) | undefined
  /** Called as the files are read, last with `done` equal to `total`. */
  onProgress?: ((done: number, total: number) => void) | undefined
}

/** The options and `.rdoc_options` together. */
export interface Settings extends ReadProjectOptions {
  /** Absolute. */
  root: string
  exclude: RegExp[]
  includePath: string[]
}

const TEXTS = ['root', 'encoding', 'title', 'mainPage', 'pageDir', 'webcvs'] as const
const FUNCTIONS = ['onWarning', 'onProgress'] as const
const LISTS = ['exclude', 'includePath', 'excludedWords'] as const
const SWITCHES = ['showHash', 'hyperlinkAll', 'lenient'] as const
const OPTION_NAMES = [
  ...TEXTS,
  ...FUNCTIONS,
  ...LISTS,
  ...SWITCHES,
  'format',
  'visibility',
  'tabWidth',
  'limits',
  'markup',
]

function checkOptions(options: ReadProjectOptions): void {
  expectType('options', options, 'object')
  const { format, visibility } = options
  if (format !== undefined) expectOneOf('options.format', format, FORMATS)
  if (visibility !== undefined)
    expectOneOf('options.visibility', visibility, ['public', 'protected', 'private', 'nodoc'])
  for (const name of TEXTS) expectOptional(`options.${name}`, options[name], 'string')
  for (const name of FUNCTIONS) expectOptional(`options.${name}`, options[name], 'function')
  for (const name of SWITCHES) expectOptional(`options.${name}`, options[name], 'boolean')
  for (const name of LISTS)
    if (!Array.isArray(options[name] ?? [])) throw wrongArgument(`options.${name}`, 'an array', options[name])
}

export async function settingsOf(options: ReadProjectOptions): Promise<Settings> {
  checkOptions(options)
  warnOfMisspeltOptions(options, OPTION_NAMES, (warning) => options.onWarning?.({ ...warning, file: '.' }))
  const root = resolve(options.root ?? '.')
  const stored = await readRdocOptions(root, (warning) => options.onWarning?.({ ...warning, file: RDOC_OPTIONS_FILE }))
  return {
    ...stored,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    root,
    exclude: [...(options.exclude ?? []), ...(stored.exclude ?? [])].map((pattern) => new RegExp(pattern)),
    includePath: [...(options.includePath ?? []), ...(stored.includePath ?? [])],
  }
}
