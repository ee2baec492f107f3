// Which comments of a file were written as documentation, whether or not RDoc shows them. Migration converts these, and
// `--fix` mends them.
import { classify, isShown } from '@rdoc-markup/markup'
import type { SourceFile } from './source-file.js'
import type { SourceComment } from './types.js'

const DEFINITION =
  /(?:[a-z_]\w{0,80}[ (] {0,9}){0,3}def\s|(?:class|module|alias|alias_method|attr\w{0,9}|define_\w{1,80})[\s(]/
const ASSIGNMENT = /(?:@@\w{1,200}|(?:::)?[A-Z][\w:]{0,200}) {0,80}(?:\|\|)?=[^=~>]/
/** Such as `has_many :items`. A symbol as the first argument mostly names what the call makes. */
const DECLARING_CALL = /[a-z_][\w.]{0,200}[ (] {0,80}:[\w"@]/
const DECLARATION = new RegExp(`\\s*(?:${DEFINITION.source}|${ASSIGNMENT.source}|${DECLARING_CALL.source})`, 'y')

const LEGAL_NOTICE = /copyright|\(c\)|©|\blicen[cs]e|all rights reserved/i

export function isLegalNotice(text: string, { start, end }: SourceComment): boolean {
  const { lines } = classify(text.slice(start, end), { comment: 'ruby' })
  const opening = lines.filter((line) => isShown(line) && line.text !== '').slice(0, 3)
  return opening.some((line) => LEGAL_NOTICE.test(line.text))
}

/** A Ruby file's first comment documents the file, unless it opens with a legal notice. */
export function fileCommentOf(text: string, { language, firstComment }: SourceFile): SourceComment | undefined {
  if (language !== 'ruby' || firstComment?.role !== 'loose' || firstComment.isEmpty) return undefined
  return isLegalNotice(text, firstComment) ? undefined : firstComment
}

/** Whether the Ruby after an offset starts with a definition or a declaring call. It may be one that no reader follows. */
export function isBeforeDeclaration(text: string, offset: number): boolean {
  DECLARATION.lastIndex = offset
  return DECLARATION.test(text)
}

/** In C, the comments that stand above the calls which define constants, attributes and aliases. */
export function commentsOnCalls({ c }: SourceFile): SourceComment[] {
  const members = c?.members.filter(({ kind }) => kind === 'constant' || kind === 'attribute' || kind === 'alias') ?? []
  return members.flatMap(({ above }) => above?.comment ?? [])
}

/** The comments that document something, in order. */
export function documentationIn(text: string, source: SourceFile): SourceComment[] {
  const owned = new Set([
    fileCommentOf(text, source),
    ...source.definitions.map((definition) => ('comment' in definition ? definition.comment : undefined)),
    ...commentsOnCalls(source),
    ...(source.c?.bindings ?? []).map(({ above }) => above?.comment),
  ])
  return source.comments.filter((comment) => {
    if (comment.isEmpty) return false
    if (comment.role === 'attached' || comment.role === 'nodoc' || owned.has(comment) || comment.tags) return true
    return source.language === 'ruby' && isBeforeDeclaration(text, comment.end)
  })
}
