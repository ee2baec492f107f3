// Where YARD reads a file's definitions and their comments otherwise than RDoc does.
import {
  type Definition,
  type Documented,
  isLegalNotice,
  MEMBER_VISIBILITIES,
  type Scope,
  type SourceComment,
  type Visibility,
} from '@rdoc-markup/source'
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
  const visibilities = new Map<Scope | undefined, Visibility>()
  return definitions.flatMap((definition) => {
    const { name: called, arguments: given } = (definition.kind === 'statement' && definition.call) || {}
    const said = MEMBER_VISIBILITIES.find((each) => each === called && given?.length === 0)
    if (said) visibilities.set(definition.scope, said)
    // YARD knows no `:nodoc:`, so its users put one above a method and do not mean the rest of the class.
    if (definition.kind === 'switch' && definition.hidden) return []
    const { comment: typed, beside } = definition as Documented
    const own = typed && withoutHeader(typed, file)
    const comment = own && !own.isEmpty ? own : (beside ?? own)
    // Ruby's `private` does not reach a constant, but whoever writes one there means it to.
    const visibility = definition.kind === 'constant' ? visibilities.get(definition.scope) : undefined
    const scope = copies.get(definition.scope) ?? definition.scope
    if (comment === typed && scope === definition.scope && !visibility) return definition
    const copy = { ...definition, comment, scope, ...(visibility && { visibility }) } as Definition
    copies.set(definition, copy as Scope)
    return copy
  })
}
