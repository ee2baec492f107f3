// The small pieces that the pages of entries are made of.
import { code, literal, showTags } from '@rdoc-markup/formatter'
import { type Block, bodyOf, createDocument, type Document, type Inline, type ListItem } from '@rdoc-markup/markup'

export { code, literal }
export const paragraph = (...children: Inline[]): Block => ({ type: 'paragraph', children })
export const heading = (level: number, text: string): Block => ({ type: 'heading', level, children: [literal(text)] })

/** A bullet list of names alone, which the terminal can set in columns. */
export function nameList(names: readonly string[]): Block[] {
  const children = names.map((name): ListItem => ({ type: 'listItem', children: [paragraph(code(name))] }))
  return names.length > 0 ? [{ type: 'list', kind: 'bullet', children }] : []
}

/** The blocks of several documents as one, in which the footnotes still come last and have a number each. */
export function joinBlocks(parts: readonly Block[][]): Document {
  const footnotes: Block[] = []
  return createDocument(parts.flatMap((part) => bodyOf(part, footnotes)).concat(footnotes))
}

/** Names that have a description get it beside them, and the others are only listed. Footnotes come last. */
export function describedNames(names: readonly string[], describe: (name: string) => Document | undefined): Block[] {
  const described: ListItem[] = []
  const others: string[] = []
  const footnotes: Block[] = []
  for (const name of names) {
    const blocks = bodyOf(showTags(describe(name)?.children ?? []), footnotes)
    if (blocks.length === 0) others.push(name)
    else described.push({ type: 'listItem', children: [{ type: 'label', children: [code(name)] }, ...blocks] })
  }
  const list: Block[] = described.length > 0 ? [{ type: 'list', kind: 'note', children: described }] : []
  return [...list, ...nameList(others), ...footnotes]
}

/** Blocks under a heading, or nothing if there are none. */
export function titled(title: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [heading(2, title), ...blocks] : []
}
