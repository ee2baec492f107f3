import type {
  Block,
  Content,
  Document,
  Inline,
  Label,
  List,
  ListItem,
  ListKind,
  Node,
  TableCell,
  TableRow,
  Text,
} from './tree.js'

const NO_CHILDREN: readonly Content[] = []

export function createDocument(children: Block[]): Document {
  return { type: 'document', version: 1, children, directives: [], signatures: [] }
}

export function childrenOf(node: Node): readonly Content[] {
  return ('children' in node && node.children) || NO_CHILDREN
}

/** Calls `visit` for every node below `node`, parents first. */
export function walk(node: Node, visit: (node: Content, parent: Node) => void): void {
  // Most runs end before this is optimised, and until then `for…of` makes an object for each step.
  const children = childrenOf(node)
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Content
    visit(child, node)
    walk(child, visit)
  }
}

/**
 * The nodes with each, at any depth, replaced by what `change` gives. Parents come first, and `descend` gives a copy of
 * a node with its children changed. The old tree stays as it is.
 */
export function mapNodes<Some extends Content>(
  nodes: readonly Some[],
  change: (node: Content, descend: <Parent extends Content>(parent: Parent) => Parent) => Content | Content[],
): Some[] {
  const descend = <Parent extends Content>(parent: Parent): Parent =>
    'children' in parent && parent.children ? { ...parent, children: map(parent.children) } : parent
  const map = (siblings: readonly Content[]): Content[] => siblings.flatMap((node) => change(node, descend))
  return map(nodes) as Some[]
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

/** The marker of an ordered list's item, such as `3.` or `c.`. Letters start again after z. */
export function ordinalMarker(kind: ListKind, ordinal: number): string {
  if (kind === 'number') return `${ordinal}.`
  return `${String.fromCharCode((kind === 'lowerAlpha' ? 97 : 65) + ((ordinal + 25) % 26))}.`
}

/** The blocks with `lead` and a space before their text, in a paragraph of its own if they start with none. */
export function withLead(lead: Inline[], blocks: Block[]): Block[] {
  const [first, ...rest] = blocks
  if (first?.type !== 'paragraph') return [{ type: 'paragraph', children: lead }, ...blocks]
  return [{ ...first, children: [...lead, { type: 'text', value: ' ' }, ...first.children] }, ...rest]
}

/** The nodes with a comma between each and the next. */
export function withCommas(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node): Inline[] => [{ type: 'text', value: ', ' }, node]).slice(1)
}

/** Adds the text of `next` to `node`, which then reaches as far. */
export function appendText(node: Pick<Text, 'value' | 'position'>, next: Pick<Text, 'value' | 'position'>): void {
  node.value += next.value
  if (node.position && next.position) node.position = { start: node.position.start, end: next.position.end }
}

/** Joins neighbouring text nodes, in place. */
export function mergeText(nodes: Inline[]): Inline[] {
  const merged: Inline[] = []
  for (const node of nodes) {
    const last = merged.at(-1)
    if (node.type !== 'text' || last?.type !== 'text') merged.push(node)
    else appendText(last, node)
  }
  return merged
}

/** A document's blocks, with TomDoc's status back before its first words. */
export function blocksWithStatus({ status, children }: Document): Block[] {
  return status ? withLead([{ type: 'text', value: `${status}:` }], children) : children
}

/** A copy whose footnotes count on from those before it. */
function renumbered(blocks: Block[], before: number): Block[] {
  const copy = createDocument(structuredClone(blocks))
  walk(copy, (node) => {
    if (node.type === 'footnote' || node.type === 'footnoteReference') node.number += before
    if (node.type === 'footnote') delete node.name
  })
  return copy.children
}

/** The blocks without their footnotes, which are added to `footnotes` and numbered after those. */
export function bodyOf(blocks: Block[], footnotes: Block[]): Block[] {
  if (blocks.at(-1)?.type !== 'footnote') return blocks
  const body: Block[] = []
  for (const block of footnotes.length > 0 ? renumbered(blocks, footnotes.length) : blocks)
    (block.type === 'footnote' ? footnotes : body).push(block)
  return body
}
