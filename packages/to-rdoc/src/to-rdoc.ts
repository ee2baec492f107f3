import type { FormatterOptions } from '@rdoc-markup/formatter'
import { blocksOfHtml } from '@rdoc-markup/html-text'
import type * as Tree from '@rdoc-markup/markup'
import {
  blocksOf,
  blocksWithStatus,
  expectInteger,
  hasLabels,
  labelsOf,
  lineEndAt,
  ordinalMarker,
  Scanner,
  skipSpaces,
  withLead,
} from '@rdoc-markup/markup'
import { alignedTable, cellText, normalizeCode } from './code.js'
import { NOTHING } from './escape.js'
import { RdocInlineWriter } from './inline-writer.js'
import { guardNoteMarks, guardStart, wrapParagraph } from './wrap.js'

/** The options of `ToRdoc`. */
export interface ToRdocOptions extends FormatterOptions {
  /** Columns, 78 by default. */
  width?: number | undefined
}

const CODE_INDENT = 2
const NARROWEST_TEXT = 20

const indented = (text: string, width: number): string => text.replace(/(?<![^\n])(?=[^\n])/g, ' '.repeat(width))
const isCode = (written: string): boolean => written.startsWith(' ')

/** Where an item stands, for `listItem` and `label`. */
interface ItemPlace {
  kind: Tree.ListKind
  ordinal: number
  /** Its text must start right of any code that follows the list, or it would take that code in. */
  leastMargin: number
  mayBeEmpty: boolean
}

/** Writes canonical, wrapped RDoc. Reading it back gives the same HTML, and a second pass changes nothing. */
export class ToRdoc extends RdocInlineWriter {
  readonly #width: number
  #indent = 0
  /** What is written after the current block in its container, where that is already known. */
  #following = ''
  /** Whether that would become the description of a last label that has none. */
  #followingJoinsLabel = false
  #place: ItemPlace = { kind: 'bullet', ordinal: 1, leastMargin: 0, mayBeEmpty: true }
  #hasFootnotes = false

  constructor(options: ToRdocOptions = {}) {
    super(options)
    this.#width = options.width ?? 78
    expectInteger('options.width', this.#width, 1)
  }

  document(node: Tree.Document): string {
    const { frontMatter } = node
    const lead: Tree.Block[] = []
    if (frontMatter !== undefined) {
      this.degrade(node, 'front matter', 'written as code')
      lead.push({ type: 'verbatim', value: frontMatter })
    }
    const written = this.#blocks([...lead, ...blocksWithStatus(node)], 0)
    this.reportDegraded()
    return written === '' ? '' : `${written}\n`
  }

  paragraph(node: Tree.Paragraph): string {
    const text = this.inline(node.children, true)
    const start = skipSpaces(text, 0)
    const width = Math.max(this.#width - this.#indent, Math.min(this.#width, NARROWEST_TEXT))
    return start === text.length ? '' : wrapParagraph(text.slice(start), width)
  }

  heading(node: Tree.Heading): string {
    const text = this.inline(node.children, false).replace(/^ +/, '')
    return '='.repeat(Math.min(node.level, 100)) + (text && ` ${text}`)
  }

  verbatim(node: Tree.Verbatim): string {
    if (node.language && node.language !== 'ruby') this.degrade(node, 'the language of code', 'left out')
    return indented(normalizeCode(node.value), CODE_INDENT)
  }

  rule(_node: Tree.Rule): string {
    return '---'
  }

  blockQuote(node: Tree.BlockQuote): string {
    const margin = Math.max(2, this.#marginAfterCode())
    const content = this.#blocks(node.children, margin)
    // The next line sets the margin, even if it holds only spaces.
    const marginLine = content === '' || isCode(content) ? `\n${' '.repeat(margin)}` : ''
    return `>>>${marginLine}${content && `\n${indented(content, margin)}`}`
  }

  list(node: Tree.List): string {
    if (node.start !== undefined) this.degrade(node, 'the first number of a list', 'typed, but not shown in HTML')
    const leastMargin = this.#marginAfterCode()
    const mayEndEmpty = !this.#followingJoinsLabel
    const kind = node.kind === 'label' && this.#labelsHoldBrackets(node) ? 'note' : node.kind
    const items = node.children.map((item, index) => {
      const isLast = index === node.children.length - 1
      const ordinal = (node.start ?? node.typedStart ?? 1) + index
      this.#place = {
        kind,
        ordinal,
        leastMargin: isLast ? leastMargin : Math.min(leastMargin, 4),
        mayBeEmpty: isLast && mayEndEmpty,
      }
      return this.render(item)
    })
    const isSpaced = items.some((item) => item.includes(hasLabels(node) ? '\n' : '\n\n'))
    return items.join(isSpaced ? '\n\n' : '\n')
  }

  listItem(node: Tree.ListItem): string {
    const { kind, ordinal, leastMargin, mayBeEmpty } = this.#place
    const blocks = this.#withTaskMark(node)
    if (kind !== 'label' && kind !== 'note') {
      const marker = `${kind === 'bullet' ? '*' : ordinalMarker(kind, ordinal)} `.padEnd(leastMargin)
      return (
        marker + indented(startingWithText(this.#blocks(blocks, marker.length)), marker.length).slice(marker.length)
      )
    }
    const labels = labelsOf(node).map((label) => this.render(label))
    const head = labels.join('\n') || (kind === 'label' ? '[]' : '::')
    const margin = Math.max(2, leastMargin)
    const content = this.#blocks(blocks, margin)
    if (content === '' && mayBeEmpty) return head
    const line = `${head} ${content}`
    const fitsOneLine = !line.includes('\n') && this.#indent + line.length <= this.#width && head.length >= margin
    const isPlain = blocks[0]?.type === 'paragraph' && content !== '' && classified(line).type === kind
    return fitsOneLine && isPlain ? line : `${head}\n${indented(startingWithText(content), margin)}`
  }

  label(node: Tree.Label): string {
    if (this.#place.kind === 'label') return `[${this.inline(node.children, false)}]`
    const text = this.inline(node.children, true).replace(/^ +/, '')
    const line = `${text}:: x`
    const { type, markerEnd } = classified(line)
    return `${type === 'note' && markerEnd === text.length + 2 ? text : guardStart(`${guardNoteMarks(text)}x`).slice(0, -1)}::`
  }

  table(node: Tree.Table): string {
    this.degrade(node, 'a table', 'written as code')
    const rows = node.children.map((row) => this.render(row).split('\n'))
    return indented(normalizeCode(alignedTable(rows)), CODE_INDENT)
  }

  /** One cell to a line, for `table` to lay out. */
  tableRow(node: Tree.TableRow): string {
    return node.children.map((cell) => this.render(cell)).join('\n')
  }

  tableCell(node: Tree.TableCell): string {
    return cellText(node).replace(/\s+/g, ' ')
  }

  htmlBlock(node: Tree.HtmlBlock): string {
    this.degrade(node, 'raw HTML', 'reduced to its text')
    return this.#blocks(blocksOfHtml(node.value), 0)
  }

  footnote({ number, children }: Tree.Footnote): string {
    const rule = this.#hasFootnotes ? '' : '---\n\n'
    this.#hasFootnotes = true
    const label: Tree.Inline[] = [{ type: 'text', value: `^${number}` }]
    const mark: Tree.Link = { type: 'link', url: `#footmark-${number}`, id: `foottext-${number}`, children: label }
    return rule + this.#blocks(withLead([mark], children), 0)
  }

  protected override reset(): void {
    super.reset()
    this.#indent = 0
    this.#hasFootnotes = false
  }

  /** Writes the blocks of one container, not yet indented by its `margin`. All spacing between blocks is decided here. */
  #blocks(children: readonly Tree.Block[], margin: number): string {
    const blocks = this.#withListsJoined(children)
    this.#indent += margin
    // A list or quote must know what follows it, so those are written last to first, after the others.
    const isContainer = (block: Tree.Block): boolean => block.type === 'list' || block.type === 'blockQuote'
    const parts = blocks.map((block) => (isContainer(block) ? '' : this.render(block)))
    let next = -1
    for (let index = blocks.length - 1; index >= 0; index--) {
      const block = blocks[index] as Tree.Block
      const following = parts[next] ?? ''
      const continues = block.type === 'list' && following !== '' && classified(following).type === block.kind
      if (continues && isCode(following)) parts[next] = `${NOTHING}\n\n${following}`
      this.#following = parts[next] ?? ''
      this.#followingJoinsLabel = following !== '' && (continues || blocks[next]?.type !== 'list')
      if (isContainer(block)) parts[index] = this.render(block)
      if (isCode(following) && isCode(parts[index] as string))
        this.degrade(block, 'code straight after code', 'joined to it')
      if (parts[index] !== '') next = index
    }
    this.#indent -= margin
    return parts.filter((part) => part !== '').join('\n\n')
  }

  #withListsJoined(blocks: readonly Tree.Block[]): Tree.Block[] {
    const joined: Tree.Block[] = []
    for (const block of blocks) {
      const last = joined.at(-1)
      if (block.type === 'list' && last?.type === 'list' && last.kind === block.kind) {
        this.degrade(block, 'a list straight after another', 'joined to it')
        for (const item of block.children) last.children.push(item)
      } else joined.push(block.type === 'list' ? { ...block, children: [...block.children] } : block)
    }
    return joined
  }

  #marginAfterCode(): number {
    return isCode(this.#following) ? Math.max(4, skipSpaces(this.#following, 0) + 1) : 0
  }

  #labelsHoldBrackets(list: Tree.List): boolean {
    return list.children.some((item) =>
      labelsOf(item).some((label) => this.inline(label.children, false).includes('] ')),
    )
  }

  #withTaskMark(item: Tree.ListItem): Tree.Block[] {
    if (item.checked === undefined) return blocksOf(item)
    this.degrade(item, 'a task mark', 'written as a character')
    return withLead([{ type: 'text', value: item.checked ? '☑' : '☐' }], blocksOf(item))
  }
}

function classified(text: string): Pick<Scanner, 'type' | 'markerEnd'> {
  const scanner = new Scanner(text.slice(0, lineEndAt(text, 0)))
  return { type: scanner.type, markerEnd: scanner.markerEnd }
}

/** An item's first token sets its margin, so it can be neither missing nor code. */
function startingWithText(content: string): string {
  if (content === '') return NOTHING
  return isCode(content) ? `${NOTHING}\n\n${content}` : content
}
