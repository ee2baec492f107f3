import type { Block, Content, Document, Label, List, ListItem, Node, TableCell, TableRow } from './tree.js'

const NO_CHILDREN: readonly Content[] = []

export function createDocument(children: Block[]): Document {
  return { type: 'document', version: 1, children, directives: [], signatures: [] }
}

export function childrenOf(node: Node): readonly Content[] {
  return ('children' in node && node.children) || NO_CHILDREN
}

/** Calls `visit` for every node below `node`, parents first. */
export function walk(node: Node, visit: (node: Content, parent: Node) => void): void {
  for (const child of childrenOf(node)) {
    visit(child, node)
    walk(child, visit)
  }
}

export function hasLabels(list: List): boolean {
  return list.kind === 'label' || list.kind === 'note'
}

export function labelsOf(item: ListItem): Label[] {
  return item.children.filter((child) => child.type === 'label')
}

export function blocksOf(item: ListItem): Block[] {
  return item.children.filter((child) => child.type !== 'label')
}

/** The cells of a row, with empty ones where it is short. */
export function cellsOf(row: TableRow, columns: number): TableCell[] {
  const cells = [...row.children]
  while (cells.length < columns) cells.push({ type: 'tableCell', children: [] })
  return cells
}

/** The text that a reader sees, without any markup. */
export function textOf(node: Node): string {
  if (node.type === 'text' || node.type === 'code' || node.type === 'verbatim') return node.value
  if (node.type === 'lineBreak') return ' '
  if (node.type === 'image' && node.alt !== undefined) return node.alt
  let text = ''
  for (const child of childrenOf(node)) text += textOf(child)
  return text
}
