// The one place that decides what each line of a comment or a page is. Whoever reads, rewrites or writes such lines
// asks here, so that they cannot disagree.
import { resolveLimits } from '../limits.js'
import {
  type Format,
  formatNamed,
  originalText,
  type ParseOptions,
  type ProjectReading,
  readsTags,
  tabWidthOf,
} from '../parse-options.js'
import { expandTabs, normalizeLineEndings } from '../source/normalize.js'
import type { SourceText } from '../source/source-text.js'
import type { Directive } from '../tree.js'
import { type Body, openComment } from './comment-marks.js'
import { BUILT_IN_DIRECTIVES, directiveIn, isEscapedDirective, markCallSeq } from './directive-lines.js'
import { Fences } from './fences.js'
import { findFrontMatter } from './front-matter.js'
import { isBlank, isShown, type Line, type LineKind, leastIndent, splitLines } from './lines.js'
import { PreProcess } from './pre-process.js'
import { type Miss, opensCode, type Segment, TagSplitter } from './tag-lines.js'
import { isFileHeader, toolLineKind } from './tool-lines.js'

/** As for `parse`, but directives count unless `directives` is false. */
export type ClassifyOptions = Pick<
  ParseOptions,
  'format' | 'comment' | 'directives' | 'lenient' | 'tags' | keyof ProjectReading | 'tabWidth' | 'limits'
>

/** A comment or a page, line by line. */
export interface Classified {
  /** One for each line of the text, in order. */
  lines: Line[]
  /** The text that the lines' offsets count in. Its `span` gives their positions in the original. */
  source: SourceText
  /** The format after any `:markup:` directive. */
  format: Format
  directives: Directive[]
  signatures: string[]
  /** A `--` without a comment mark that no `++` ends. */
  unendedHiding: Line | undefined
}

const CODE_INDENTS: Partial<Record<Format, number>> = { markdown: 4, rd: 1 }

/** One pass over the lines of a body. */
class Classifier {
  readonly directives: Directive[] = []
  format: Format
  /** The `--` that hides the current line. */
  hiding: Line | undefined
  readonly #body: Body
  readonly #options: ClassifyOptions
  readonly #fences = new Fences()
  #stoppedBy: 'stopdoc' | 'enddoc' | undefined
  #isAtTop = true
  /** The indent of the `@example` that the current line belongs to. */
  #example: number | undefined

  constructor(body: Body, format: Format, options: ClassifyOptions) {
    this.format = format
    this.#body = body
    this.#options = options
    body.lines.forEach((line, index) => {
      if (line.kind === 'text') line.kind = this.#kindOf(line, index)
      if (line.kind === 'text' && !isBlank(line)) this.#isAtTop = false
    })
  }

  #kindOf(line: Line, index: number): LineKind {
    const { comment, lenient, directives } = this.#options
    if (this.hiding) {
      if (line.indent === 0 && line.text.trimEnd() === '++') this.hiding = undefined
      return 'hidden'
    }
    if (this.#isInExample(line)) return directives !== false && isEscapedDirective(line.text) ? 'escaped' : 'text'
    const isFenced = (this.format === 'markdown' || lenient === true) && this.#fences.holds(line)
    if (this.#stoppedBy) {
      if (this.#stoppedBy === 'enddoc' || isFenced || directiveIn(line.text)?.name !== 'startdoc') return 'hidden'
      this.#stoppedBy = undefined
    }
    const isEscaped = directives !== false && isEscapedDirective(line.text)
    // RDoc knows no fences when it reads a comment, so authors have to escape the examples in them.
    if (isFenced) return isEscaped && comment ? 'escaped' : 'text'
    if (this.#opensHiddenPart(line)) {
      this.hiding = line
      return 'hidden'
    }
    if (this.#isIndentedExample(line)) return 'text'
    if (isEscaped) return 'escaped'
    return this.#toolKind(line) ?? (directives === false ? 'text' : this.#directiveKind(line, index))
  }

  /** An example's code may look like anything. Only an include, which shows a file there, is carried out. */
  #isInExample(line: Line): boolean {
    if (!this.#options.tags || isBlank(line)) return false
    if (this.#example !== undefined && line.indent > this.#example) return directiveIn(line.text)?.name !== 'include'
    this.#example =
      opensCode(line) && readsTags(this.#options, this.format)
        ? Math.max(line.indent, Number(this.#body.hasMarks))
        : undefined
    return false
  }

  /** In Markdown `--` underlines a heading, and with a space after it, it starts the signature of a letter. */
  #opensHiddenPart({ text, indent }: Line): boolean {
    return text === '--' && indent === 0 && !this.#body.hasMarks && (this.format === 'rdoc' || this.format === 'tomdoc')
  }

  /** In the code of a Markdown or RD page a directive is an example, except an include, which shows a file there. */
  #isIndentedExample({ text, indent }: Line): boolean {
    const isCode = !this.#options.comment && indent >= (CODE_INDENTS[this.format] ?? Number.POSITIVE_INFINITY)
    return isCode && directiveIn(text)?.name !== 'include'
  }

  #isAtMargin({ indent }: Line): boolean {
    // The marks of a C comment count as its indent, and may stand anywhere.
    return this.#options.comment === 'c' || indent <= (this.#body.hasMarks ? 1 : 0)
  }

  #toolKind(line: Line): LineKind | undefined {
    if (!this.#isAtMargin(line)) return undefined
    if (this.#body.hasMarks) return toolLineKind(line.text, this.#isAtTop)
    const isFirstOfPage = line.start === line.indent && !this.#options.comment
    return isFirstOfPage && isFileHeader(line.text, this.format) ? 'magic' : undefined
  }

  #directiveKind(line: Line, index: number): LineKind {
    const { comment, directives } = this.#options
    const isRdInclude = this.format === 'rd' && /^<<< *\S/.test(line.text) && this.#isAtMargin(line)
    const directive = isRdInclude ? { name: 'include', value: line.text.slice(3).trim() } : directiveIn(line.text)
    if (!directive) return 'text'
    const { name, value } = directive
    line.directive = directive
    this.directives.push(directive)
    if (name === 'call-seq') markCallSeq(directive, this.#body.lines, index)
    if (directives instanceof PreProcess && directives.handlers.has(name)) return 'directive'
    if (name === 'markup') this.format = formatNamed(value) ?? this.format
    // In a comment these two hide the definitions that follow, not the text.
    if (!comment && (name === 'stopdoc' || name === 'enddoc')) this.#stoppedBy = name
    // In a page an unknown directive is usually a line of YAML.
    return comment || BUILT_IN_DIRECTIVES.has(name) ? 'directive' : 'text'
  }
}

/** Front matter is data, whatever its lines look like. */
function openPage(lines: Line[], text: string, format: Format): Body {
  const end = format === 'markdown' && findFrontMatter(text)?.end
  return { lines: end ? lines.filter(({ start }) => start >= end) : lines, hasMarks: false, signatures: [] }
}

const hasTags = ({ text }: SourceText, { tags, tagRules }: ClassifyOptions): boolean =>
  tags === true && !tagRules?.linksOnly && (text.includes('@') || text.includes('(see '))

function classifyAs(format: Format, normalized: SourceText, options: ClassifyOptions): Classified {
  const { comment } = options
  // Markdown has its own rules for tabs, and keeps them in code.
  const keepsTabs =
    (format === 'markdown' && !comment && !hasTags(normalized, options)) || !normalized.text.includes('\t')
  const source = keepsTabs ? normalized : expandTabs(normalized, tabWidthOf(options), resolveLimits(options.limits))
  const lines = splitLines(source.text)
  const body = comment ? openComment(lines, comment) : openPage(lines, source.text, format)
  const { directives, hiding, format: chosen } = new Classifier(body, format, options)
  return { lines, source, format: chosen, directives, signatures: body.signatures, unendedHiding: hiding }
}

/** Classifies a text whose lines end in line feeds. */
export function classifySource(normalized: SourceText, options: ClassifyOptions): Classified {
  const { format = 'rdoc' } = options
  const classified = classifyAs(format, normalized, options)
  // A `:markup:` directive also holds for the lines before it.
  return classified.format === format ? classified : classifyAs(classified.format, normalized, options)
}

/** Says what each line of a comment or a page is. It parses no markup, runs no handler and follows no include. */
export function classify(text: string, options: ClassifyOptions = {}): Classified {
  return classifySource(normalizeLineEndings(originalText(text, resolveLimits(options.limits))), options)
}

/** The description and the tags among the lines that are shown, unless tags are not read or there can be none. */
export function classifyTags(
  { lines, source, format }: Pick<Classified, 'lines' | 'source' | 'format'>,
  options: ClassifyOptions,
): { segments: Segment[]; misses: Miss[] } | undefined {
  if (!readsTags(options, format) || !hasTags(source, options)) return undefined
  const shown = lines.filter(isShown)
  // One line that hugs its `#` does not move the margin for the others.
  const least = options.comment === 'ruby' && source.text.trimStart().startsWith('#') ? 1 : 0
  const splitter = new TagSplitter(options.tagRules ?? {})
  const segments = splitter.split(shown, options.comment ? Math.max(least, leastIndent(shown)) : 0)
  return { segments, misses: splitter.misses }
}

/** Whether anything would be left to show. */
export function hasText({ lines }: Classified): boolean {
  return lines.some((line) => (isShown(line) && !isBlank(line)) || line.directive?.name === 'include')
}
