import { withoutHtml } from '@rdoc-markup/formatter/html-text'
import type { Content } from '@rdoc-markup/markup'
import { childrenOf, skipSpaces, textOf, trimmedEnd, withoutTabs } from '@rdoc-markup/markup'
import { widthOf } from './wrap.js'

/** Wider cells push their own row out of line, so that one of them cannot pad every row. */
const WIDEST_PADDED_CELL = 40

/** Code as RDoc would read it back: flush left, with single blank lines and none at the ends. */
export function normalizeCode(code: string): string {
  const lines = code.split(/\r\n?|\n/).map((line) => (/^[ \t]*$/.test(line) ? '' : withoutTabs(line)))
  const least = lines.reduce(
    (least, line) => (line === '' ? least : Math.min(least, skipSpaces(line, 0))),
    code.length * 4,
  )
  const kept = lines.filter((line, index) => line !== '' || Boolean(lines[index - 1])).map((line) => line.slice(least))
  const text = kept.join('\n')
  return text.slice(0, trimmedEnd(text, 0, text.length))
}

/** The text of a cell, with the URLs that code cannot link to. */
export function cellText(node: Content): string {
  if (node.type === 'footnoteReference') return `[${node.number}]`
  const text = 'children' in node ? withoutHtml(childrenOf(node)).map(cellText).join('') : textOf(node)
  return 'url' in node && node.url !== text ? `${text} (${node.url})` : text
}

export function alignedTable(rows: string[][]): string {
  const widths: number[] = []
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 1, Math.min(widthOf(cell), WIDEST_PADDED_CELL))
    })
  }
  const [head = [], ...body] = rows
  const lineOf = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)))).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(lineOf).join('\n')
}
