import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import {
  createDocument,
  type Document,
  type FileReader,
  type Format,
  MarkupError,
  OriginalText,
  type ParseOptions,
  PreProcess,
  type WarningHandler,
} from '@rdoc-markup/markup'
import type { SourceComment } from '@rdoc-markup/source'
import { Excerpt } from './excerpt.js'
import { joinBlocks } from './join-blocks.js'
import { withDocument } from './lazy-document.js'
import { parse } from './readers.js'
import type { Comment, ProjectFile, ProjectSettings, ProjectWarning } from './types.js'

/** What a Project needs besides its files. */
export interface ProjectOptions {
  root?: string | undefined
  settings?: ProjectSettings | undefined
  /** Finds included files. It is given the including file's `path`. */
  readFile?: FileReader | undefined
  /** Receives what could not be read, such as a failed include. A comment's warnings come when it is first read. */
  onWarning?: ((warning: ProjectWarning) => void) | undefined
  /** For reading comments and pages. */
  parseOptions?: Pick<ParseOptions, 'lenient' | 'limits' | 'lint' | 'markup'> | undefined
}

/** Reads comments on demand, and remembers them for as long as their file stays the same. */
export class Comments {
  readonly #options: ProjectOptions
  readonly #preProcess: PreProcess
  readonly #known = new WeakMap<SourceComment | ProjectFile, Comment>()
  readonly #texts = new WeakMap<ProjectFile, OriginalText>()

  constructor(options: ProjectOptions) {
    this.#options = options
    this.#preProcess = new PreProcess({ readFile: options.readFile })
  }

  /** Without `source` it is the whole of a page. */
  of(file: ProjectFile, source?: SourceComment): Comment {
    let comment = this.#known.get(source ?? file)
    if (!comment) {
      comment = this.#create(file, source)
      this.#known.set(source ?? file, comment)
    }
    return comment
  }

  #create(file: ProjectFile, source: SourceComment | undefined): Comment {
    const { settings, onWarning, parseOptions } = this.#options
    const format =
      (source ? (source.markup ?? file.source?.markup) : formatOfPath(file.path)) ?? settings?.format ?? 'rdoc'
    const read = (lint: boolean, report: WarningHandler): Document => this.#read(file, source, format, lint, report)
    const check = (report: WarningHandler): Document => read(true, report)
    return withDocument({ file: file.path, line: source?.line ?? 1, format, source, check }, () =>
      read(parseOptions?.lint === true, (warning) => onWarning?.({ ...warning, file: file.path })),
    )
  }

  #read(
    file: ProjectFile,
    source: SourceComment | undefined,
    format: Format,
    lint: boolean,
    report: WarningHandler,
  ): Document {
    const excerpt = source && new Excerpt(this.#textOf(file), source)
    const { lenient, limits, markup } = this.#options.parseOptions ?? {}
    const text = excerpt?.text ?? file.text
    const onWarning: WarningHandler = (warning) => report(excerpt ? excerpt.placeWarning(warning) : warning)
    try {
      const document = parse(text, {
        lenient,
        limits,
        markup,
        format,
        comment: source && (file.source?.language === 'c' ? 'c' : 'ruby'),
        directives: this.#preProcess,
        tabWidth: this.#options.settings?.tabWidth,
        path: file.path,
        lint,
        onWarning,
      })
      excerpt?.placeNodes(document)
      return document
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error
      // One comment past a limit must not cost the rest of the project, nor its own text.
      onWarning({
        code: 'unreadable-text',
        message: `${error.message}, so this is shown as it stands`,
        position: error.position,
      })
      return createDocument([{ type: 'verbatim', value: text }])
    }
  }

  #textOf(file: ProjectFile): OriginalText {
    const text = this.#texts.get(file) ?? new OriginalText(file.text)
    this.#texts.set(file, text)
    return text
  }
}

/** Several comments as one Document. */
export function joinComments(comments: readonly Comment[]): Document {
  const documents = comments.map(({ document }) => document)
  if (documents.length === 1) return documents[0] as Document
  return {
    ...joinBlocks(documents.map(({ children }) => children)),
    directives: documents.flatMap(({ directives }) => directives),
  }
}
