import { applyEdits, type Format, OriginalText, type TextEdit, type Warning } from '@rdoc-markup/markup'
import { Excerpt, readingOf } from '@rdoc-markup/project'
import { commentsOnCalls, documentationIn, indentStart, type SourceComment } from '@rdoc-markup/source'
import type { Context, Version } from './context.js'
import { type Conversion, convertPassage, refusal } from './convert-passage.js'
import { lineEndingOf, Passage } from './passage.js'

/** Ruby's RDoc chooses a file's parser by a `markup:` in its first lines, and would then not read C as C. */
const LINES_THAT_CHOOSE_PARSER = 3
const DIRECTIVE_OF_CALL = /^document-(?:const|attr|variable|global)$/

/** One documentation comment, ready to be replaced. */
interface Piece {
  comment: SourceComment
  excerpt: Excerpt
  passage: Passage
}

/** Leaves out the ruled lines around a section's text. RDoc drops them only as long as the two are alike. */
function withoutFrame(text: string, { omitted = [], ...comment }: SourceComment): SourceComment {
  const [head, tail] = omitted
  const start = head ? text.indexOf('#', head[1]) : comment.start
  return { ...comment, start, end: start + text.slice(start, tail?.[0] ?? comment.end).trimEnd().length }
}

/** A file's text, with `change` applied to each documentation comment. */
export function withComments(version: Version, context: Context, change: (piece: Piece) => string): string {
  const { text, source } = version
  const [original, lineEnding] = [new OriginalText(text), lineEndingOf(text)]
  const edits = documentationIn(text, source).map((comment): TextEdit => {
    const inner = comment.omitted ? withoutFrame(text, comment) : comment
    const excerpt = new Excerpt(original, inner)
    const passage = new Passage(excerpt.text, readingOf(context.workspace, version, comment), lineEnding)
    return { start: indentStart(text, inner.start), end: inner.end, text: change({ comment, excerpt, passage }) }
  })
  return applyEdits(text, edits)
}

/** Converts the RDoc comments of one file, and marks each whose format is then not that of its file. */
export class CommentConversion {
  readonly text: string
  readonly warnings: Warning[] = []
  /** The Markdown of each comment that is converted. It has been read back, and says the same. */
  readonly converted = new Map<SourceComment, string | undefined>()
  /** The comments that stay RDoc and will be read as Markdown, since they can have no marker. */
  readonly unmarked = new Set<SourceComment>()
  /** Whether any comment was RDoc. */
  hasRdoc = false
  readonly #context: Context
  readonly #isC: boolean
  /** How a comment without a marker will be read. RDoc takes no `:markup:` for a whole C file. */
  readonly #usualFormat: Format
  readonly #onCalls: ReadonlySet<SourceComment>

  constructor(version: Version, context: Context) {
    const { source, format } = version
    this.#context = { ...context, isForYard: context.setting === 'yard' || source.comments.some(({ tags }) => tags) }
    this.#isC = source.language === 'c'
    this.#usualFormat = this.#isC && !context.setting ? format : 'markdown'
    this.#onCalls = new Set(commentsOnCalls(source))
    this.text = withComments(version, context, (piece) => {
      if (piece.passage.reading.format !== 'rdoc') return piece.passage.text
      this.hasRdoc = true
      const { text, warnings } = this.#convert(piece)
      for (const warning of warnings) this.warnings.push(piece.excerpt.placeWarning(warning))
      return text
    })
  }

  #convert(piece: Piece): Conversion & { text: string } {
    const { comment, passage } = piece
    const needsMarker = this.#usualFormat !== 'rdoc' && comment.markup === undefined
    const kept = needsMarker ? this.#marked(piece, passage.text, 'rdoc') : { text: passage.text, warnings: [] }
    const { text, warnings } = convertPassage(passage, this.#context, kept.text !== undefined)
    // Text that is the same in both formats needs no marker.
    const isReady = this.#usualFormat === 'markdown' || (text === passage.text && passage.includes.length === 0)
    const written = text === undefined || isReady ? { text, warnings: [] } : this.#marked(piece, text, 'markdown')
    if (written.text !== undefined) {
      this.converted.set(comment, text)
      return { text: written.text, warnings }
    }
    const reasons = text === undefined ? warnings : written.warnings
    if (kept.text !== undefined) return { text: kept.text, warnings: reasons }
    this.unmarked.add(comment)
    const fix = 'It will be read as Markdown, so convert it by hand'
    return {
      text: passage.text,
      warnings: reasons.map((each) => (each.code === 'not-migrated' ? { ...each, fix } : each)),
    }
  }

  /** A comment's text with a `:markup:` line, or why it can have none. */
  #marked({ comment, passage }: Piece, text: string, format: Format): Conversion {
    if (this.#context.setting === 'yard') return refusal('YARD shows :markup: as text')
    if (this.#onCalls.has(comment) || passage.classified.directives.some(({ name }) => DIRECTIVE_OF_CALL.test(name)))
      return refusal("Ruby's RDoc reads no :markup: on a constant, an attribute or an alias in C")
    // A `Document-class:` line hides from RDoc whatever stands before it.
    const marked = passage.withText(text).withMarker(format, this.#isC ? 'last' : 'first')
    if (marked === undefined) return refusal('it has no text for a :markup: line to stand beside')
    const line = this.#isC && comment.line + marked.split('\n').findLastIndex((each) => each.includes(':markup:'))
    if (line === false || line > LINES_THAT_CHOOSE_PARSER) return { text: marked, warnings: [] }
    return refusal("Ruby's RDoc would not read the file as C with a :markup: so near its top")
  }
}
