import { MarkupError, OriginalText } from '@rdoc-markup/markup'
import { fileCommentOf, readSource, type SourceFile } from '@rdoc-markup/source'
import type { Context } from './context.js'
import { CommentConversion, withComments } from './convert-comments.js'
import { asMarkdownAlready } from './convert-passage.js'
import { withFileMarker } from './file-marker.js'
import { leftBehindIn } from './left-behind.js'
import { followLinks } from './links.js'
import { misreadingsOfFile } from './markdown/misreadings.js'
import { type Difference, differenceInCode, findDifference, formatIn, type Version } from './verify.js'

/** A lone carriage return ends a line for the markup but not for the language, so a new line there could fall outside its comment. */
const STRAY_RETURN = /\r(?!\n)/

/** Why none of a file's comments can be converted, if so. */
function obstacleIn(version: Version): Difference | undefined {
  const format = formatIn(version)
  if (version.source.markup === 'rdoc') return { reason: 'it asks for RDoc with :markup:' }
  if (format !== 'rdoc' && format !== 'markdown') return { reason: `its comments are in ${format}` }
  return STRAY_RETURN.test(version.text) ? { reason: 'it has a carriage return without a line feed' } : undefined
}

/** Takes one file from its present text to the one that is written. */
class SourceMigration {
  readonly #before: Version
  readonly #context: Context

  constructor(before: Version, context: Context) {
    this.#before = before
    this.#context = context
  }

  /** The file with its comments converted, or else as it is. */
  converted(): Version {
    const [before, context] = [this.#before, this.#context]
    const obstacle = obstacleIn(before)
    if (obstacle) return formatIn(before) === 'markdown' ? before : this.#unconverted(obstacle)
    const conversion = new CommentConversion(before, context)
    if (!conversion.hasRdoc) return this.#versionOf(before.text)
    const markdown = formatIn(before) === 'rdoc' && asMarkdownAlready(before, conversion.warnings)
    if (markdown) {
      context.onWarning(markdown)
      return this.#versionOf(before.text)
    }
    let first: Difference | undefined
    for (const text of this.#candidates(conversion)) {
      const after = this.#versionOf(text)
      const difference = findDifference(before, after, context, conversion)
      first ??= difference
      if (difference) continue
      const isNew = formatIn(before) === 'rdoc'
      const leftBehind = isNew ? leftBehindIn(before.text, before.source) : []
      const misread = isNew && text !== before.text && context.setting !== 'yard' ? misreadingsOfFile(text) : []
      for (const warning of [...conversion.warnings, ...leftBehind, ...misread]) context.onWarning(warning)
      return after
    }
    return this.#unconverted(first as Difference)
  }

  /** A version whose links and includes follow the pages that are renamed. */
  linked(version: Version): Version {
    const { follower, onIncludedAsRdoc } = this.#context
    if (!follower) return version
    const text = withComments(version, this.#context, ({ passage, reading }) => {
      if (reading.format !== 'markdown') for (const name of passage.includes) onIncludedAsRdoc?.(name)
      return followLinks(passage.text, reading, follower)
    })
    if (text === version.text) return version
    const after = this.#versionOf(text)
    const difference = differenceInCode(version, after)
    if (difference) throw new MarkupError('not-migrated', `The file is left as it is, because ${difference.reason}`)
    return after
  }

  /** The converted text with the file's marker in each place where it could stand, the best first. */
  #candidates({ text, converted }: CommentConversion): string[] {
    const { source } = this.#before
    const { setting } = this.#context
    if (source.language === 'c' || setting === 'yard' || formatIn(this.#before) === 'markdown') return [text]
    const [apart, joined] = [withFileMarker(text, 'apart'), withFileMarker(text, 'joined')]
    // Only the first comment can name the format of its file, so one that stays RDoc needs a marker before it.
    if (setting) return [text, apart]
    const fileComment = fileCommentOf(this.#before.text, source)
    return fileComment && converted.has(fileComment) ? [joined, apart] : [apart, joined]
  }

  /** A file that stays as it is must not be read otherwise under new settings. */
  #unconverted({ reason, position }: Difference): Version {
    const after = this.#versionOf(this.#before.text)
    const message = `This file is not migrated, because ${reason}`
    if (findDifference(this.#before, after, this.#context)) throw new MarkupError('not-migrated', message, position)
    this.#context.onWarning({ code: 'not-migrated', message, position })
    return after
  }

  #versionOf(text: string): Version {
    const { source, format } = this.#before
    return {
      text,
      source:
        text === this.#before.text ? source : readSource(text, source.language, this.#context.workspace.host.prism()),
      format: this.#context.setting && format === 'rdoc' ? 'markdown' : format,
    }
  }
}

/** A Ruby, C or RBS file with its documentation comments in Markdown. It throws if the file does not parse. */
export function migrateSource(source: SourceFile, context: Context): Version {
  const { text, format } = context.file
  const [problem] = source.problems
  if (problem) {
    const position = new OriginalText(text).span(problem.start, problem.end)
    throw new MarkupError('syntax-error', `The file does not parse, and is left as it is: ${problem.message}`, position)
  }
  const migration = new SourceMigration({ text, source, format }, context)
  return migration.linked(migration.converted())
}
