import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { FORMATS, type Format, MarkupError, type WarningHandler } from '@rdoc-markup/markup'
import { standardName } from '@rdoc-markup/markup/encoding'
import { decode } from './decode.js'
import { isInside, readBytes, realPath } from './files.js'
import { fromRubyRegExp } from './ruby-regexp.js'

export const RDOC_OPTIONS_FILE = '.rdoc_options'

const MOST_BYTES = 100_000
const VISIBILITIES = ['public', 'protected', 'private', 'nodoc'] as const

/** What a `.rdoc_options` file says. A key that it lacks is absent here too. */
export interface RdocOptions {
  mainPage?: string
  title?: string
  format?: Format
  exclude?: RegExp[]
  /** Absolute paths of folders inside the root. */
  includePath?: string[]
  pageDir?: string
  visibility?: (typeof VISIBILITIES)[number]
  tabWidth?: number
  encoding?: string
  showHash?: boolean
  hyperlinkAll?: boolean
  excludedWords?: string[]
  webcvs?: string
}

/** Turns a YAML value into an option's, or throws an error that says what is wrong with it. */
type Conversion<Value> = (value: unknown, root: string) => Value

function text(value: unknown): string {
  if (typeof value === 'object') throw new Error('it must be text')
  return String(value)
}

const texts = (value: unknown): string[] => [value].flat().map(text)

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

/** A project must not open the rest of the disk to its includes. RDoc also records paths of its author's machine. */
function foldersInside(value: unknown, root: string): string[] {
  const realRoot = realPath(root) ?? root
  return texts(value)
    .flatMap((folder) => realPath(resolve(root, folder)) ?? [])
    .filter((folder) => isInside(realRoot, folder))
}

const KEYS: { [Name in keyof RdocOptions]-?: [key: string, convert: Conversion<RdocOptions[Name]>] } = {
  mainPage: ['main_page', text],
  title: ['title', text],
  format: ['markup', oneOf(FORMATS)],
  exclude: ['exclude', (value) => texts(value).map(fromRubyRegExp)],
  includePath: ['rdoc_include', foldersInside],
  pageDir: ['page_dir', text],
  visibility: ['visibility', oneOf(VISIBILITIES)],
  tabWidth: ['tab_width', tabWidth],
  encoding: ['encoding', encoding],
  showHash: ['show_hash', yesOrNo],
  hyperlinkAll: ['hyperlink_all', yesOrNo],
  excludedWords: ['autolink_excluded_words', texts],
  webcvs: ['webcvs', text],
}

/** Reads `!ruby/regexp /source/flags` as a source that holds its flags. */
const REGEXP_TAG = {
  tag: '!ruby/regexp',
  resolve: (literal: string): string => literal.replace(/^\/(.*)\/([mix]*)[a-z]*$/s, '(?$2:$1)'),
}

async function readMapping(path: string): Promise<Record<string, unknown>> {
  const { parse } = await import('yaml')
  const source = decode(readBytes(path, MOST_BYTES), path, {})
  try {
    // Ruby reads YAML 1.1, where `yes` is true and a later key wins. Other tags, such as `!ruby/object`, build nothing.
    const mapping: unknown =
      parse(source, { version: '1.1', uniqueKeys: false, customTags: [REGEXP_TAG], logLevel: 'error' }) ?? {}
    if (typeof mapping !== 'object' || Array.isArray(mapping)) throw new Error('it must hold keys and their values')
    return mapping as Record<string, unknown>
  } catch (error) {
    const [reason] = (error as Error).message.split(/:?\n/)
    throw new MarkupError('unreadable-file', `Cannot read ${path}: ${reason}`)
  }
}

/** Reads the `.rdoc_options` in `root`, if there is one. Broken YAML is an error, and a wrong value a warning. */
export async function readRdocOptions(root: string, onWarning?: WarningHandler): Promise<RdocOptions> {
  const path = join(root, RDOC_OPTIONS_FILE)
  if (!existsSync(path)) return {}
  const mapping = await readMapping(path)
  const entries = Object.entries(KEYS).flatMap(([name, [key, convert]]) => {
    const value = mapping[key] ?? ''
    try {
      return value === '' ? [] : [[name, convert(value, root)]]
    } catch (error) {
      onWarning?.({ code: 'invalid-option', message: `${key} is ignored: ${(error as Error).message}` })
      return []
    }
  })
  return Object.fromEntries(entries)
}
