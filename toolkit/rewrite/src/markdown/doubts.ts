import { type Document, parseInline, type Text, type Warning, walk } from '@rdoc-markup/markup'
import type { Passage } from '../passage.js'

const MAY_BE_MARKUP = /[+*_<}]/

/** RDoc 6 undoes Markdown's escapes and then reads the text again as RDoc, so an escaped `+word+` is code after all. */
function isReadAgain({ value, literal }: Text): boolean {
  if (literal || !MAY_BE_MARKUP.test(value)) return false
  const inner = value.replace(/`|(?<!\})\[/g, ' ')
  return parseInline(inner).some((node) => node.type !== 'text' && !('bare' in node))
}

const YARD_TYPES = /@[a-z_]{1,20} (?:\S{1,80} )?\[[^\]\n]{1,200}\]/g

/** Markdown needs a backslash in `@return [Array<String>]`, and YARD takes that for a part of the type. */
export function findEscapedTypes({ classified }: Passage, markdown: string): Warning[] {
  const written = markdown.match(YARD_TYPES)?.filter((tag) => tag.includes('\\')) ?? []
  const escaped = new Set(written.map((tag) => tag.replaceAll('\\', '')))
  if (escaped.size === 0) return []
  return classified.lines
    .filter(({ text }) => text.match(YARD_TYPES)?.some((tag) => escaped.has(tag)))
    .map(({ start, end }) => ({
      code: 'read-otherwise',
      message: 'This type gets a backslash for Markdown, which YARD does not expect',
      fix: 'Remove it if YARD builds your documentation',
      position: classified.source.span(start, end),
    }))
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
