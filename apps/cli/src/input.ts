import { documentFromJson, formatOfPath, outputOfPath, parseOnDemand } from '@rdoc-markup/formats/on-demand'
import { type Document, type ParseOptions, PreProcess, type Warning, type WarningHandler } from '@rdoc-markup/markup'
import { createFileReader, portable, readText, realPath } from '@rdoc-markup/node'
import { isLanguage, isWholeSource, kindOf, mostBytesFor } from '@rdoc-markup/project/disk'
import type { FileSettings } from '@rdoc-markup/project/settings'
import type { Flags } from './flags.js'

export const STANDARD_INPUT = '-'

/** A file that has been read and decoded. */
export interface Source {
  name: string
  path: string | undefined
  text: string
  /** `source` is a whole file of Ruby, C or RBS. */
  format: NonNullable<Flags['from']> | 'source'
  /** What its project says about it, and the flags over that. */
  settings: (Partial<FileSettings> & { root?: string }) | undefined
}

export interface Parsing {
  positions: boolean
  /** Search for mistakes, as `--check` always does. */
  lint: boolean
  onWarning: WarningHandler
  /** Told of each included file. */
  onInclude?: ((path: string) => void) | undefined
}

export const WHOLE_SOURCE: Warning = {
  code: 'whole-source-file',
  message: 'This is a whole source file, and is read as if it were one text',
  fix: 'For its documentation, name the file without --comment, --from or --pipe',
}

export const nameOf = (file: string): string => (file === STANDARD_INPUT ? '<stdin>' : file)

export function readSource(
  file: string,
  flags: Flags,
  settings: Source['settings'],
  onWarning: WarningHandler,
): Source {
  const name = nameOf(file)
  const path = file === STANDARD_INPUT ? undefined : file
  const format =
    flags.from ?? (outputOfPath(file) === 'json' ? 'json' : formatOfPath(file)) ?? settings?.format ?? 'rdoc'
  const text = readText(path, name, mostBytesFor(flags.limits), {
    encoding: flags.encoding ?? settings?.encoding,
    format: format === 'json' ? undefined : format,
    onWarning,
  })
  const isSourceFile = path !== undefined && isLanguage(kindOf(portable(path), () => text))
  if (isSourceFile && !flags.isOneText && !flags.pipe) return { name, path, text, settings, format: 'source' }
  if ((isSourceFile || flags.comment) && isWholeSource(text)) onWarning(WHOLE_SOURCE)
  return { name, path, text, settings, format }
}

function directivesFor(
  { path, settings }: Source,
  flags: Flags,
  { onInclude, onWarning }: Parsing,
): ParseOptions['directives'] {
  // `rdoc --pipe` carries out no directives.
  if (flags['no-directives'] || (flags.pipe && !flags.comment)) return false
  const includePath = [...(settings?.includePath ?? flags.include ?? []), settings?.root ?? '.']
  const read = createFileReader({ path, includePath, onWarning })
  const preProcess = new PreProcess({
    readFile(name, from) {
      const file = read(name, from)
      if (file) onInclude?.(file.path)
      return file
    },
  })
  for (const [name, handler] of flags.extensions?.directives ?? []) preProcess.register(name, handler)
  return preProcess
}

export async function parseSource(source: Source, flags: Flags, parsing: Parsing): Promise<Document> {
  const { name, path, text, format, settings } = source
  const { lint, onWarning, onInclude, positions } = parsing
  if (format === 'json') return documentFromJson(text)
  if (format === 'source')
    return (await import('./open-project.js')).readSourceFile(name, text, flags, onWarning, onInclude)
  const { comment, lenient, tags, limits, tabWidth = settings?.tabWidth } = flags
  const directives = directivesFor(source, flags, parsing)
  const document = await parseOnDemand(
    text,
    { format, comment, lenient, tags, tabWidth, limits, directives, path: path && realPath(path), lint, onWarning },
    positions,
  )
  return flags.extensions ? { ...document, children: flags.extensions.withPatterns(document.children) } : document
}
