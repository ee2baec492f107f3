import {
  type Block,
  blocksOf,
  type Inline,
  type Label,
  type ListItem,
  labelsOf,
  type Paragraph,
  textOf,
} from '@rdoc-markup/markup'

function asParagraph(label: Label, punctuation: string): Paragraph {
  const { position } = label
  // The space in `name :: text` would stand before the colon.
  const last = label.children.at(-1)
  const children =
    last?.type === 'text' ? label.children.with(-1, { ...last, value: last.value.trimEnd() }) : label.children
  const value = textOf(label).trimEnd().endsWith(':') ? ' ' : `${punctuation} `
  const lead: Inline[] = [
    { type: 'strong', children, position },
    { type: 'text', value },
  ]
  return { type: 'paragraph', children: lead, position }
}

/**
 * An item's blocks, with its labels as bold text before them. A label shares a paragraph with what follows it, unless
 * the author left a blank line there.
 */
export function blocksWithLabels(item: ListItem): Block[] {
  const labels = labelsOf(item)
  const blocks = blocksOf(item)
  if (labels.length === 0) return blocks
  const last = blocks.length > 0 ? ':' : ''
  const leads = labels.map((label, index) => asParagraph(label, index < labels.length - 1 ? ',' : last))
  const joined: Block[] = []
  for (const block of [...leads, ...blocks.slice(0, 1)]) {
    const open = joined.at(-1) as Paragraph | undefined
    const [above, below] = [open?.position, block.position]
    if (open && block.type === 'paragraph' && above && below && below.start.line <= above.end.line + 1) {
      for (const child of block.children) open.children.push(child)
      open.position = { start: above.start, end: below.end }
    } else joined.push(block)
  }
  return joined.concat(blocks.slice(1))
}
