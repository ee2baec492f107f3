// How a comment or a page is read. Whoever parses one asks here.
import { parse } from '@rdoc-markup/formats'
import {
  createDocument,
  type Document,
  type FileReader,
  type Format,
  MarkupError,
  type ParseOptions,
  PreProcess,
  type Warning,
} from '@rdoc-markup/markup'
import type { SourceComment } from '@rdoc-markup/source'
import { withoutHeader } from '../files/page-header.js'
import { originalOf, type ProjectFile } from '../files/project-file.js'
import type { Workspace } from '../files/workspace.js'
import { Excerpt } from './excerpt.js'
import { withFilesIncluded } from './included-files.js'

export type Reading = ParseOptions & { format: Format }

/** The format, the marks and the tags of a comment, or without `source` of a whole page. It follows no include. */
export function readingOf({ options, yard }: Workspace, file: ProjectFile, source?: SourceComment): Reading {
  const { limits, markup } = options
  const { path, tabWidth, kind, commentMarks } = file
  const format = source?.markup ?? file.source?.markup ?? file.format
  const comment = source ? (kind === 'c' ? 'c' : 'ruby') : commentMarks
  const isMixed = yard !== undefined && format === 'rdoc' && options.lenient !== false
  const lenient = isMixed || options.lenient
  // A page has YARD's links only in a YARD gem.
  const tags = source ? options.tags !== false && kind !== 'rbs' : (options.tags ?? yard !== undefined)
  const tagRules = source ? { custom: yard?.custom, isMixed } : { linksOnly: !commentMarks, isMixed }
  // The directives of a comment say what is documented, so they count even where those of pages do not.
  const directives = source !== undefined || options.directives !== false
  return { lenient, limits, markup, path, tabWidth, format, comment, tags, tagRules, directives }
}

/** The built-in directives and the plugins', with a way to included files. */
export function directivesOf({ options }: Workspace, readFile: FileReader | undefined): PreProcess {
  const preProcess = new PreProcess({ readFile })
  for (const [name, handler] of options.extensions?.directives ?? []) preProcess.register(name, handler)
  return preProcess
}

/** An `:include:` that was carried out, in a comment or a page or in a file that those include. */
export interface Include {
  /** From the root. Absent if the file could not be included. */
  path: string | undefined
}

/** A comment or a page as it is typed. All its positions point into its file. */
export interface Typed {
  document: Document
  warnings: Warning[]
  includes: Include[]
}

export function readTyped(
  workspace: Workspace,
  file: ProjectFile,
  source: SourceComment | undefined,
  lint: boolean,
): Typed {
  const [warnings, includes]: [Warning[], Include[]] = [[], []]
  if (file.stored) return { document: file.stored, warnings, includes }
  const excerpt = source && new Excerpt(originalOf(file), source)
  const text = excerpt?.text ?? withoutHeader(file.text)
  const onWarning = (warning: Warning): number => warnings.push(excerpt ? excerpt.placeWarning(warning) : warning)
  const readFile: FileReader = (name, from) => {
    const include: Include = { path: undefined }
    includes.push(include)
    const included = workspace.includeReader(file.path)?.(name, from)
    include.path = included?.path
    return included
  }
  const reading = readingOf(workspace, file, source)
  try {
    const directives = reading.directives && directivesOf(workspace, readFile)
    const document = parse(text, { ...reading, directives, lint, onWarning })
    excerpt?.placeNodes(document)
    if (reading.tags && text.includes(':file:'))
      document.children = withFilesIncluded(document.children, reading, readFile)
    return { document, warnings, includes }
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error
    // One comment past a limit must not cost the rest of the project, nor its own text.
    onWarning({
      code: 'unreadable-text',
      message: `${error.message}, so this is shown as it stands`,
      position: error.position,
    })
    return { document: createDocument([{ type: 'verbatim', value: text }]), warnings, includes }
  }
}
