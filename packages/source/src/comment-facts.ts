import { type Directive, FORMATS, type Format, readText } from '@rdoc-markup/markup'
import { indentStart } from './file-text.js'
import type { Documented, Extent, MethodDefinition, SourceComment } from './types.js'

/** What a comment tells the reader of the code, apart from its text. */
export interface CommentFacts {
  directives: readonly Directive[]
  signatures: readonly string[]
}

export const NO_FACTS: CommentFacts = { directives: [], signatures: [] }

/** Most comments have no line that starts like a directive or a signature, and this spares reading them. */
const MAY_HAVE_FACTS = /^[ \t#*/]*(?::|call-seq:|Document-|@rbs)/m

export function factsOf(text: string, { start, end }: Extent, marks: 'ruby' | 'c', format?: Format): CommentFacts {
  const comment = text.slice(indentStart(text, start), end)
  return MAY_HAVE_FACTS.test(comment)
    ? readText(comment.replace(/:markup:/g, ':markup-x:'), { comment: marks }, { positions: false })
    : NO_FACTS
}

/** The last directive with one of these names. */
export function directiveOf({ directives }: CommentFacts, ...names: string[]): Directive | undefined {
  return directives.findLast(({ name }) => names.includes(name))
}

export function markupOf(facts: CommentFacts): Format | undefined {
  const name = directiveOf(facts, 'markup', 'markup-x')?.value?.toLowerCase()
  return FORMATS.find((format) => format === name)
}

/** What directives can say about a definition. */
export type Modifiers = Pick<Documented, 'hidden' | 'category'> &
  Pick<MethodDefinition, 'forced' | 'notNew' | 'parameters' | 'yields'>

export function modifiersOf(directives: readonly Directive[]): Modifiers {
  const modifiers: Modifiers = {}
  for (const { name, value } of directives) {
    if (name === 'nodoc') modifiers.hidden = /^all\b/.test(value ?? '') ? 'nodoc-all' : 'nodoc'
    else if (name === 'doc') modifiers.forced = true
    else if (name === 'category' && value) modifiers.category = value
    else if (name === 'args' || name === 'arg') modifiers.parameters = value ?? ''
    else if (name === 'yields' || name === 'yield') modifiers.yields = value ?? ''
    else if (/^not[-_]?new$/.test(name)) modifiers.notNew = true
  }
  return modifiers
}

export function roleOf(hidden: Documented['hidden']): SourceComment['role'] {
  if (hidden === undefined) return 'attached'
  return hidden === 'stopdoc' ? 'hidden' : 'nodoc'
}
