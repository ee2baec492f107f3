import { documentFromJson, formatOfPath, outputOfPath, parseOnDemand } from '@rdoc-markup/formats/on-demand'
import {
  type Document,
  type Format,
  type ParseOptions,
  PreProcess,
  type Warning,
  type WarningHandler,
} from '@rdoc-markup/markup'
import {
  createFileReader,
  decode,
  mostBytesFor,
  RDOC_OPTIONS_FILE,
  readBytes,
  readRdocOptions,
  realPath,
} from '@rdoc-markup/node'
import { isWholeSource, languageOfFile } from '@rdoc-markup/source/language'
import type { Flags } from './flags.js'
import { warningsAbout } from './report.js'

export const STANDARD_INPUT = '-'

/** A file that has been read and decoded. */
export interface Source {
  name: string
  path: string | undefined
  text: string
  /** `source` is a whole file of Ruby, C or RBS. */
  format: NonNullable<Flags['from']> | 'source'
}

export interface Parsing {
  positions: boolean
  /** Search for mistakes, as `--check` always does. */
  lint?: boolean | undefined
  onWarning: WarningHandler
  /** Told of each included file. */
  onInclude?: ((path: string) => void) | undefined
}

const WHOLE_SOURCE: Warning = {
  code: 'whole-source-file',
  message: 'This is a whole source file, and is read as if it were one text',
  fix: 'For its documentation, name the file without --comment, --from or --pipe',
}

export const nameOf = (file: string): string => (file === STANDARD_INPUT ? '<stdin>' : file)

/** `rdoc --pipe` takes the format of its input from the working folder's `.rdoc_options`. */
export async function withPipeFormat(file: string, flags: Flags): Promise<Flags> {
  if (!flags.pipe || flags.from !== undefined || formatOfPath(file) !== undefined) return flags
  return { ...flags, from: (await readRdocOptions('.', warningsAbout(RDOC_OPTIONS_FILE))).format }
}

export function readSource(file: string, flags: Flags, onWarning: WarningHandler): Source {
  const mostBytes = mostBytesFor(flags.limits.inputLength)
  const name = nameOf(file)
  const path = file === STANDARD_INPUT ? undefined : file
  const bytes = readBytes(path ?? 0, mostBytes, name)
  const format = flags.from ?? (outputOfPath(file) === 'json' ? 'json' : formatOfPath(file)) ?? 'rdoc'
  const text = decode(bytes, name, {
    encoding: flags.encoding,
    format: format === 'json' ? undefined : format,
    onWarning,
  })
  const isSourceFile = path !== undefined && languageOfFile(path, text) !== undefined
  // `--markup` also sets `from`, but for a source file it names the format of the comments.
  const isTakenAsText = flags.comment || flags.pipe || (flags.from && !flags.markup)
  if (isSourceFile && !isTakenAsText) return { name, path, format: 'source', text }
  if ((isSourceFile || flags.comment) && isWholeSource(text)) onWarning(WHOLE_SOURCE)
  return { name, path, format, text }
}

function directivesFor({ path }: Source, flags: Flags, { onInclude, onWarning }: Parsing): ParseOptions['directives'] {
  // `rdoc --pipe` carries out no directives.
  if (flags['no-directives'] || (flags.pipe && !flags.comment)) return false
  const read = createFileReader({ path, includePath: flags.include, onWarning })
  return new PreProcess({
    readFile(name, from) {
      const file = read(name, from)
      if (file) onInclude?.(file.path)
      return file
    },
  })
}

/** How to read a source that is one text. */
export function parseOptionsOf(
  source: Source & { format: Format },
  flags: Flags,
  parsing: Parsing,
): ParseOptions & { format: Format } {
  const { comment, lenient, tabWidth, limits } = flags
  return {
    format: source.format,
    comment,
    lenient,
    tabWidth,
    limits,
    directives: directivesFor(source, flags, parsing),
    path: source.path && realPath(source.path),
    lint: flags.check === true || parsing.lint === true,
    onWarning: parsing.onWarning,
  }
}

export async function parseSource(source: Source, flags: Flags, parsing: Parsing): Promise<Document> {
  const { text, format } = source
  if (format === 'json') return documentFromJson(text)
  if (format !== 'source')
    return parseOnDemand(text, parseOptionsOf({ ...source, format }, flags, parsing), parsing.positions)
  const directives = directivesFor(source, flags, parsing)
  const hooks = {
    readFile: directives instanceof PreProcess ? directives.readFile : undefined,
    onWarning: parsing.onWarning,
  }
  return (await import('./source-file.js')).readSourceFile({ path: source.name, text }, flags, hooks)
}
