// What an editor has for Markdown by itself, and needs from us for an RDoc page.
import { markupSpans, SPAN_KINDS } from '@rdoc-markup/highlight/markup-spans'
import { type Document, textOf } from '@rdoc-markup/markup'
import { isRdocPage } from '@rdoc-markup/project'
import { formatted } from '@rdoc-markup/rewrite'
import {
  type DocumentSymbol,
  type SemanticTokens,
  SemanticTokensBuilder,
  SymbolKind,
  type TextEdit,
} from 'vscode-languageserver'
import { rangeOf, type View } from '../view.js'
import { editsTo } from './actions.js'

/** Themes know only the protocol's own types, so each kind borrows one. */
const TOKEN_TYPES: Record<(typeof SPAN_KINDS)[number], string> = {
  mark: 'operator',
  aside: 'comment',
  heading: 'keyword',
  strong: 'type',
  emphasis: 'parameter',
  strike: 'modifier',
  code: 'string',
  link: 'function',
  html: 'macro',
}

export const LEGEND = { tokenTypes: SPAN_KINDS.map((kind) => TOKEN_TYPES[kind]), tokenModifiers: [] }

const treeOf = ({ project, file }: View): Document => project.comments.of(file).document

/** A heading's range reaches to the next that is not below it. */
export function outlineOf(view: View): DocumentSymbol[] {
  if (!isRdocPage(view.file)) return []
  const top: DocumentSymbol[] = []
  const open: { level: number; symbol: DocumentSymbol }[] = []
  for (const block of treeOf(view).children) {
    const range = rangeOf(block.position)
    if (block.type === 'heading') {
      while ((open.at(-1)?.level ?? 0) >= block.level) open.pop()
      const symbol = {
        name: textOf(block).trim() || '=',
        kind: SymbolKind.String,
        range: { ...range },
        selectionRange: range,
        children: [],
      }
      const siblings = open.at(-1)?.symbol.children ?? top
      siblings.push(symbol)
      open.push({ level: block.level, symbol })
    }
    for (const { symbol } of open) symbol.range.end = range.end
  }
  return top
}

/** Tokens may neither overlap nor span lines, so each character takes the kind of the innermost span around it. */
export function coloursOf(view: View): SemanticTokens | null {
  const { file, document } = view
  if (!isRdocPage(file)) return null
  const kinds = new Int8Array(file.text.length + 1).fill(-1)
  const spans = markupSpans(treeOf(view), file.text)
  for (let at = 0; at < spans.length; at += 3) kinds.fill(spans[at + 2] as number, spans[at], spans[at + 1])
  for (const { index } of file.text.matchAll(/[\r\n]/g)) kinds[index] = -1
  const tokens = new SemanticTokensBuilder()
  for (let start = 0, end = 1; end < kinds.length; end++) {
    const kind = kinds[start] as number
    if (kinds[end] === kind) continue
    const { line, character } = document.positionAt(start)
    if (kind >= 0) tokens.push(line, character, end - start, kind, 0)
    start = end
  }
  return tokens.build()
}

export function formattingOf(view: View): TextEdit[] {
  const { text, tabWidth } = view.file
  return isRdocPage(view.file) ? editsTo(formatted(text, { tabWidth }, undefined), view) : []
}
