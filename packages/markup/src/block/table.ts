import { BACKSLASH, lineEndAt, skipSpaces, trimmedEnd } from '../characters.js'
import type { Alignment, Inline, Table, TableCell, TableRow } from '../tree.js'
import type { BlockParser } from './parser.js'
import type { Scanner } from './scanner.js'

const PIPE = 124
/** The least that a formatter writes for a cell that a short row lacks. */
export const EMPTY_CELL_LENGTH = 10

type Range = [start: number, end: number]

/** The cells of a line, or none if it has no pipe. */
function splitRow(text: string, start: number, lineEnd: number): Range[] {
  const end = trimmedEnd(text, start, lineEnd)
  const cells: Range[] = []
  let cellStart = start
  const addCell = (cellEnd: number): void => {
    const first = Math.min(skipSpaces(text, cellStart), cellEnd)
    cells.push([first, trimmedEnd(text, first, cellEnd)])
  }
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    if (code === BACKSLASH) at++
    if (code !== PIPE) continue
    if (at > start) addCell(at)
    cellStart = at + 1
  }
  if (cellStart > start && cellStart < end) addCell(end)
  return cells
}

function alignmentOf(delimiter: string): Alignment {
  if (delimiter.startsWith(':')) return delimiter.endsWith(':') ? 'center' : 'left'
  return delimiter.endsWith(':') ? 'right' : null
}

/** The columns of the table that starts on this line, if one does. */
function columnsOf({ text, start, lineEnd }: Scanner): Alignment[] | undefined {
  const next = skipSpaces(text, lineEnd + 1)
  if (next >= text.length || !'|:-'.includes(text.charAt(next))) return undefined
  const delimiters = splitRow(text, next, lineEndAt(text, next)).map((cell) => text.slice(...cell))
  if (delimiters.length === 0 || !delimiters.every((delimiter) => /^:?-+:?$/.test(delimiter))) return undefined
  return splitRow(text, start, lineEnd).length === delimiters.length ? delimiters.map(alignmentOf) : undefined
}

export function startsTable(scanner: Scanner): boolean {
  return scanner.type === 'text' && columnsOf(scanner) !== undefined
}

/** Reads a pipe table, for `lenient`. */
export function readTable(parser: BlockParser): Table | undefined {
  const { scanner, text } = parser
  const align = scanner.type === 'text' ? columnsOf(scanner) : undefined
  if (!align) return undefined
  const { start, column: margin } = scanner
  const rows: TableRow[] = []
  while (!scanner.isBlank && scanner.column === margin) {
    const cells = splitRow(text, scanner.start, scanner.lineEnd).map((range) => readCell(parser, range))
    if (cells.length === 0) break
    // A row with too many cells widens the table, where Markdown would drop them.
    while (align.length < cells.length) align.push(null)
    rows.push(parser.locate({ type: 'tableRow', children: cells }, scanner.start, scanner.lineEnd))
    parser.finishLine()
    if (rows.length === 1) parser.finishLine()
  }
  for (const row of rows) parser.expand((align.length - row.children.length) * EMPTY_CELL_LENGTH, start)
  return parser.finish({ type: 'table', align, children: rows }, start)
}

function readCell(parser: BlockParser, [start, end]: Range): TableCell {
  const children = parser.inline.parse(start, end)
  children.forEach(unescapePipes)
  return parser.locate({ type: 'tableCell', children }, start, end)
}

function unescapePipes(node: Inline): void {
  if ('value' in node) node.value = node.value.replaceAll('\\|', '|')
  else if ('children' in node) node.children?.forEach(unescapePipes)
}
