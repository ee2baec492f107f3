// Where YARD takes another comment for a definition's than RDoc does.
import { type Definition, type Documented, isLegalNotice, type Scope, type SourceComment } from '@rdoc-markup/source'
import type { ProjectFile } from '../files/project-file.js'

const BLANK_LINES = /(?:\r?\n[ \t]*(?=\r?\n))*/y

/** Two blank lines, or a line `#-`, cut a header off. A legal notice needs only one blank line. */
function withoutHeader(comment: SourceComment, { text, source }: ProjectFile): SourceComment | undefined {
  if (comment !== source?.firstComment || comment.tags) return comment
  BLANK_LINES.lastIndex = comment.end
  const blankLines = (BLANK_LINES.exec(text)?.[0].split('\n').length ?? 1) - 1
  if (blankLines > 1 || (blankLines > 0 && isLegalNotice(text, comment))) return undefined
  const lines = text.slice(comment.start, comment.end).split(/(?<=\n)/)
  const count = lines.findLastIndex((line) => line.trim() === '#-') + 1
  if (count === 0 || count === lines.length) return count === 0 ? comment : undefined
  return { ...comment, start: comment.start + lines.slice(0, count).join('').length, line: comment.line + count }
}

export function asYardReads(definitions: readonly Definition[], file: ProjectFile): Definition[] {
  const copies = new Map<Definition | undefined, Scope>()
  return definitions.flatMap((definition) => {
    // YARD knows no `:nodoc:`, so its users put one above a method and do not mean the rest of the class.
    if (definition.kind === 'switch' && definition.hidden) return []
    const { comment: typed, beside } = definition as Documented
    const own = typed && withoutHeader(typed, file)
    const comment = own && !own.isEmpty ? own : (beside ?? own)
    const scope = copies.get(definition.scope) ?? definition.scope
    if (comment === typed && scope === definition.scope) return definition
    const copy = { ...definition, comment, scope } as Definition
    copies.set(definition, copy as Scope)
    return copy
  })
}
