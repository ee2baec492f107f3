// Where Ruby's RDoc reads Markdown otherwise than CommonMark does. Our own reader follows CommonMark, so reading a
// result back finds none of this.
import { type Document, type Node, OriginalText, parseInline, type Text, type Warning, walk } from '@rdoc-markup/markup'
import { type Draft, isText, LABEL, OPAQUE, SYNTAX } from './draft.js'

/** What no Markdown says to both readers. The user is told so in the words of `message`. */
const MISREADINGS: readonly { message: string; isIn(node: Node, isPage: boolean): boolean }[] = [
  {
    message: 'RDoc 8 drops the backslash of \\#name or \\::name in Markdown, and links the name',
    isIn: (node) => node.type === 'text' && node.suppressed === true && /^(?:#|::)[^\s{"']/.test(node.value),
  },
  {
    message: 'RDoc 8 ends a code span at </code>',
    isIn: (node) => node.type === 'code' && node.value.includes('</code>'),
  },
  {
    message: 'RDoc 6 takes the escaped marks here for markup',
    isIn: (node) => node.type === 'text' && isReadAgain(node),
  },
  {
    message: 'GitHub shows the backslash before this name',
    isIn: (node, isPage) => isPage && node.type === 'text' && node.suppressed === true && /^\w[^[]*$/.test(node.value),
  },
]

/**
 * RDoc links the letters and digits before `[target]` whatever is escaped, unless a dot precedes them. Only code keeps
 * them as text. This takes the whole name and its indexes, and any others that touch it, because two pieces of code
 * cannot stand side by side.
 */
const WORD_LINK = /((?<![\w.])(?:(?:[\w.]{0,200}_)?[A-Za-z\d]{1,200}(?:\[[^\s[\]]{1,200}\])+)+)/

/** The pieces of a text. Those at odd indexes must be set as code. */
export const splitAtWordLinks = (text: string): string[] => (text.includes('[') ? text.split(WORD_LINK) : [text])

/** RDoc 8 takes the `#` of a heading on the first line of a `=begin` block for a comment's mark. A blank line helps. */
export const withRoomBeforeHeading = (comment: string): string => comment.replace(/^(=begin.*(\r?\n))(?=#)/, '$1$2')

/** RDoc 8 shows the underscores of `_b_` straight after punctuation. Emphasis does not nest, so its marks take turns. */
export function withStarsAfterPunctuation({ text, roles }: Draft): string {
  let open: string | undefined
  return text.replace(/_/g, (mark, at: number) => {
    if (roles[at] !== SYNTAX) return mark
    const written = open ?? (/[^\s*(["']/.test(text.charAt(at - 1)) ? '*' : mark)
    open = open === undefined ? written : undefined
    return written
  })
}

/** RDoc 8 pairs a `*` or `_` in a link's label with one in its target. These offsets need a backslash. */
export function marksSharedWithTarget({ text, roles }: Draft): number[] {
  let inLabel: number[] = []
  return Array.from(text.matchAll(/\*|(?<![A-Za-z\d])_|\]\(/g)).flatMap(({ 0: mark, index }) => {
    if (roles[index] === LABEL && mark !== '](') inLabel.push(index)
    if (roles[index] !== OPAQUE || mark !== '](' || inLabel.length === 0) return []
    let end = index
    while (roles[end] === OPAQUE) end++
    const inTarget = new Set(text.slice(index, end))
    const shared = inLabel.filter((at) => inTarget.has(text.charAt(at)))
    inLabel = []
    return shared
  })
}

/** RDoc 8 takes `[2]` and the link after it for one reference. These offsets need a backslash. */
export function bracketsBeforeLink({ text, roles }: Draft): number[] {
  const open: number[] = []
  return Array.from(text.matchAll(/\[|\]\s*/g)).flatMap(({ 0: mark, index }) => {
    if (!isText(roles[index])) return []
    if (mark === '[') open.push(index)
    const opener = mark === '[' ? undefined : open.pop()
    const next = index + mark.length
    return opener !== undefined && text[next] === '[' && roles[next] === SYNTAX ? opener : []
  })
}

/** RDoc 6 undoes Markdown's escapes and then reads the text again as RDoc, so an escaped `+word+` is code after all. */
function isReadAgain({ value, literal }: Text): boolean {
  if (literal || !/[+*_<}]/.test(value)) return false
  const inner = value.replace(/`|(?<!\})\[/g, ' ')
  return parseInline(inner).some((node) => node.type !== 'text' && !('bare' in node))
}

/** The places in an RDoc text that one of the readers will take otherwise, whatever Markdown is written. */
export function findMisreadings(document: Document, isPage: boolean): Warning[] {
  const found: Warning[] = []
  walk(document, (node) => {
    for (const { isIn, message } of MISREADINGS)
      if (isIn(node, isPage)) found.push({ code: 'read-otherwise', message, position: node.position })
  })
  return found
}

/** What Ruby's RDoc misreads in a whole source file that has become Markdown. Each is said once for a file. */
export function misreadingsOfFile(text: string): Warning[] {
  const found = (pattern: RegExp, message: string, fix: string): Warning[] => {
    const at = text.search(pattern)
    return at < 0 ? [] : [{ code: 'read-otherwise', message, fix, position: new OriginalText(text).span(at, at) }]
  }
  return [
    ...found(
      /:markup: markdown\r/,
      'Outside Windows, RDoc 6 ignores a :markup: line that ends in CRLF',
      'Use --set-markup',
    ),
    ...found(
      /(?<=# )@example\b.*\r?\n[ \t]*# {2,4}\S/,
      "Ruby's RDoc knows no tags, and shows an @example in Markdown as prose",
      'If you publish with rdoc, put the code in a fence',
    ),
  ]
}
