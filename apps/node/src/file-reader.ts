import { dirname, resolve } from 'node:path'
import {
  expectOptional,
  expectType,
  type FileReader,
  type WarningHandler,
  warnOfMisspeltOptions,
  wrongArgument,
} from '@rdoc-markup/markup'
import { includeReader } from '@rdoc-markup/project/disk'
import { detect, disk, portable } from './disk.js'

/** The options of `createFileReader`. */
export interface FileReaderOptions {
  /** The document's own file. Its folder may be read too. */
  path?: string | undefined
  /** Folders to search after that of the including file. */
  includePath?: readonly string[] | undefined
  /** The working folder, by default that of the process. */
  cwd?: string | undefined
  /** Told when the encoding of an included file had to be guessed. */
  onWarning?: WarningHandler | undefined
}

/**
 * A reader for `new PreProcess({ readFile })`. It stays inside the working folder, the document's folder and the
 * include path, after symbolic links are resolved.
 */
export function createFileReader(options: FileReaderOptions = {}): FileReader {
  expectType('options', options, 'object')
  const { path, includePath = [], cwd = process.cwd(), onWarning } = options
  expectOptional('options.onWarning', onWarning, 'function')
  warnOfMisspeltOptions(options, ['path', 'includePath', 'cwd', 'onWarning'], onWarning)
  if (!Array.isArray(includePath)) throw wrongArgument('options.includePath', 'an array of folders', includePath)
  const absolute = (name: string): string => portable(resolve(cwd, name))
  const home = absolute(path === undefined ? '.' : dirname(path))
  const read = includeReader(
    { files: disk, detect },
    { home, includePath: includePath.map(absolute), root: absolute('.'), onWarning },
  )
  return (name, from) => read(portable(name), from && portable(from))
}
