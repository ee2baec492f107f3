import type { Block, Label, List, ListItem, ListKind } from '../tree.js'
import type { BlockParser } from './parser.js'
import type { Scanner, TokenType } from './scanner.js'

export function readList(parser: BlockParser, kind: ListKind, margin: number): List {
  const { scanner } = parser
  const { start } = scanner
  const typedStart = ordinalOf(scanner, kind)
  const children: ListItem[] = []
  parser.enter(start)
  do children.push(readItem(parser, kind, margin))
  while (!scanner.atEnd && scanner.column >= margin && scanner.type === kind)
  parser.leave()
  const list: List = { type: 'list', kind, children }
  if (typedStart !== 1 && typedStart < 1e9) list.typedStart = typedStart
  return parser.finish(list, start)
}

function ordinalOf({ text, start, markerEnd }: Scanner, kind: ListKind): number {
  if (kind === 'number') return Number(text.slice(start, markerEnd))
  return kind === 'lowerAlpha' || kind === 'upperAlpha' ? text.charCodeAt(start) % 32 : 1
}

function readItem(parser: BlockParser, kind: ListKind, margin: number): ListItem {
  const { scanner } = parser
  const { start } = scanner
  const children: (Label | Block)[] = []
  let hasBlocks = true
  if (kind === 'label' || kind === 'note') hasBlocks = readLabels(parser, kind, margin, children)
  else scanner.skipMarker()
  if (hasBlocks) parser.readBlocks(scanner.column, children)
  return parser.locate({ type: 'listItem', children }, start, parser.end)
}

/** Reads the labels of one item, and tells whether a description follows them. */
function readLabels(parser: BlockParser, kind: ListKind, margin: number, labels: (Label | Block)[]): boolean {
  const { scanner } = parser
  do {
    const children = parser.inline.parse(scanner.valueStart, scanner.valueEnd)
    labels.push(parser.locate({ type: 'label', children }, scanner.start, scanner.markerEnd))
    parser.end = scanner.markerEnd
    scanner.skipMarker()
    if (!scanner.isBlank) return true
    if (!scanner.skipBlankLines() || scanner.column < margin) return false
  } while (scanner.column === margin && scanner.type === kind)
  return !startsListAt(scanner, margin)
}

const NOT_MARKERS: readonly TokenType[] = ['text', 'heading', 'rule', 'quote']

function startsListAt(scanner: Scanner, margin: number): boolean {
  return scanner.column === margin && !NOT_MARKERS.includes(scanner.type)
}
