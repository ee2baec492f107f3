import type { Alignment } from '@rdoc-markup/markup'
import { displayWidth } from './measure.js'
import { wrap } from './wrap.js'

const GAP = ' │ '
/** Padding is bounded even where the width is not, so one long cell cannot multiply the output. */
const WIDEST_TABLE = 400
/** A column is not squeezed below this, unless its text is narrower. */
const NARROWEST_COLUMN = 6

const LONGEST_REPEATED_HEAD = 30

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const widest = (lines: string[]): number => lines.reduce((most, line) => Math.max(most, displayWidth(line)), 0)

function widestInColumns(rows: string[][], measure: (cell: string) => number): number[] {
  const widths: number[] = []
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 1, measure(cell))
    })
  }
  return widths
}

/** Gives each column the least it needs, and shares out the rest by what each would like. */
function columnWidths(rows: string[][], room: number): number[] | undefined {
  const natural = widestInColumns(rows, (cell) => widest(cell.split('\n')))
  const available = room - GAP.length * (natural.length - 1)
  if (sum(natural) <= available) return natural
  const wholeWords = widestInColumns(rows, (cell) => widest(cell.split(/[ \n]/)))
  const cutWords = widestInColumns(rows, (cell) => widest(wrap(cell, NARROWEST_COLUMN)))
  const least = [wholeWords, cutWords].find((widths) => sum(widths) <= available)
  if (!least) return undefined
  const share = (available - sum(least)) / (sum(natural) - sum(least))
  return least.map((width, column) => width + Math.floor(((natural[column] as number) - width) * share))
}

function padded(text: string, width: number, align: Alignment | undefined): string {
  const spare = Math.max(0, width - displayWidth(text))
  const before = align === 'right' ? spare : align === 'center' ? spare >> 1 : 0
  return ' '.repeat(before) + text + ' '.repeat(spare - before)
}

/** Each cell after the head of its column. A long head is given once and then by number, so that it cannot multiply. */
function asRecords([head = [], ...body]: string[][], room: number): string[] {
  const isShort = body.length > 0 && head.every((cell) => displayWidth(cell) <= LONGEST_REPEATED_HEAD)
  const records = isShort ? body : [head, ...body]
  return records.flatMap((row, index) => [
    ...(index > 0 ? [''] : []),
    ...row.flatMap((cell, column) =>
      cell === '' ? [] : wrap(`${(isShort && head[column]) || column + 1}: ${cell}`, room),
    ),
  ])
}

/** Lays out rows of styled cells. A table that cannot fit `room` becomes a record for each row. */
export function layOutTable(
  rows: string[][],
  align: Alignment[],
  room: number,
  paintLine: (line: string) => string,
): string[] {
  const gap = ` ${paintLine(GAP.trim())} `
  const widths = columnWidths(rows, Math.min(room, WIDEST_TABLE))
  if (!widths) return asRecords(rows, room)
  return rows.flatMap((row, index) => {
    const cells = widths.map((width, column) => wrap(row[column] ?? '', width))
    const height = cells.reduce((most, cell) => Math.max(most, cell.length), 0)
    const lines = Array.from({ length: height }, (_, line) =>
      cells
        .map((cell, column) => padded(cell[line] ?? '', widths[column] as number, align[column]))
        .join(gap)
        .trimEnd(),
    )
    return index > 0 ? lines : [...lines, paintLine(widths.map((width) => '─'.repeat(width)).join('─┼─'))]
  })
}
