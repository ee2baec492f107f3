import { type Document, parseInline, type Text, type Warning, walk } from '@rdoc-markup/markup'
import type { Passage } from '../passage.js'

const MAY_BE_MARKUP = /[+*_<}]/

/** RDoc 6 undoes Markdown's escapes and then reads the text again as RDoc, so an escaped `+word+` is code after all. */
function isReadAgain({ value, literal }: Text): boolean {
  if (literal || !MAY_BE_MARKUP.test(value)) return false
  const inner = value.replace(/`|(?<!\})\[/g, ' ')
  return parseInline(inner).some((node) => node.type !== 'text' && !('bare' in node))
}

/** What our own reader cannot show: where Ruby's RDoc will read the Markdown otherwise, and what Markdown lacks. */
export function findDoubts(document: Document, { classified }: Passage, isPage: boolean): Warning[] {
  const doubts: Warning[] = []
  walk(document, (node) => {
    const { position } = node
    if (node.type === 'text' && isReadAgain(node))
      doubts.push({ code: 'read-otherwise', message: 'RDoc 6 takes the escaped marks here for markup', position })
    if (node.type === 'list' && node.kind.endsWith('Alpha'))
      doubts.push({
        code: 'letters-become-numbers',
        message: 'Markdown has no lettered lists, so this one is numbered',
        position,
      })
  })
  const directive = isPage && classified.lines.find(({ kind }) => kind === 'directive')
  if (directive) {
    const position = classified.source.span(directive.start, directive.end)
    doubts.push({
      code: 'read-otherwise',
      message: "Ruby's RDoc shows the directives of a Markdown page as text",
      position,
    })
  }
  return doubts
}
