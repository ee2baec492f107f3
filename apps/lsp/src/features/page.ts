// What an editor has for Markdown by itself, and needs from us for an RDoc page.
import { markupSpans, SPAN_KINDS } from '@rdoc-markup/highlight/markup-spans'
import { type Document, textOf } from '@rdoc-markup/markup'
import { isRdocPage, readingOf } from '@rdoc-markup/project'
import { formatted } from '@rdoc-markup/rewrite'
import {
  type DocumentSymbol,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SymbolInformation,
  SymbolKind,
  type TextEdit,
} from 'vscode-languageserver'
import type { Client } from '../client.js'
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

/** The types that the editor knows. A token names its type by its place here. */
export function tokenTypesFor({ tokenTypes }: Client): string[] {
  return Object.values(TOKEN_TYPES).filter((type) => tokenTypes.includes(type))
}

const treeOf = ({ comments, file }: View): Document => comments.documentOf(file)

/** A heading's range reaches to the next that is not below it. */
function outlineOf(view: View): DocumentSymbol[] {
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

function flattened(symbols: DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ])
}

export function symbolsOf(view: View, { nestsSymbols }: Client): DocumentSymbol[] | SymbolInformation[] {
  return nestsSymbols ? outlineOf(view) : flattened(outlineOf(view), view.document.uri)
}

/** Tokens may neither overlap nor span lines, so each character takes the kind of the innermost span around it. */
export function coloursOf(view: View, client: Client): SemanticTokens | null {
  const { file, document } = view
  if (!isRdocPage(file)) return null
  const kinds = new Int8Array(file.text.length + 1).fill(-1)
  const spans = markupSpans(treeOf(view), file.text)
  const types = tokenTypesFor(client)
  const places = SPAN_KINDS.map((kind) => types.indexOf(TOKEN_TYPES[kind]))
  for (let at = 0; at < spans.length; at += 3)
    kinds.fill(places[spans[at + 2] as number] as number, spans[at], spans[at + 1])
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
  const { file, workspace } = view
  return isRdocPage(file) ? editsTo(formatted(file.text, readingOf(workspace, file), undefined), view) : []
}
