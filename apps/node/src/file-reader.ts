import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import {
  defaultLimits,
  expectOptional,
  expectType,
  type FileReader,
  type WarningHandler,
  warnOfMisspeltOptions,
  wrongArgument,
} from '@rdoc-markup/markup'
import { decode } from './decode.js'
import { isInside, mostBytesFor, readBytes, realPath } from './files.js'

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

function readIncluded(file: string, name: string, onWarning: WarningHandler | undefined): string {
  return decode(readBytes(file, mostBytesFor(defaultLimits.inputLength)), name, {
    onWarning: (warning) => onWarning?.({ ...warning, message: `${name}: ${warning.message}` }),
  })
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
  const home = path === undefined ? cwd : dirname(resolve(cwd, path))
  const searched = includePath.map((folder) => resolve(cwd, folder))
  return (name, from) => {
    const allowed = [cwd, home, ...searched].flatMap((folder) => realPath(folder) ?? [])
    const found = [from === undefined ? home : dirname(resolve(cwd, from)), ...searched, cwd]
      .flatMap((folder) => realPath(resolve(folder, name)) ?? [])
      .filter((file) => statSync(file).isFile())
    const file = found.find((candidate) => allowed.some((folder) => isInside(folder, candidate)))
    if (file !== undefined) return { path: file, text: readIncluded(file, name, onWarning) }
    if (found.length > 0)
      throw new Error("it is outside the working folder, the document's folder and the include path")
    return undefined
  }
}
