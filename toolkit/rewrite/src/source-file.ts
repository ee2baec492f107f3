import {
  applyEdits,
  type Format,
  MarkupError,
  OriginalText,
  type ParseOptions,
  type TextEdit,
  type Warning,
} from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import { Excerpt } from '@rdoc-markup/project'
import { indentStart, readSource, type SourceComment, type SourceFile } from '@rdoc-markup/source'
import type { Context } from './context.js'
import { asMarkdownAlready, type Conversion, convertPassage, readingOf, refusal } from './convert-passage.js'
import { documentationIn, fileCommentOf, isReadWithoutDirectives, unconvertedIn } from './documentation.js'
import { splitAtMarker } from './file-marker.js'
import { followLinks } from './links.js'
import { lineEndingOf, Passage } from './passage.js'

/** Ruby's RDoc chooses a file's parser by a `markup:` in its first lines, and would then not read C as C. */
const LINES_THAT_CHOOSE_PARSER = 3

/** This ends a line for the markup but not for the language, so a new line there could fall outside its comment. */
const STRAY_RETURN = /\r(?!\n)/

/** No marker keeps such a comment RDoc. */
const withoutMarker = (warning: Warning): Warning =>
  warning.code === 'not-migrated' ? { ...warning, fix: 'It will be read as Markdown, so convert it by hand' } : warning

/** Migrates the comments of one file. */
class Migration {
  /** Whether a comment now relies on the format of the file. */
  needsFileMarker = false
  /** The comments that were converted. */
  readonly converted = new Set<SourceComment>()
  readonly #original: OriginalText
  readonly #source: SourceFile
  readonly #context: Context
  readonly #reading: ParseOptions
  readonly #lineEnding: string
  /** RDoc takes no format for a whole C file, so there each comment names its own. */
  readonly #isC: boolean
  readonly #isWithoutDirectives: (comment: SourceComment, passage: Passage) => boolean

  constructor(text: string, source: SourceFile, context: Context) {
    this.#original = new OriginalText(text)
    this.#source = source
    this.#context = { ...context, isForYard: context.setsMarkup || source.comments.some(({ tags }) => tags) }
    this.#lineEnding = lineEndingOf(text)
    this.#isC = source.language === 'c'
    this.#reading = readingOf(context, this.#isC ? 'c' : 'ruby')
    this.#isWithoutDirectives = isReadWithoutDirectives(source)
  }

  edits(converts: boolean): TextEdit[] {
    const { text } = this.#original
    return documentationIn(text, this.#source).map((comment) => ({
      start: indentStart(text, comment.start),
      end: comment.end,
      text: this.#migrate(comment, converts),
    }))
  }

  #migrate(comment: SourceComment, converts: boolean): string {
    const { follower, onWarning, onIncludedAsRdoc, setsMarkup } = this.#context
    const format = comment.markup ?? this.#source.markup ?? this.#context.format
    const excerpt = new Excerpt(this.#original, comment)
    const reading = { ...this.#reading, format }
    const passage = new Passage(excerpt.text, reading, this.#lineEnding)
    const isDue = converts && comment.markup === undefined
    const isTried = isDue || this.#hasWaitedForPage(comment, passage)
    const { text, warnings }: Conversion = isTried ? this.#convert(comment, passage) : { warnings: [] }
    for (const warning of warnings) onWarning(excerpt.placeWarning(warning))
    if (text !== undefined) {
      this.converted.add(comment)
      return followLinks(text, { ...reading, format: 'markdown' }, follower, true)
    }
    if (format !== 'markdown') for (const name of passage.includes) onIncludedAsRdoc?.(name)
    const kept = isDue && !this.#isC && !setsMarkup ? passage.withMarker('rdoc', 'first') : passage.text
    return followLinks(kept, reading, follower, format === 'rdoc')
  }

  /** Whether a comment of a migrated file stayed RDoc along with a page that it includes, whose turn has now come. */
  #hasWaitedForPage({ markup }: SourceComment, { includes, text }: Passage): boolean {
    const { follower, format } = this.#context
    if (markup !== 'rdoc' || this.#isC || (this.#source.markup ?? format) !== 'markdown') return false
    return !STRAY_RETURN.test(text) && includes.some((name) => follower?.include?.(name) !== undefined)
  }

  #convert(comment: SourceComment, passage: Passage): Conversion {
    const conversion = convertPassage(passage, this.#reading, this.#context)
    if (this.#context.setsMarkup) return { ...conversion, warnings: conversion.warnings.map(withoutMarker) }
    this.needsFileMarker = !this.#isC
    if (!this.#isC || conversion.text === undefined) return conversion
    // Text that is the same in both formats needs no marker.
    if (conversion.text === passage.text && passage.includes.length === 0) return conversion
    if (this.#isWithoutDirectives(comment, passage))
      return refusal("Ruby's RDoc reads no :markup: on a constant or an attribute in C")
    // A `Document-class:` line hides from RDoc whatever stands before it.
    const text = new Passage(conversion.text, this.#reading, this.#lineEnding).withMarker('markdown', 'last')
    const markerLine = comment.line + text.split('\n').findLastIndex((line) => line.includes(':markup:'))
    if (markerLine > LINES_THAT_CHOOSE_PARSER) return { ...conversion, text }
    return refusal("Ruby's RDoc would not read the file as C with a :markup: so near its top")
  }
}

/** Why the comments of a file whose format is not Markdown cannot be converted, if so. Only a marker needs `prism`. */
function obstacleIn(text: string, source: SourceFile, format: Format, prism: Prism | undefined): string | undefined {
  if (source.markup === 'rdoc') return 'it asks for RDoc with :markup:'
  if (format !== 'rdoc') return `its comments are in ${format}`
  if (STRAY_RETURN.test(text)) return 'it has a carriage return without a line feed'
  if (source.language === 'c' || !prism) return undefined
  const [head] = splitAtMarker(text, '\n')
  return readSource(head, source.language, prism).markup ? undefined : 'its first lines leave no place for :markup:'
}

/** A Ruby, C or RBS file with its documentation comments in Markdown. It throws if the file does not parse. */
export function migrateSource(text: string, source: SourceFile, prism: Prism, context: Context): string {
  const [problem] = source.problems
  if (problem) {
    const position = new OriginalText(text).span(problem.start, problem.end)
    throw new MarkupError('syntax-error', `The file does not parse, and is left as it is: ${problem.message}`, position)
  }
  const format = source.markup ?? context.format
  const lineEnding = lineEndingOf(text)
  const obstacle =
    format === 'markdown' ? undefined : obstacleIn(text, source, format, context.setsMarkup ? undefined : prism)
  if (obstacle) context.onWarning({ code: 'not-migrated', message: `This file is not migrated, because ${obstacle}` })
  const warnings: Warning[] = []
  const migration = new Migration(text, source, { ...context, onWarning: (warning) => warnings.push(warning) })
  const migrated = applyEdits(text, migration.edits(format === 'rdoc' && !obstacle))
  const original = new OriginalText(text)
  for (const offset of context.setsMarkup && format === 'rdoc' ? unconvertedIn(text, source) : [])
    warnings.push(...refusal('only YARD shows it', original.span(offset, offset)).warnings.map(withoutMarker))
  const markdown = asMarkdownAlready({ text, source }, warnings)
  for (const warning of markdown ? [markdown] : warnings) context.onWarning(warning)
  if (markdown) return applyEdits(text, new Migration(text, source, context).edits(false))
  if (format === 'markdown' || !migration.needsFileMarker) return migrated
  const fileComment = fileCommentOf(text, source)
  return splitAtMarker(migrated, lineEnding, fileComment && migration.converted.has(fileComment)).join('')
}
