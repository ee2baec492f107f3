import type { Inline, List } from '@rdoc-markup/markup'
import { displayWidth } from './measure.js'

const GAP = 2
const MOST_COLUMNS = 8

/** The items of a bullet list, if each is one name: a piece of code or a link, and nothing else. */
export function namesIn({ kind, children }: List): Inline[] | undefined {
  const names: Inline[] = []
  for (const { checked, children: blocks } of children) {
    const [block, ...others] = blocks
    const [name, ...rest] = block?.type === 'paragraph' ? block.children : []
    if ((name?.type !== 'code' && name?.type !== 'link') || rest.length + others.length > 0 || checked !== undefined)
      return undefined
    names.push(name)
  }
  return kind === 'bullet' ? names : undefined
}

/** The width of each column when the cells run down columns of `height` cells. */
function columnWidths(widths: number[], height: number): number[] {
  const columns: number[] = []
  widths.forEach((width, index) => {
    const column = Math.floor(index / height)
    columns[column] = Math.max(columns[column] ?? 0, width + GAP)
  })
  return columns
}

/** Sets styled cells in as many columns as fit, reading downwards, as `ls` does. */
export function layOutColumns(cells: string[], room: number): string[] {
  const widths = cells.map(displayWidth)
  for (let count = MOST_COLUMNS; count > 1; count--) {
    const height = Math.ceil(cells.length / count)
    const columns = columnWidths(widths, height)
    if (columns.reduce((sum, width) => sum + width, 0) - GAP > room) continue
    const lines = Array.from({ length: height }, () => '')
    cells.forEach((cell, index) => {
      const padding = (columns[Math.floor(index / height)] as number) - (widths[index] as number)
      lines[index % height] += cell + ' '.repeat(padding)
    })
    return lines.map((line) => line.trimEnd())
  }
  return cells
}
