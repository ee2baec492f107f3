import {
  type Alignment,
  type Block,
  defaultLimits,
  type Inline,
  type Label,
  type ListItem,
  type ListKind,
  parseInline,
  readText,
  type TableRow,
} from '@rdoc-markup/markup'
import { classOf, fieldOf, listOf, nameOf, namesOf } from './marshal.js'

const LIST_KINDS = new Map<unknown, ListKind>([
  ['BULLET', 'bullet'],
  ['NUMBER', 'number'],
  ['LALPHA', 'lowerAlpha'],
  ['UALPHA', 'upperAlpha'],
  ['LABEL', 'label'],
  ['NOTE', 'note'],
])

/** Turns the trees that RDoc stored into blocks. Their inline markup is still strings, which are parsed here. */
export class StoredTree {
  /** Marshal can refer to one value many times, or to itself, so a small file could unfold without end. */
  #budget: number
  #depth = 0

  constructor(fileLength: number) {
    this.#budget = defaultLimits.expansion * fileLength
  }

  blocks(value: unknown): Block[] {
    this.#spend(4)
    if (++this.#depth > defaultLimits.nesting) throw new Error('it is nested too deeply')
    const blocks = this.#read(value)
    this.#depth--
    return blocks
  }

  #read(value: unknown): Block[] {
    if (value === null || value === undefined) return []
    const text = nameOf(value)
    if (text !== undefined) return readText(this.#text(text), {}, { positions: false }).children
    const parts = listOf(fieldOf(value, 'parts'))
    const kind = classOf(value)
    switch (kind?.replace(/^RDoc::(?:Markup::)?/, '')) {
      case 'Document':
        return this.#all(parts)
      case 'Comment':
        return this.blocks(fieldOf(value, 'document') ?? fieldOf(value, 'text'))
      case 'Paragraph':
      case 'IndentedParagraph':
        return this.#paragraph(parts)
      case 'Heading':
        return [
          {
            type: 'heading',
            level: Math.max(1, Math.trunc(Number(fieldOf(value, 'level'))) || 1),
            children: this.#inline(fieldOf(value, 'text')),
          },
        ]
      case 'Verbatim': {
        const language = nameOf(fieldOf(value, 'format'))
        return [{ type: 'verbatim', value: this.#joined(parts, '').trimEnd(), ...(language && { language }) }]
      }
      case 'List':
        return [
          {
            type: 'list',
            kind: LIST_KINDS.get(nameOf(fieldOf(value, 'type'))) ?? 'bullet',
            children: listOf(fieldOf(value, 'items')).map((item) => this.#item(item)),
          },
        ]
      case 'BlockQuote':
        return [{ type: 'blockQuote', children: this.#all(parts) }]
      case 'Table':
        return [this.#table(value)]
      case 'Raw':
        return [{ type: 'htmlBlock', value: this.#joined(parts, '\n') }]
      case 'Rule':
        return [{ type: 'rule' }]
      case 'BlankLine':
      case 'HardBreak':
        return []
      default:
        throw new Error(`it holds ${kind ? `a ${kind}` : 'a value'}, which is not known`)
    }
  }

  #all(parts: unknown[]): Block[] {
    return parts.flatMap((part) => this.blocks(part))
  }

  #paragraph(parts: unknown[]): Block[] {
    const lines = parts.map((part) => (classOf(part) === 'RDoc::Markup::HardBreak' ? '<br>' : part))
    const children = parseInline(this.#joined(lines, '\n').trim())
    return children.length > 0 ? [{ type: 'paragraph', children }] : []
  }

  #item(item: unknown): ListItem {
    this.#spend(4)
    const labels = namesOf([fieldOf(item, 'label')].flat()).map(
      (label): Label => ({ type: 'label', children: this.#inline(label) }),
    )
    return { type: 'listItem', children: [...labels, ...this.#all(listOf(fieldOf(item, 'parts')))] }
  }

  #table(table: unknown): Block {
    const rows = [fieldOf(table, 'header'), ...listOf(fieldOf(table, 'body'))].map(listOf)
    const aligned = listOf(fieldOf(table, 'align')).map(nameOf)
    const align = (rows[0] ?? []).map(
      (_, column): Alignment => (['left', 'center', 'right'] as const).find((side) => side === aligned[column]) ?? null,
    )
    this.#spend(rows.length * align.length)
    const children = rows.map(
      (row): TableRow => ({
        type: 'tableRow',
        children: row.map((cell) => ({ type: 'tableCell', children: this.#inline(cell) })),
      }),
    )
    return { type: 'table', align, children }
  }

  #inline(text: unknown): Inline[] {
    return parseInline(this.#text(nameOf(text) ?? '').trim())
  }

  #joined(parts: unknown[], separator: string): string {
    return parts.map((part) => this.#text(nameOf(part) ?? '')).join(separator)
  }

  #text(text: string): string {
    this.#spend(text.length + 1)
    return text
  }

  #spend(amount: number): void {
    this.#budget -= amount
    if (this.#budget < 0) throw new Error('it repeats its own parts too often')
  }
}
