import { fileURLToPath } from 'node:url'
import { formatOfPath, parse } from '@rdoc-markup/formats'
import {
  type Document,
  expectOptional,
  expectType,
  type ParseOptions,
  PreProcess,
  warnOfMisspeltOptions,
} from '@rdoc-markup/markup'
import { mostBytesFor } from '@rdoc-markup/project/disk'
import { readText, realPath } from './disk.js'
import { createFileReader } from './file-reader.js'

/** The options of `readDocument`. */
export interface ReadDocumentOptions extends Omit<ParseOptions, 'path'> {
  /** By default it is detected. */
  encoding?: string | undefined
  /** Folders to search for included files. */
  includePath?: readonly string[] | undefined
}

/** Reads and parses a file, in the format that its ending names. Directives and includes are on unless `directives` is false. */
export function readDocument(path: string | URL, options: ReadDocumentOptions = {}): Document {
  const file = path instanceof URL ? fileURLToPath(path) : path
  expectType('path', file, 'string')
  expectType('options', options, 'object')
  expectOptional('options.encoding', options.encoding, 'string')
  const { encoding, includePath, format = formatOfPath(file), directives = true, ...rest } = options
  warnOfMisspeltOptions(rest, ['encoding', 'includePath'], options.onWarning)
  const text = readText(file, file, mostBytesFor(options.limits), {
    encoding,
    format,
    onWarning: options.onWarning,
  })
  const preProcess =
    directives === true
      ? new PreProcess({ readFile: createFileReader({ path: file, includePath, onWarning: options.onWarning }) })
      : directives
  return parse(text, { ...rest, format, directives: preProcess, path: realPath(file) })
}
