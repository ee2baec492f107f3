import {
  type Classified,
  COPY,
  classify,
  classifyTags,
  type Directive,
  type Format,
  formatNamed,
  hasText,
  MarkupError,
  type Segment,
} from '@rdoc-markup/markup'
import { indentStart } from './file-text.js'
import type { Documented, Extent, MethodDefinition, SourceComment } from './types.js'

/** What a comment tells the reader of the code, apart from its text. */
export interface CommentFacts {
  directives: readonly Directive[]
  signatures: readonly string[]
}

export const NO_FACTS: CommentFacts = { directives: [], signatures: [] }

function classified(
  text: string,
  { start, end }: Extent,
  marks: 'ruby' | 'c',
  format?: Format,
): Classified | undefined {
  try {
    return classify(text.slice(indentStart(text, start), end), { comment: marks, format, tags: true })
  } catch (error) {
    // A comment past a limit is reported when its text is asked for.
    if (error instanceof MarkupError) return undefined
    throw error
  }
}

export function joinFacts(first: CommentFacts, second: CommentFacts): CommentFacts {
  if (first === NO_FACTS || second === NO_FACTS) return first === NO_FACTS ? second : first
  return {
    directives: first.directives.concat(second.directives),
    signatures: first.signatures.concat(second.signatures),
  }
}

/** For a comment beside code, which holds directives only. */
export function factsBeside(text: string, comment: Extent): CommentFacts {
  return classified(text, comment, 'ruby') ?? NO_FACTS
}

function namesOfTags(segments: readonly Segment[]): string[] {
  return segments.flatMap((each) =>
    'tag' in each ? [each.tag, ...(each.head.from ? [COPY] : []), ...namesOfTags(each.parts)] : [],
  )
}

/** Also notes in the comment its own format, its tags, and whether it has any text. `format` is the file's. */
export function readComment(text: string, comment: SourceComment, format?: Format): CommentFacts {
  const marks = comment.style === 'c' || comment.style === 'slashes' ? 'c' : 'ruby'
  const facts = classified(text, comment, marks, format)
  if (!facts) return NO_FACTS
  const markup = formatNamed(directiveOf(facts, 'markup')?.value ?? null)
  if (markup) comment.markup = markup
  if (!hasText(facts)) comment.isEmpty = true
  const tags = namesOfTags(classifyTags(facts, { comment: marks, tags: true })?.segments ?? [])
  if (tags.length > 0) comment.tags = [...new Set(tags)]
  return facts
}

/** The comment that may set a file's format: the first before all code that is not just for Ruby or a tool. */
export function firstCommentOf(text: string, comments: Iterable<SourceComment>): SourceComment | undefined {
  let end = 0
  for (const comment of comments) {
    if (text.slice(end, comment.start).trim() !== '') return undefined
    const { directives } = readComment(text, comment)
    if (!comment.isEmpty || directives.length > 0) return comment
    end = comment.end
  }
  return undefined
}

/** The last directive with one of these names. */
export function directiveOf({ directives }: CommentFacts, ...names: string[]): Directive | undefined {
  return directives.findLast(({ name }) => names.includes(name))
}

/** What directives can say about a definition. */
export type Modifiers = Pick<Documented, 'hidden' | 'category'> &
  Pick<MethodDefinition, 'forced' | 'notNew' | 'parameters' | 'yields'>

export function modifiersOf(directives: readonly Directive[]): Modifiers {
  const modifiers: Modifiers = { hidden: undefined, category: undefined }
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
