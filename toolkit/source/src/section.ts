import { type CommentFacts, directiveOf } from './comment-facts.js'
import type { SectionDefinition, SourceComment } from './types.js'

/** Lines above `:section:` are decoration, and so are the same lines at the comment's end. */
function omitDecoration(text: string, comment: SourceComment): void {
  const own = text.slice(comment.start, comment.end)
  const above = own.slice(0, own.lastIndexOf('\n', own.search(/:section:/i)) + 1)
  if (comment.style !== 'hash' || above === '') return
  const aboveEnd = comment.start + above.length
  const decoration = above.trimEnd()
  const belowStart = comment.end - decoration.length
  comment.omitted = [[comment.start, aboveEnd - 1]]
  if (belowStart > aboveEnd && own.endsWith(decoration)) comment.omitted.push([belowStart, comment.end])
}

/** The section that a comment starts, if any. */
export function sectionOf(text: string, comment: SourceComment, facts: CommentFacts): SectionDefinition | undefined {
  const directive = directiveOf(facts, 'section')
  if (!directive) return undefined
  omitDecoration(text, comment)
  const { start, end, line } = comment
  return { kind: 'section', title: directive.value ?? undefined, comment, start, end, line }
}
