// Which comments of a source file a migration is about.
import { classify, isShown } from '@rdoc-markup/markup'
import type { SourceComment, SourceFile } from '@rdoc-markup/source'
import type { Passage } from './passage.js'

/** RDoc 8 documents no definition inside a block, but the comment's author did, and so do older versions. */
const BEFORE_DEFINITION =
  /\s*(?:(?:private|protected|public) +)?(?:def|class|module|alias|alias_method|attr_(?:reader|writer|accessor)|@@\w+)\s/y

const LEGAL_NOTICE = /copyright|\(c\)|©|\blicen[cs]e|all rights reserved/i

/** A Ruby file's first comment documents the file, unless it opens with a legal notice. */
export function fileCommentOf(text: string, { language, firstComment }: SourceFile): SourceComment | undefined {
  if (language !== 'ruby' || firstComment?.role !== 'loose' || firstComment.isEmpty) return undefined
  const { lines } = classify(text.slice(firstComment.start, firstComment.end), { comment: 'ruby' })
  const opening = lines.filter((line) => isShown(line) && line.text !== '').slice(0, 3)
  return opening.some((line) => LEGAL_NOTICE.test(line.text)) ? undefined : firstComment
}

function isBeforeDefinition(text: string, { end }: SourceComment): boolean {
  BEFORE_DEFINITION.lastIndex = end
  return BEFORE_DEFINITION.test(text)
}

/** Leaves out the ruled lines around a section's text. RDoc drops them only as long as the two are alike. */
function withoutFrame(text: string, { omitted = [], ...comment }: SourceComment): SourceComment {
  const [head, tail] = omitted
  const start = head ? text.indexOf('#', head[1]) : comment.start
  return { ...comment, start, end: start + text.slice(start, tail?.[0] ?? comment.end).trimEnd().length }
}

function constantComments({ c }: SourceFile): SourceComment[] {
  const members = c?.members.filter(({ kind }) => kind === 'constant' || kind === 'attribute') ?? []
  return members.flatMap(({ above }) => above?.comment ?? [])
}

/** The comments that document something, even something that RDoc does not show, in order. */
export function documentationIn(text: string, source: SourceFile): SourceComment[] {
  const owned = new Set([
    fileCommentOf(text, source),
    ...source.definitions.map((definition) => ('comment' in definition ? definition.comment : undefined)),
    ...constantComments(source),
    ...(source.c?.bindings ?? []).map(({ above }) => above?.comment),
  ])
  const isDocumentation = (comment: SourceComment): boolean => {
    if (comment.isEmpty) return false
    if (comment.role === 'attached' || comment.role === 'nodoc' || owned.has(comment) || comment.tags) return true
    return source.language === 'ruby' && isBeforeDefinition(text, comment)
  }
  return source.comments
    .filter(isDocumentation)
    .map((comment) => (comment.omitted ? withoutFrame(text, comment) : comment))
}

/** Tells the comments in which Ruby's RDoc would show a `:markup:` as text: those of constants and attributes in C. */
export function isReadWithoutDirectives(source: SourceFile): (comment: SourceComment, passage: Passage) => boolean {
  const comments = new Set(constantComments(source))
  return (comment, { classified }) =>
    comments.has(comment) ||
    classified.directives.some(({ name }) => /^document-(?:const|attr|variable|global)$/.test(name))
}

const RDOC_IN_COMMENT = /(?<!\S)# (?:.{0,200} )?(?:\+\S{1,80}\+|<tt>)/

/** Where RDoc is left that only YARD shows: in a comment beside a definition, or in the code of a `@!parse`. */
export function unconvertedIn(text: string, { definitions, comments }: SourceFile): number[] {
  const found = (start: number, end: number): number[] => {
    const at = text.slice(start, end).search(RDOC_IN_COMMENT)
    return at < 0 ? [] : [start + at]
  }
  const firstOnLine = new Map(definitions.toReversed().map((definition) => [definition.line, definition]))
  const beside = [...firstOnLine.values()].flatMap((definition) => {
    const isBare = 'comment' in definition && !definition.comment
    return isBare ? found(definition.start, text.indexOf('\n', definition.start)) : []
  })
  const parsed = comments.flatMap(({ tags, start, end }) => {
    const inner = tags?.includes('!parse') ? text.slice(start, end).search(/(?<=# {2,40})# /) : -1
    return inner < 0 ? [] : found(start + inner - 1, end)
  })
  return [...beside, ...parsed]
}
