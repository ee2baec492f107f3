// YARD's tags, and what follows the name of each.

/**
 * - `named`: a name and types in either order, and text.
 * - `typed`: types and text.
 * - `titled`: the rest of the line is a name, and the body is a comment of its own.
 * - `declared`: the same, after types.
 * - `code`: the same, but the body is Ruby.
 */
export type Shape = 'text' | 'named' | 'typed' | 'option' | 'target' | 'titled' | 'declared' | 'code'

/** What a project adds to the tags that everybody has. */
export interface TagRules {
  /** Its own tags, by their names. */
  custom?: ReadonlyMap<string, { shape: Shape; title: string }> | undefined
  /** A page has `{links}`, but no tags. */
  linksOnly?: boolean | undefined
  /** The text is in YARD's default markup, which is RDoc with much of Markdown. */
  isMixed?: boolean | undefined
}

const NAMES: Record<Shape, string> = {
  text: 'note deprecated todo since abstract api private author version',
  named: 'param yieldparam attr attr_reader attr_writer',
  typed: 'return raise yield yieldreturn',
  option: 'option',
  target: 'see',
  titled: 'overload !method !group !endgroup !scope !visibility',
  declared: '!attribute !macro',
  code: 'example !parse',
}

export const SHAPES: ReadonlyMap<string, Shape> = new Map(
  Object.entries(NAMES).flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape as Shape] as const)),
)

/** The names of classes and modules in a tag's types, or in an RBS signature. */
export const TYPE_NAME = /(?<![\w:"'])(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*/g
/** Splits a tag's types so that every second piece is a name. `#Name` is a method. */
export const TYPE_NAMES = /* @__PURE__ */ new RegExp(`(?<!#)(${TYPE_NAME.source})`)

/** Stands for a comment's opening `(see #add)`, which has no name of its own. */
export const COPY = '!copy'

/** The tag that a typed name means. Declarations had no `!` at first. */
export function tagNamed(
  typed: string,
  { custom }: TagRules,
): { tag: string; shape: Shape; title?: string } | undefined {
  const tag = SHAPES.has(`!${typed}`) && typed !== 'parse' ? `!${typed}` : typed
  const shape = SHAPES.get(tag)
  const own = custom?.get(tag)
  return shape ? { tag, shape } : own && { tag, ...own }
}
