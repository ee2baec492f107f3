// Holds a source file as it will be written against the file as it is.
import { parse } from '@rdoc-markup/formats'
import { type Document, type FileReader, MarkupError, type ParseOptions, type Position } from '@rdoc-markup/markup'
import { directivesOf, Excerpt, OTHER_PROGRAM, originalOf, readingOf } from '@rdoc-markup/project'
import { documentationIn, isSameProgram, type SourceComment, type SourceFile } from '@rdoc-markup/source'
import type { Context, Version } from './context.js'
import type { CommentConversion } from './convert-comments.js'
import { saysTheSame } from './markdown/meaning.js'

export interface Difference {
  /** Ends a sentence after "because". */
  reason: string
  /** In the file as it is. */
  position?: Position
}

/** All that makes a definition what it is in the documentation, apart from its place and its text. */
const TRAITS = [
  ...['kind', 'name', 'path', 'title', 'original', 'singleton', 'access', 'visibility', 'hidden', 'forced', 'notNew'],
  ...['category', 'parameters', 'yields', 'signatures', 'comment', 'above', 'modifiers', 'isEmpty'],
]

function namesOf({ definitions, c }: SourceFile): string {
  // A marker is a comment without text, and may come to stand above a definition that had none.
  const named = definitions.flatMap((each) =>
    each.kind === 'statement'
      ? []
      : 'comment' in each && each.comment?.isEmpty
        ? { ...each, comment: undefined }
        : each,
  )
  return JSON.stringify([named, c?.bindings, c?.members, [...(c?.addressed.keys() ?? [])]], TRAITS)
}

/** Whether two versions have the same code and document the same names. */
export function differenceInCode(before: Version, after: Version): Difference | undefined {
  if (!isSameProgram(before, after)) return { reason: OTHER_PROGRAM }
  return namesOf(before.source) === namesOf(after.source) ? undefined : { reason: 'it would document other names' }
}

/** The first thing that would change, if any. The user has been told of the comments that `known` has left unmarked. */
export function findDifference(
  before: Version,
  after: Version,
  { workspace, includes }: Pick<Context, 'workspace' | 'includes'>,
  known?: CommentConversion,
): Difference | undefined {
  const inCode = differenceInCode(before, after)
  if (inCode) return inCode
  const [original, changedText] = [originalOf(before), originalOf(after)]
  const read = (text: string, reading: ParseOptions, readFile?: FileReader): Document =>
    parse(text, { ...reading, directives: directivesOf(workspace, readFile) })
  const documentation = new Set(documentationIn(before.text, before.source))
  // Only a marker can be new, and it stands before all documentation.
  const added = after.source.comments.length - before.source.comments.length
  const changed = before.source.comments.find((comment, index) => {
    if (!documentation.has(comment) || known?.unmarked.has(comment)) return false
    const twin = after.source.comments[index + added]
    if (!twin) return true
    const [reading, newReading] = [readingOf(workspace, before, comment), readingOf(workspace, after, twin)]
    if (reading.format === newReading.format) return withoutMarker(before, comment) !== withoutMarker(after, twin)
    const [text, newText] = [new Excerpt(original, comment).text, new Excerpt(changedText, twin).text]
    if (newReading.format === 'markdown' && known?.converted.get(comment) === newText) return false
    try {
      return !saysTheSame(read(text, reading, includes?.before), read(newText, newReading, includes?.after))
    } catch (error) {
      if (error instanceof MarkupError) return true
      throw error
    }
  })
  if (!changed) return undefined
  const position = original.span(changed.start, changed.end)
  return { reason: 'this comment would not read the same', position }
}

/** The words of a comment that keeps its format. A marker may have joined them, with a line of its own. */
function withoutMarker({ text }: Version, { start, end }: SourceComment): string {
  return text
    .slice(start, end)
    .replace(/:markup: \w+/g, '')
    .replace(/[\s#*]+/g, ' ')
    .trim()
}
