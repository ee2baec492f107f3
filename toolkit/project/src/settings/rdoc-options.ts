import { FORMATS, MarkupError, type WarningHandler } from '@rdoc-markup/markup'
import { standardName } from '@rdoc-markup/markup/encoding'
import type { Host } from '../disk/host.js'
import { isInside, join, parentOf } from '../disk/paths.js'
import { VISIBILITIES } from './options.js'
import { fromRubyRegExp } from './ruby-regexp.js'
import { type StoredOptions, settingsText } from './stored.js'
import { unheededKeys } from './unheeded-keys.js'

export const RDOC_OPTIONS_FILE = '.rdoc_options'

/** What a conversion may ask. */
interface Context {
  /** The absolute path of a folder, unless it is missing or outside the project. */
  folderInside(name: string): string | undefined
  /** Reports a part of the value that cannot be used. */
  drop(reason: string): void
}

/** Turns a YAML value into an option's, or throws an error that says what is wrong with it. */
type Conversion<Value> = (value: unknown, context: Context) => Value

function text(value: unknown): string {
  // `rdoc --write-options` stores some paths as a `Pathname`.
  if (typeof value === 'object' && value && 'path' in value && typeof value.path === 'string') return value.path
  if (typeof value === 'object') throw new Error('it must be text')
  return String(value)
}

const texts = (value: unknown): string[] => [value].flat().map(text)

function mapOf<Value>(value: unknown, convert: (each: unknown) => Value): Record<string, Value> {
  if (typeof value !== 'object' || !value || Array.isArray(value))
    throw new Error('it must hold titles, each with its labels and URLs')
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key.replace(/^:/, ''), convert(each)]))
}

function yesOrNo(value: unknown): boolean {
  if (typeof value !== 'boolean') throw new Error('it must be true or false')
  return value
}

function oneOf<Choice extends string>(choices: readonly Choice[]): Conversion<Choice> {
  return (value) => {
    // Ruby writes a symbol with a colon before it.
    const found = choices.find((choice) => choice === text(value).replace(/^:/, '').toLowerCase())
    if (!found) throw new Error(`it must be one of ${choices.join(', ')}`)
    return found
  }
}

function encoding(value: unknown): string {
  if (standardName(text(value)) === undefined) throw new Error(`there is no encoding called ${value}`)
  return text(value)
}

function tabWidth(value: unknown): number {
  const width = Number(text(value))
  if (!Number.isInteger(width) || width < 1 || width > 32) throw new Error('it must be a whole number from 1 to 32')
  return width
}

/** One bad pattern loses only itself. */
function patterns(value: unknown, { drop }: Context): RegExp[] {
  return [value].flat().flatMap((pattern) => {
    try {
      return fromRubyRegExp(text(pattern))
    } catch (error) {
      drop((error as Error).message)
      return []
    }
  })
}

/** RDoc also records the folders of its author's machine here, so those that are not the project's get no warning. */
const includePath: Conversion<string[]> = (value, { folderInside }) =>
  texts(value).flatMap((name) => folderInside(name) ?? [])

function pageDir(value: unknown, { folderInside }: Context): string {
  const folder = folderInside(text(value))
  if (folder === undefined) throw new Error(`${value} is no folder in the project`)
  return folder
}

const KEYS: {
  [Name in Exclude<keyof StoredOptions, 'isFormatUnknown' | 'isFormatRdocs' | 'yard' | 'unheeded' | 'readAs'>]-?: [
    key: string,
    convert: Conversion<StoredOptions[Name]>,
  ]
} = {
  mainPage: ['main_page', text],
  title: ['title', text],
  format: ['markup', oneOf(FORMATS)],
  exclude: ['exclude', patterns],
  includePath: ['rdoc_include', includePath],
  pageDir: ['page_dir', pageDir],
  visibility: ['visibility', oneOf(VISIBILITIES)],
  tabWidth: ['tab_width', tabWidth],
  encoding: ['encoding', encoding],
  showHash: ['show_hash', yesOrNo],
  hyperlinkAll: ['hyperlink_all', yesOrNo],
  excludedWords: ['autolink_excluded_words', texts],
  webcvs: ['webcvs', text],
  outputFolder: ['op_dir', text],
  staticPaths: ['static_path', texts],
  stylesheets: ['template_stylesheets', texts],
  canonicalRoot: ['canonical_root', text],
  footer: ['footer_content', (value) => mapOf(value, (column) => mapOf(column, text))],
  embedMixins: ['embed_mixins', yesOrNo],
}

/** Reads `!ruby/regexp /source/flags` as a source that holds its flags. */
const REGEXP_TAG = {
  tag: '!ruby/regexp',
  resolve: (literal: string): string => literal.replace(/^\/(.*)\/([mix]*)[a-z]*$/s, '(?$2:$1)'),
}

/** The keys and values in the text of such a file. It throws if that is no YAML, or holds something else. */
export function mappingIn(text: string, { yaml }: Host): Record<string, unknown> {
  // Ruby reads YAML 1.1, where `yes` is true and a later key wins. Other tags, such as `!ruby/object`, build nothing.
  const mapping: unknown =
    yaml().parse(text, { version: '1.1', uniqueKeys: false, customTags: [REGEXP_TAG], logLevel: 'error' }) || {}
  if (typeof mapping !== 'object' || Array.isArray(mapping)) throw new Error('it must hold keys and their values')
  return mapping as Record<string, unknown>
}

function readMapping(host: Host, path: string, name: string): Record<string, unknown> {
  const source = settingsText(host, path, name)
  try {
    return mappingIn(source, host)
  } catch (error) {
    const [reason] = (error as Error).message.split(/:?\n/)
    throw new MarkupError('unreadable-file', `Cannot read ${name}: ${reason}`)
  }
}

/** Messages call the file `name`. Broken YAML is an error, and a wrong value a warning. */
export function readRdocOptions(host: Host, path: string, name: string, onWarning: WarningHandler): StoredOptions {
  const { files } = host
  const mapping = readMapping(host, path, name)
  const home = files.look(parentOf(path))?.real ?? parentOf(path)
  // A project must not open the rest of the disk to whoever reads it.
  const folderInside = (folder: string): string | undefined => {
    const look = files.look(join(home, folder))
    return look?.kind === 'folder' && isInside(home, look.real) ? look.real : undefined
  }
  const entries = Object.entries(KEYS).flatMap(([option, [key, convert]]) => {
    const value = mapping[key] ?? ''
    const warn = (message: string): void => onWarning({ code: 'invalid-option', message })
    const drop = (reason: string): void => warn(`A part of ${key} is ignored: ${reason}`)
    try {
      return value === '' ? [] : [[option, convert(value, { folderInside, drop })]]
    } catch (error) {
      warn(`${key} is ignored: ${(error as Error).message}`)
      return option === 'format' ? [['isFormatUnknown', true]] : []
    }
  })
  const known = Object.values(KEYS).map(([key]) => key)
  return { ...Object.fromEntries(entries), unheeded: unheededKeys(mapping, known) }
}
