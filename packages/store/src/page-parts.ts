// The small pieces that the pages of entries are made of.
import type { Block, Inline, ListItem } from '@rdoc-markup/markup'

export const literal = (value: string): Inline => ({ type: 'text', value, literal: true })
export const code = (value: string): Inline => ({ type: 'code', value })
export const paragraph = (...children: Inline[]): Block => ({ type: 'paragraph', children })
export const heading = (level: number, text: string): Block => ({ type: 'heading', level, children: [literal(text)] })

/** A bullet list of names alone, which the terminal can set in columns. */
export function nameList(names: readonly string[]): Block[] {
  const children = names.map((name): ListItem => ({ type: 'listItem', children: [paragraph(code(name))] }))
  return names.length > 0 ? [{ type: 'list', kind: 'bullet', children }] : []
}

/** Blocks under a heading, or nothing if there are none. */
export function titled(title: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [heading(2, title), ...blocks] : []
}
