import type { FormatterOptions } from '@rdoc-markup/formatter'
import { blocksOfHtml } from '@rdoc-markup/formatter/html-text'
import type * as Tree from '@rdoc-markup/markup'
import {
  blocksOf,
  blocksWithStatus,
  expectInteger,
  expectOptional,
  hasLabels,
  labelsOf,
  ordinalMarker,
  skipSpaces,
  withLead,
} from '@rdoc-markup/markup'
import { alignedTable, cellText, normalizeCode } from './code.js'
import { NOTHING } from './escape.js'
import { guardLines, hasEscapedDirective, needsGuards } from './guards.js'
import { RdocInlineWriter } from './inline-writer.js'
import {
  afterParagraph,
  type Ending,
  endBefore,
  FREE_ENDING,
  firstTokenOf,
  isCode,
  isContainer,
  type Written,
} from './neighbours.js'
import { noteLabel, wrapParagraph } from './wrap.js'

/** The options of `ToRdoc`. */
export interface ToRdocOptions extends FormatterOptions {
  /** Columns, 78 by default. */
  width?: number | undefined
  /**
   * The output will be read with directives on, so text that looks like one is escaped. That is the default for text
   * in another format, a comment, and text that is itself read with directives.
   */
  directives?: boolean | undefined
}

const CODE_INDENT = 2
const NARROWEST_TEXT = 20

const indented = (text: string, width: number): string => text.replace(/(?<![^\n])(?=[^\n])/g, ' '.repeat(width))

/** Where an item stands, for `listItem` and `label`. */
interface ItemPlace extends Ending {
  kind: Tree.ListKind
  ordinal: number
}

/** Writes canonical, wrapped RDoc. Reading it back gives the same HTML, and a second pass changes nothing. */
export class ToRdoc extends RdocInlineWriter {
  readonly #width: number
  readonly #directives: boolean | undefined
  #guardsDirectives = false
  #indent = 0
  /** How the list or quote that is about to be written must end. */
  #ending = FREE_ENDING
  #place: ItemPlace = { kind: 'bullet', ordinal: 1, ...FREE_ENDING }
  #hasFootnotes = false

  constructor(options: ToRdocOptions = {}) {
    super(options)
    this.#width = options.width ?? 78
    expectInteger('options.width', this.#width, 1)
    this.#directives = options.directives
    expectOptional('options.directives', this.#directives, 'boolean')
  }

  override convert(input: string | Tree.Document, options?: Tree.ParseOptions): string {
    this.#guardsDirectives = this.#directives ?? needsGuards(options ?? {})
    return super.convert(input, options)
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
    return written && `${this.#guardsDirectives ? guardLines(written) : written}\n`
  }

  paragraph(node: Tree.Paragraph): string {
    const spelling = this.inline(node.children, true)
    // Raw HTML that shows nothing leaves the space before it behind.
    const text = node.children.at(-1)?.type === 'htmlInline' ? spelling.trimEnd() : spelling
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
    return this.#code(node, node.value)
  }

  rule(_node: Tree.Rule): string {
    return '---'
  }

  blockQuote(node: Tree.BlockQuote): string {
    const margin = Math.max(2, this.#ending.leastMargin)
    const content = this.#blocks(node.children, margin)
    // The next line sets the margin, even if it holds only spaces.
    const marginLine = content === '' || isCode(content) ? `\n${' '.repeat(margin)}` : ''
    return `>>>${marginLine}${content && `\n${indented(content, margin)}`}`
  }

  list(node: Tree.List): string {
    if (node.start !== undefined) this.degrade(node, 'the first number of a list', 'typed, but not shown in HTML')
    const { leastMargin, mayBeEmpty } = this.#ending
    const kind = node.kind === 'label' && this.#labelsHoldBrackets(node) ? 'note' : node.kind
    const items = node.children.map((item, index) => {
      const isLast = index === node.children.length - 1
      const ordinal = (node.start ?? node.typedStart ?? 1) + index
      this.#place = {
        kind,
        ordinal,
        leastMargin: isLast ? leastMargin : Math.min(leastMargin, 4),
        mayBeEmpty: isLast && mayBeEmpty,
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
    // On a line of its own, a directive's backslash is gone when it is read again, so it must not decide the layout.
    const end = this.#indent + line.length - Number(content.startsWith('\\') && hasEscapedDirective(content))
    const fitsOneLine = !line.includes('\n') && end <= this.#width && head.length >= margin
    const isPlain = blocks[0]?.type === 'paragraph' && content !== '' && firstTokenOf(line).type === kind
    return fitsOneLine && isPlain ? line : `${head}\n${indented(startingWithText(content), margin)}`
  }

  label(node: Tree.Label): string {
    if (this.#place.kind === 'label') return `[${this.inline(node.children, false)}]`
    return noteLabel(this.inline(node.children, true).replace(/^ +/, ''))
  }

  table(node: Tree.Table): string {
    this.degrade(node, 'a table', 'written as code')
    const rows = node.children.map((row) => this.render(row).split('\n'))
    return this.#code(node, alignedTable(rows))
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

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), ...(['width', 'directives'] satisfies (keyof ToRdocOptions)[])]
  }

  #code(node: Tree.Node, code: string): string {
    if (this.#guardsDirectives && hasEscapedDirective(code))
      this.degrade(node, 'an escaped directive in code', 'shown without its backslash')
    return indented(normalizeCode(code), CODE_INDENT)
  }

  /** Writes the blocks of one container, not yet indented by its `margin`. All spacing between blocks is decided here. */
  #blocks(children: readonly Tree.Block[], margin: number): string {
    this.#indent += margin
    const parts = this.#withListsJoined(children).map((block) => ({
      block,
      text: isContainer(block) ? '' : this.render(block),
    }))
    this.#writeContainers(parts)
    this.#indent -= margin
    return parts.flatMap(({ text }) => text || []).join('\n\n')
  }

  /** A list or a quote must know the text that follows it, so these are written after the rest, and last to first. */
  #writeContainers(parts: Written[]): void {
    let next: Written | undefined
    for (const part of parts.toReversed()) {
      if (isContainer(part.block)) {
        this.#ending = endBefore(part.block, next)
        part.text = this.render(part.block)
      } else if (next && isCode(part.text) && isCode(next.text)) {
        this.degrade(part.block, 'code straight after code', 'joined to it')
      }
      if (part.text !== '') next = part
    }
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

  #labelsHoldBrackets(list: Tree.List): boolean {
    return list.children.flatMap(labelsOf).some((label) => this.trialSpelling(label.children).includes('] '))
  }

  #withTaskMark(item: Tree.ListItem): Tree.Block[] {
    if (item.checked === undefined) return blocksOf(item)
    this.degrade(item, 'a task mark', 'written as a character')
    return withLead([{ type: 'text', value: item.checked ? '☑' : '☐' }], blocksOf(item))
  }
}

/** An item's first token sets its margin, so it can be neither missing nor code. */
function startingWithText(content: string): string {
  if (content === '') return NOTHING
  return isCode(content) ? afterParagraph(content) : content
}
