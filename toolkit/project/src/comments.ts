import { parse } from '@rdoc-markup/formats'
import {
  type Block,
  COPY,
  createDocument,
  type Document,
  type FileReader,
  MarkupError,
  OriginalText,
  type ParseOptions,
  PreProcess,
  type ProjectReading,
  type WarningHandler,
  walk,
} from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import type { SourceComment } from '@rdoc-markup/source'
import { joinBlocks } from '@rdoc-markup/store'
import { Excerpt } from './excerpt.js'
import type { ReadProjectOptions } from './files/options.js'
import type { Workspace } from './files/workspace.js'
import { withDocument } from './lazy-document.js'
import { withText } from './project-file.js'
import type { Comment, Include, ProjectFile } from './types.js'

/** What a Project needs besides its files. */
export interface ProjectOptions {
  /** Where its files lie, and their settings. A loose text has none. */
  workspace?: Workspace | undefined
  /** For a loose text, in place of the workspace's. */
  options?: (ReadProjectOptions & Pick<ParseOptions, 'lint'> & { readFile?: FileReader }) | undefined
  /** For a loose text, to read its `@!parse` with. */
  prism?: Prism | undefined
}

/** A text without one of these includes nothing, and need not be parsed to learn that. */
export const MAY_INCLUDE = /:include:|<<</i

type Reading = Pick<ParseOptions, 'comment' | 'tabWidth' | 'tags' | keyof ProjectReading> & Pick<Comment, 'format'>

/** A comment with other blocks. */
export function viewOf(comment: Comment, source: SourceComment | undefined, blocks: () => Block[]): Comment {
  const { file, line, format, check, includes, original = comment } = comment
  return withDocument({ file, line, format, source, check, includes, original }, () => ({
    ...comment.document,
    children: blocks(),
  }))
}

/** Reads comments on demand, and remembers them for as long as their file stays the same. */
export class Comments {
  readonly #workspace: Workspace | undefined
  readonly #options: NonNullable<ProjectOptions['options']>
  readonly #prism: Prism | undefined
  readonly #known = new WeakMap<SourceComment | ProjectFile, Comment>()
  readonly #texts = new WeakMap<ProjectFile, OriginalText>()

  constructor({ workspace, options, prism }: ProjectOptions) {
    this.#prism = prism
    this.#workspace = workspace
    this.#options = options ?? workspace?.options ?? {}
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

  get readsTags(): boolean {
    return this.#options.tags !== false
  }

  /** How a comment, or without `source` a whole page, is read. A page has YARD's links only beside a `.yardopts`. */
  readingOf(file: ProjectFile, source?: SourceComment): Reading {
    const { tabWidth, kind } = file
    const yard = this.#workspace?.yard
    if (!source) {
      const { tags = yard !== undefined } = this.#options
      return {
        format: file.format,
        comment: file.commentMarks,
        tabWidth,
        tags,
        tagRules: { linksOnly: !file.commentMarks },
      }
    }
    const format = source.markup ?? file.source?.markup ?? file.format
    return {
      format,
      comment: kind === 'c' ? 'c' : 'ruby',
      tabWidth,
      tags: this.readsTags && kind !== 'rbs',
      tagRules: yard,
    }
  }

  /** A comment that stands where another does, but shows these blocks. Its `original` is what was typed. */
  derive(file: ProjectFile, source: SourceComment, children: Block[]): SourceComment {
    const typed = this.of(file, source)
    const tags = new Set<string>()
    walk(
      createDocument(children),
      (node) => void (node.type === 'tag' && tags.add(node.tag).add(node.from ? COPY : node.tag)),
    )
    const derived: SourceComment = { ...source, tags: [...tags], isEmpty: children.length === 0 || undefined }
    this.#known.set(
      derived,
      viewOf(typed, derived, () => children),
    )
    return derived
  }

  /** The blocks of a text without comment marks, such as a macro's, that is written like the comment `source`. */
  readText(text: string, file: ProjectFile, source: SourceComment): Block[] {
    const { lenient, limits, markup } = this.#options
    try {
      return parse(text, { ...this.readingOf(file, source), comment: undefined, lenient, limits, markup }).children
    } catch (error) {
      if (error instanceof MarkupError) return [{ type: 'verbatim', value: text }]
      throw error
    }
  }

  /** Ruby that stands in a comment of `file`, as a file of its own. */
  readCode(code: string, file: ProjectFile): ProjectFile | undefined {
    const prism = this.#prism ?? this.#workspace?.host.prism()
    return prism && withText({ ...file, kind: 'ruby', format: file.source?.markup ?? file.format }, code, prism)
  }

  textOf(file: ProjectFile): OriginalText {
    const text = this.#texts.get(file) ?? new OriginalText(file.text)
    this.#texts.set(file, text)
    return text
  }

  #create(file: ProjectFile, source: SourceComment | undefined): Comment {
    const { onWarning, lint = false } = this.#options
    let found: Include[] | undefined
    const read = (lints: boolean, report: WarningHandler): Document => {
      found = []
      return file.stored ?? this.#read(file, source, lints, report, found)
    }
    const check = (report: WarningHandler): Document => read(true, report)
    const includes = (): Include[] => {
      if (!found && MAY_INCLUDE.test(file.text.slice(source?.start, source?.end))) read(false, () => {})
      return found ?? []
    }
    const { format } = this.readingOf(file, source)
    return withDocument({ file: file.shown, line: source?.line ?? 1, format, source, check, includes }, () =>
      read(lint, (warning) => onWarning?.({ ...warning, file: file.shown })),
    )
  }

  /** A reader of included files that notes in `includes` what it is asked for. */
  #notingReader({ path }: ProjectFile, includes: Include[]): FileReader | undefined {
    const workspace = this.#workspace
    if (!workspace) return this.#options.readFile
    return (name, from) => {
      const include: Include = { name, path: undefined }
      includes.push(include)
      const included = workspace.includeReader(path)(name, from)
      include.path = included?.path
      return included
    }
  }

  #read(
    file: ProjectFile,
    source: SourceComment | undefined,
    lint: boolean,
    report: WarningHandler,
    includes: Include[],
  ): Document {
    const excerpt = source && new Excerpt(this.textOf(file), source)
    const { lenient, limits, markup, directives = true } = this.#options
    const text = excerpt?.text ?? file.text
    const onWarning: WarningHandler = (warning) => report(excerpt ? excerpt.placeWarning(warning) : warning)
    try {
      const document = parse(text, {
        lenient,
        limits,
        markup,
        ...this.readingOf(file, source),
        // The directives of a comment say what is documented, so they count even where those of pages do not.
        directives:
          (directives || source !== undefined) && new PreProcess({ readFile: this.#notingReader(file, includes) }),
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
