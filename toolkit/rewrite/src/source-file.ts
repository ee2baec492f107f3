import { type Format, MarkupError } from '@rdoc-markup/markup'
import { originalOf } from '@rdoc-markup/project'
import { fileCommentOf, type SourceFile } from '@rdoc-markup/source'
import type { Context, Version } from './context.js'
import { CommentConversion, withComments } from './convert-comments.js'
import { asMarkdownAlready } from './convert-passage.js'
import { withFileMarker } from './file-marker.js'
import { leftBehindIn } from './left-behind.js'
import { followLinks } from './links.js'
import { misreadingsOfFile } from './markdown/misreadings.js'
import { type Difference, differenceInCode, findDifference } from './verify.js'

/** A lone carriage return ends a line for the markup but not for the language, so a new line there could fall outside its comment. */
const STRAY_RETURN = /\r(?!\n)/

const formatOf = ({ source, format }: Version): Format => source.markup ?? format

/** Why none of a file's comments can be converted, if so. */
function obstacleIn(version: Version): Difference | undefined {
  const format = formatOf(version)
  if (version.source.markup === 'rdoc') return { reason: 'it asks for RDoc with :markup:' }
  if (format !== 'rdoc' && format !== 'markdown') return { reason: `its comments are in ${format}` }
  return STRAY_RETURN.test(version.text) ? { reason: 'it has a carriage return without a line feed' } : undefined
}

/** The file with this text, under the settings that it will have. */
function nextVersion(before: Version, text: string, { workspace, setting }: Context): Version {
  const after = text === before.text ? before : (workspace.changed(before, text) as Version)
  return { ...after, format: setting && before.format === 'rdoc' ? 'markdown' : before.format }
}

/** The converted text with the file's marker in each place where it could stand, the best first. */
function candidatesFor(before: Version, { text, converted }: CommentConversion, { setting }: Context): string[] {
  if (before.source.language === 'c' || setting === 'yard' || formatOf(before) === 'markdown') return [text]
  const [apart, joined] = [withFileMarker(text, 'apart'), withFileMarker(text, 'joined')]
  // Only the first comment can name the format of its file, so one that stays RDoc needs a marker before it.
  if (setting) return [text, apart]
  const fileComment = fileCommentOf(before.text, before.source)
  return fileComment && converted.has(fileComment) ? [joined, apart] : [apart, joined]
}

/** A file that stays as it is must not be read otherwise under new settings. */
function unconverted(before: Version, { reason, position }: Difference, context: Context): Version {
  const after = nextVersion(before, before.text, context)
  const message = `This file is not migrated, because ${reason}`
  if (findDifference(before, after, context)) throw new MarkupError('not-migrated', message, position)
  context.onWarning({ code: 'not-migrated', message, position })
  return after
}

/** The file with its comments converted, or else as it is. */
function converted(before: Version, context: Context): Version {
  const obstacle = obstacleIn(before)
  if (obstacle) return formatOf(before) === 'markdown' ? before : unconverted(before, obstacle, context)
  const conversion = new CommentConversion(before, context)
  const isNew = formatOf(before) === 'rdoc'
  const markdown = conversion.hasRdoc && isNew && asMarkdownAlready(before, conversion.warnings)
  if (markdown) context.onWarning(markdown)
  if (markdown || !conversion.hasRdoc) return nextVersion(before, before.text, context)
  let first: Difference | undefined
  for (const text of candidatesFor(before, conversion, context)) {
    const after = nextVersion(before, text, context)
    const difference = findDifference(before, after, context, conversion)
    first ??= difference
    if (difference) continue
    const leftBehind = isNew ? leftBehindIn(before.text, before.source) : []
    const misread = isNew && text !== before.text && context.setting !== 'yard' ? misreadingsOfFile(text) : []
    for (const warning of [...conversion.warnings, ...leftBehind, ...misread]) context.onWarning(warning)
    return after
  }
  return unconverted(before, first as Difference, context)
}

/** A version whose links and includes follow the pages that are renamed. */
function linked(version: Version, context: Context): Version {
  const { follower, onIncludedAsRdoc } = context
  if (!follower) return version
  const text = withComments(version, context, ({ passage }) => {
    if (passage.reading.format !== 'markdown') for (const name of passage.includes) onIncludedAsRdoc?.(name)
    return followLinks(passage.text, passage.reading, follower)
  })
  if (text === version.text) return version
  const after = nextVersion(version, text, context)
  const difference = differenceInCode(version, after)
  if (difference) throw new MarkupError('not-migrated', `The file is left as it is, because ${difference.reason}`)
  return after
}

/** A Ruby, C or RBS file with its documentation comments in Markdown. It throws if the file does not parse. */
export function migrateSource(source: SourceFile, context: Context): Version {
  const [problem] = source.problems
  if (problem) {
    const position = originalOf(context.file).span(problem.start, problem.end)
    throw new MarkupError('syntax-error', `The file does not parse, and is left as it is: ${problem.message}`, position)
  }
  return linked(converted({ ...context.file, source }, context), context)
}
