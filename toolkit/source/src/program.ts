// All of a source file that its language reads. A rewrite must leave this as it is.
import type { SourceFile } from './source-file.js'

type Source = { text: string; source?: SourceFile | undefined }

/** Ruby takes these from any comment, in either case, with hyphens or underscores, alone or between `-*-` marks. */
const MAGIC_COMMENT =
  /(?:^#|-\*-|;)[ \t]*(?:frozen.string.literal|warn.indent|warn.past.scope|shareable.constant.value)[ \t]*:.*/gim
/** On the first line, or on the second after a `#!` line, any comment with such words names the encoding. */
const ENCODING = /^\ufeff?(#!.*\r?\n)?(?:[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+))?/i

/** The stretches of code between the comments, each with the comment that follows it. */
function piecesOf({ text, source }: Source): [code: string, comment: string][] {
  if (!source) return []
  const { comments } = source
  return [...comments, { start: text.length, end: text.length }].map(({ start, end }, index) => [
    text.slice(comments[index - 1]?.end ?? 0, start).trim(),
    text.slice(start, end),
  ])
}

/** The text of a source file without its comments, and without the white space that stands around them. */
export const codeOf = (file: Source): string =>
  piecesOf(file)
    .flatMap(([code]) => code || [])
    .join('\n')

/** The code, and in Ruby also the `#!` line, the encoding and each magic comment in its place. */
function meaningOf(file: Source): string {
  if (file.source?.language !== 'ruby') return codeOf(file)
  const [, shebang, encoding] = ENCODING.exec(file.text) ?? []
  const magicIn = (comment: string): string[] => comment.replace(/^[ \t]+/gm, '').match(MAGIC_COMMENT) ?? []
  const pieces = piecesOf(file).flatMap(([code, comment]) => [code, ...magicIn(comment)])
  return JSON.stringify([shebang, encoding, pieces.filter(Boolean)])
}

/** Whether two versions of a file are the same program. */
export const isSameProgram = (before: Source, after: Source): boolean =>
  before.source?.problems.length === after.source?.problems.length && meaningOf(before) === meaningOf(after)
