// Turns the trees that RDoc stored into blocks. Their inline markup is still strings, which are parsed here.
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
import { classOf, fieldOf, listOf, stringOf, stringsOf } from './values.js'

const LIST_KINDS = new Map<unknown, ListKind>([
  ['BULLET', 'bullet'],
  ['NUMBER', 'number'],
  ['LALPHA', 'lowerAlpha'],
  ['UALPHA', 'upperAlpha'],
  ['LABEL', 'label'],
  ['NOTE', 'note'],
])

/** Short rows are padded when a table is shown, so a wide head over many empty rows would take quadratic room. */
const MOST_PADDING = 10_000

const inlineOf = (text: unknown): Inline[] => parseInline(stringOf(text)?.trim() ?? '')

function paragraphOf(parts: unknown[]): Block[] {
  const lines = stringsOf(parts.map((part) => (classOf(part) === 'RDoc::Markup::HardBreak' ? '<br>' : part)))
  const children = inlineOf(lines.join('\n'))
  return children.length > 0 ? [{ type: 'paragraph', children }] : []
}

function headingOf(heading: unknown): Block {
  const level = Math.max(1, Math.trunc(Number(fieldOf(heading, 'level'))) || 1)
  return { type: 'heading', level, children: inlineOf(fieldOf(heading, 'text')) }
}

function itemOf(item: unknown, depth: number): ListItem {
  const labels = stringsOf([fieldOf(item, 'label')].flat()).map(
    (label): Label => ({ type: 'label', children: inlineOf(label) }),
  )
  return { type: 'listItem', children: [...labels, ...partsOf(item, depth)] }
}

function tableOf(table: unknown): Block {
  const rows = [fieldOf(table, 'header'), ...listOf(fieldOf(table, 'body'))].map(listOf)
  const aligned = listOf(fieldOf(table, 'align'))
  const align = (rows[0] ?? []).map(
    (_, column): Alignment => (['left', 'center', 'right'] as const).find((side) => side === aligned[column]) ?? null,
  )
  if (rows.length * align.length > rows.flat().length + MOST_PADDING) throw new Error('a table lacks too many cells')
  const children = rows.map(
    (row): TableRow => ({
      type: 'tableRow',
      children: row.map((cell) => ({ type: 'tableCell', children: inlineOf(cell) })),
    }),
  )
  return { type: 'table', align, children }
}

function partsOf(value: unknown, depth: number): Block[] {
  return listOf(fieldOf(value, 'parts')).flatMap((part) => storedBlocks(part, depth + 1))
}

export function storedBlocks(value: unknown, depth = 0): Block[] {
  if (depth > defaultLimits.nesting) throw new Error('it is nested too deeply')
  if (value === null || value === undefined) return []
  if (typeof value === 'string') return readText(value, {}, { positions: false }).children
  const parts = listOf(fieldOf(value, 'parts'))
  const kind = classOf(value)
  switch (kind?.replace(/^RDoc::(?:Markup::)?/, '')) {
    case 'Document':
      return partsOf(value, depth)
    case 'Comment':
      return storedBlocks(fieldOf(value, 'document') ?? fieldOf(value, 'text'), depth + 1)
    case 'Paragraph':
      // `--ri` stores a heading as a paragraph with a heading's fields, which the `ri` of every Ruby can load.
      return fieldOf(value, 'level') === undefined ? paragraphOf(parts) : [headingOf(value)]
    case 'IndentedParagraph':
      return paragraphOf(parts)
    case 'Heading':
      return [headingOf(value)]
    case 'Verbatim': {
      const language = stringOf(fieldOf(value, 'format'))
      return [{ type: 'verbatim', value: stringsOf(parts).join('').trimEnd(), ...(language && { language }) }]
    }
    case 'List': {
      const children = listOf(fieldOf(value, 'items')).map((item) => itemOf(item, depth))
      return [{ type: 'list', kind: LIST_KINDS.get(fieldOf(value, 'type')) ?? 'bullet', children }]
    }
    case 'BlockQuote':
      return [{ type: 'blockQuote', children: partsOf(value, depth) }]
    case 'Table':
      return [tableOf(value)]
    case 'Raw':
      return [{ type: 'htmlBlock', value: stringsOf(parts).join('\n') }]
    case 'Rule':
      return [{ type: 'rule' }]
    case 'BlankLine':
    case 'HardBreak':
      return []
    default:
      throw new Error(`it holds ${kind ? `a ${kind}` : 'a value'}, which is not known`)
  }
}
