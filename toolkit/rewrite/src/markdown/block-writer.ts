import {
  type Block,
  type BlockQuote,
  type Heading,
  hasLabels,
  type List,
  type Node,
  type Table,
  type Verbatim,
} from '@rdoc-markup/markup'
import { type InlineStyle, InlineWriter } from './inline-writer.js'
import { blocksWithLabels } from './labels.js'

/** A line of Markdown, and the line of the source that it stands for or beside. Lines count from 1. */
export interface Row {
  line: number
  text: string
  /** In code even the spaces on a blank line count. */
  isCode?: boolean
}

export interface Style extends InlineStyle {
  /** YARD knows no fences, and takes any line at the margin that starts with `@` for a tag. */
  isForYard: boolean
  /** Gives the language for a fence. */
  codeLanguage(code: string): string | undefined
}

/** Ruby's RDoc wants the blocks of an item this far in, however wide its marker is. */
const ITEM_INDENT = 4
const FENCE = '```'
/** Parts two blocks that Markdown would run together. */
export const SEPARATOR = '<!-- -->'
const DELIMITERS = { left: ':--', center: ':-:', right: '--:', none: '---' }

const firstLineOf = (node: Node): number => node.position?.start.line ?? 0
const lastLineOf = (node: Node): number => node.position?.end.line ?? 0
export const isOrdered = (list: List): boolean => list.kind !== 'bullet' && !hasLabels(list)

/** RDoc 6 strips the comment marks a second time if every line of a comment still starts with `#`. */
export function withoutLoneHeadings(rows: Row[]): Row[] {
  const last = rows.at(-1)
  if (!last || rows.some(({ text }) => text !== '' && !text.startsWith('#'))) return rows
  const { line } = last
  const [, marks, title] = /^(##?) ([\p{L}\\`].*)/u.exec(last.text) ?? []
  if (title === undefined) return [...rows, { line, text: '' }, { line, text: SEPARATOR }]
  const underline = (marks === '#' ? '=' : '-').repeat(Math.max(title.length, 3))
  return [...rows.slice(0, -1), { line, text: title }, { line, text: underline }]
}

function asRow(line: number, cells: string[]): Row {
  return { line, text: `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |` }
}

function indented(rows: Row[], first: string, rest: string): Row[] {
  return rows.map((row, index) => {
    const prefix = index === 0 ? first : rest
    return { ...row, text: row.text === '' ? prefix.trimEnd() : prefix + row.text }
  })
}

/** Writes a tree that was read from `source` as Markdown, line for line. */
export class BlockWriter {
  readonly #lines: string[]
  readonly #style: Style
  readonly #inline: InlineWriter

  constructor(source: string, style: Style) {
    this.#lines = source.split('\n')
    this.#style = style
    this.#inline = new InlineWriter(source, style)
  }

  /** The rows from the first block to the last. `isTight` is given inside a list, and holds for the lists in that too. */
  rows(blocks: Block[], isTight?: boolean): Row[] {
    return blocks.flatMap((block, index) => {
      const previous = blocks[index - 1]
      const rows = block.type === 'list' ? this.#list(block, isTight ?? this.#isTight(block)) : this.#write(block)
      return previous && !isTight ? this.#between(previous, block).concat(rows) : rows
    })
  }

  #blankRows(previous: Node, next: Node): Row[] {
    const first = lastLineOf(previous) + 1
    return Array.from({ length: firstLineOf(next) - first }, (_, index) => ({ line: first + index, text: '' }))
  }

  #between(previous: Block, next: Block): Row[] {
    const rows = this.#blankRows(previous, next)
    const line = firstLineOf(next)
    if (rows.length === 0 && previous.type !== 'heading') rows.push({ line, text: '' })
    if (previous.type === 'list' && this.#wouldContinue(previous, next))
      rows.push({ line, text: SEPARATOR }, { line, text: '' })
    return rows
  }

  /** Bullets that follow bullets may as well be one list. Numbers would be lost, or count on. */
  #wouldContinue(list: List, next: Block): boolean {
    if (next.type === 'verbatim') return !this.#canFence(next)
    return next.type === 'list' && (isOrdered(list) || isOrdered(next))
  }

  #write(block: Block): Row[] {
    const line = firstLineOf(block)
    switch (block.type) {
      case 'paragraph':
        return this.#inline
          .lines(block.children, line, 'paragraph')
          .map((text, index) => ({ line: line + index, text }))
      case 'heading':
        return [{ line, text: this.#heading(block) }]
      case 'verbatim':
        return this.#verbatim(block)
      case 'rule':
        // Hyphens in the first line would open front matter.
        return [{ line, text: line === 1 ? '***' : this.#typedFrom(block).trimEnd() }]
      case 'blockQuote':
        return this.#quote(block)
      case 'table':
        return this.#table(block)
      default:
        throw new TypeError(`RDoc has no ${block.type}`)
    }
  }

  /** The rest of the line that the node starts on. */
  #typedFrom(node: Node): string {
    return this.#lines[firstLineOf(node) - 1]?.slice((node.position?.start.column ?? 1) - 1) ?? ''
  }

  #heading(heading: Heading): string {
    const [text] = this.#inline.lines(heading.children, firstLineOf(heading), 'heading')
    return `${'#'.repeat(Math.min(heading.level, 6))} ${text}`.trimEnd()
  }

  /**
   * Ruby's RDoc knows no longer fence, and ends one at three backticks anywhere in a line. Explicit code is indented
   * too, so that no line of it comes to the margin, where it could be taken for a magic comment.
   */
  #canFence(node: Verbatim): boolean {
    const above = this.#lines
      .slice(Math.max(0, firstLineOf(node) - 3), firstLineOf(node) - 1)
      .join('\n')
      .trimEnd()
    // What stands below a tag that we do not know is its body, and must stay indented.
    if (this.#style.isForYard && (/^@\w/m.test(node.value) || /^@!?\w.*$(?!\n)/m.test(above))) return false
    return !node.value.includes(FENCE) && !this.#style.isExplicit(firstLineOf(node))
  }

  #verbatim(node: Verbatim): Row[] {
    const [first, last] = [firstLineOf(node), lastLineOf(node)]
    let next = first
    const rows = node.value.split('\n').map((text) => {
      // RDoc shows a run of blank lines as one.
      while (text !== '' && next < last && this.#lines[next - 1]?.trim() === '') next++
      return { line: Math.min(next++, last), text, isCode: true }
    })
    if (!this.#canFence(node)) return indented(rows, '    ', '    ')
    const language = node.language ?? this.#style.codeLanguage(node.value) ?? ''
    return [{ line: first, text: FENCE + language }, ...rows, { line: last, text: FENCE }]
  }

  #quote(quote: BlockQuote): Row[] {
    const rows = this.rows(quote.children, false)
    return indented(rows.length > 0 ? rows : [{ line: firstLineOf(quote), text: '' }], '> ', '> ')
  }

  /** Ruby's RDoc repeats a list that follows text directly, if a blank line comes later in the same item. */
  #isTight(list: List): boolean {
    const isPlain = ({ children }: List): boolean =>
      children.every((item) => {
        const [first, second, ...rest] = blocksWithLabels(item)
        const hasSublist = second?.type === 'list' && !second.typedStart && isPlain(second)
        return first?.type === 'paragraph' && rest.length === 0 && (second === undefined || hasSublist)
      })
    return this.#lines.slice(firstLineOf(list) - 1, lastLineOf(list)).every((line) => line !== '') && isPlain(list)
  }

  #list(list: List, isTight: boolean): Row[] {
    // Items of one paragraph are read alike at any indent, and so their lines need not change.
    const isSimple = list.children.every(({ children }) => children.length === 1 && children[0]?.type === 'paragraph')
    const bullet = list.kind === 'bullet' ? this.#typedFrom(list).charAt(0) : '-'
    return list.children.flatMap((item, index) => {
      const typed = /^(\S*) */.exec(this.#typedFrom(item)) ?? ['', '']
      const marker = list.kind === 'number' ? (typed[1] as string) : isOrdered(list) ? `${index + 1}.` : bullet
      const width = Math.max(marker.length + 1, isSimple ? Math.min(typed[0].length, ITEM_INDENT) : ITEM_INDENT)
      const previous = list.children[index - 1]
      const rows = indented(this.rows(blocksWithLabels(item), isTight), marker.padEnd(width), ' '.repeat(width))
      return previous ? this.#blankRows(previous, item).concat(rows) : rows
    })
  }

  #table({ children, align }: Table): Row[] {
    const delimiters = align.map((side) => DELIMITERS[side ?? 'none'])
    return children.flatMap((row, index) => {
      const line = firstLineOf(row)
      const cells = row.children.map((cell) => this.#inline.lines(cell.children, line, 'heading').join(' '))
      return index > 0 ? asRow(line, cells) : [asRow(line, cells), asRow(line + 1, delimiters)]
    })
  }
}
