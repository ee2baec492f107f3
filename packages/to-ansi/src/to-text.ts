import { CROSS_REFERENCE_OPTION_NAMES } from '@rdoc-markup/formatter/crossref'
import { blocksOfHtml } from '@rdoc-markup/formatter/html-text'
import type * as Tree from '@rdoc-markup/markup'
import {
  blocksOf,
  blocksWithStatus,
  expectInteger,
  hasLabels,
  labelsOf,
  ordinalMarker,
  printable,
  withoutTabs,
} from '@rdoc-markup/markup'
import { layOutColumns, namesIn } from './columns.js'
import { InlineLayout, type ToTextOptions } from './inline-layout.js'
import { layOutTable } from './table.js'
import type { TextStyle } from './theme.js'
import { withoutKeepMarks, wrap } from './wrap.js'

const BULLETS = '•◦▪'
const CODE_INDENT = '  '
const DESCRIPTION_INDENT = 4
const LONGEST_RULE = 200
/** Deeper nesting is not indented further, so the text stays readable and the output in proportion to the input. */
const NARROWEST_TEXT = 10
const DEEPEST_INDENT = 100
/** Parts the cells of a row on their way to `table`. */
const CELL_END = '\x1f'

/** Lays out plain text that fits a width. `ToAnsi` and `ToBs` add styles to the same layout. */
export class ToText extends InlineLayout {
  /** @internal */
  protected margin = 0
  readonly #width: number
  readonly #usesColumns: boolean
  /** What starts each line, what starts the next one if that differs, and the columns that they take. */
  #prefix = ''
  #firstPrefix: string | undefined
  #indent = 0
  #listDepth = 0
  #item = { marker: '', isSpaced: false }
  #hasFootnotes = false

  constructor(options: ToTextOptions = {}) {
    super(options)
    this.#width = options.width ?? 78
    this.#usesColumns = options.columns === true
    expectInteger('options.width', this.#width, 1)
  }

  document(node: Tree.Document): string {
    const margin = ' '.repeat(this.margin)
    return this.#nested(margin, margin, this.margin, () => this.#blocks(blocksWithStatus(node), true))
  }

  paragraph(node: Tree.Paragraph): string {
    return this.#wrapped(this.renderAll(node.children))
  }

  heading({ level, children }: Tree.Heading): string {
    const { heading1, heading2, heading3, heading4 } = this.theme
    const style = [heading1, heading2, heading3][level - 1] ?? heading4
    const text = this.inStyle(style, children)
    if (this.showsBackground(style)) {
      const pad = this.paint(' ', style)
      return this.#lines(wrap(text, this.#room - 2).map((line) => pad + line + pad))
    }
    const marks = '#'.repeat(Math.min(level, 6))
    return this.#hanging(this.paint(marks, style), marks.length, () => this.#wrapped(text))
  }

  verbatim(node: Tree.Verbatim): string {
    const types = node.language === 'rbs' ? this.linker : undefined
    const lines = types
      ? node.value.split('\n').map((line) => withoutKeepMarks(this.renderAll(types.linkTypes(line))))
      : this.codeLines(node)
    return this.#lines(lines.map((line) => line && CODE_INDENT + line))
  }

  rule(_node: Tree.Rule): string {
    return this.#lines([this.paint('─'.repeat(Math.min(this.#room, LONGEST_RULE)), this.theme.line)])
  }

  blockQuote(node: Tree.BlockQuote): string {
    const bar = `${this.paint('│', this.theme.line)} `
    return this.#nested(bar, bar, 2, () => this.#blocks(node.children, true) || this.#lines(['']))
  }

  list(node: Tree.List): string {
    const names = this.#usesColumns ? namesIn(node) : undefined
    if (names) return this.#columns(names)
    const { kind, start = 1, loose, children } = node
    const isSpaced =
      loose ?? children.some((item) => blocksOf(item).some((block, index) => index > 0 && block.type !== 'list'))
    const widest = ordinalMarker(kind, start + children.length - 1).length
    const bullet = BULLETS.charAt(this.#listDepth++ % BULLETS.length)
    const isLabelled = hasLabels(node)
    let text = ''
    children.forEach((item, index) => {
      const marker = isLabelled ? '' : kind === 'bullet' ? bullet : ordinalMarker(kind, start + index).padStart(widest)
      this.#item = { marker, isSpaced }
      text += (index > 0 && (isSpaced || isLabelled) ? this.#blankLine() : '') + this.render(item)
    })
    this.#listDepth--
    return text
  }

  listItem(node: Tree.ListItem): string {
    const { marker, isSpaced } = this.#item
    const blocks = (): string => this.#blocks(blocksOf(node), isSpaced)
    if (marker === '') {
      const indent = ' '.repeat(DESCRIPTION_INDENT)
      return this.renderAll(labelsOf(node)) + this.#nested(indent, indent, indent.length, blocks)
    }
    const marks = node.checked === undefined ? marker : `${marker} [${node.checked ? 'x' : ' '}]`
    return this.#hanging(this.paint(marks, this.theme.marker), marks.length, blocks)
  }

  label(node: Tree.Label): string {
    return this.#wrapped(this.inStyle(this.theme.label, node.children))
  }

  table({ align, children }: Tree.Table): string {
    const rows = children.map((row, index) => (index === 0 ? this.inStyle(this.theme.label, [row]) : this.render(row)))
    const cells = rows.map((row) => row.split(CELL_END))
    return this.#lines(layOutTable(cells, align, this.#room, (line) => this.paint(line, this.theme.line)))
  }

  tableRow(node: Tree.TableRow): string {
    return node.children.map((cell) => this.render(cell)).join(CELL_END)
  }

  tableCell(node: Tree.TableCell): string {
    return this.renderAll(node.children)
  }

  htmlBlock(node: Tree.HtmlBlock): string {
    return this.renderAll(blocksOfHtml(node.value))
  }

  footnote(node: Tree.Footnote): string {
    const rule = this.#hasFootnotes ? '' : this.rule({ type: 'rule' }) + this.#blankLine()
    this.#hasFootnotes = true
    const mark = `[${node.number}]`
    return (
      rule + this.#hanging(this.paint(mark, this.theme.marker), mark.length, () => this.#blocks(node.children, true))
    )
  }

  /** @internal */
  protected codeLines({ value }: Tree.Verbatim): string[] {
    return value.split('\n').map((line) => this.paint(printable(withoutTabs(line)), this.theme.verbatim))
  }

  /** @internal */
  protected showsBackground(_style: TextStyle): boolean {
    return false
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), ...CROSS_REFERENCE_OPTION_NAMES, 'width', 'columns']
  }

  protected override reset(): void {
    super.reset()
    this.#prefix = ''
    this.#firstPrefix = undefined
    this.#indent = 0
    this.#listDepth = 0
    this.#hasFootnotes = false
  }

  get #room(): number {
    return this.#width - this.#indent
  }

  #blocks(blocks: readonly Tree.Block[], isSpaced: boolean): string {
    let text = ''
    for (const block of blocks) {
      const part = this.render(block)
      text += text !== '' && part !== '' && (isSpaced || block.type !== 'list') ? this.#blankLine() + part : part
    }
    return text
  }

  /** A screenful of names is easier to read without the colour of code. */
  #columns(names: Tree.Inline[]): string {
    const cells = names.map((name) =>
      name.type === 'code' ? printable(name.value) : withoutKeepMarks(this.render(name)),
    )
    return this.#lines(layOutColumns(cells, this.#room - CODE_INDENT.length).map((line) => CODE_INDENT + line))
  }

  #hanging(marker: string, markerWidth: number, render: () => string): string {
    return this.#nested(`${marker} `, ' '.repeat(markerWidth + 1), markerWidth + 1, () => render() || this.#lines(['']))
  }

  /** Renders with `first` added to the prefix of the first line and `rest` to the others. */
  #nested(first: string, rest: string, width: number, render: () => string): string {
    const prefix = this.#prefix
    const indent = this.#indent
    if (this.#room - width < NARROWEST_TEXT || indent + width > DEEPEST_INDENT) {
      // There is no room beside the marker, so it gets a line of its own.
      return (first === rest ? '' : this.#lines([first.trimEnd()])) + render()
    }
    if (first !== rest || this.#firstPrefix !== undefined) this.#firstPrefix = (this.#firstPrefix ?? prefix) + first
    this.#prefix += rest
    this.#indent += width
    const text = render()
    this.#prefix = prefix
    this.#indent = indent
    return text
  }

  #wrapped(text: string): string {
    return this.#lines(wrap(text, this.#room))
  }

  #lines(lines: readonly string[]): string {
    let text = ''
    for (const line of lines) {
      const prefix = this.#firstPrefix ?? this.#prefix
      this.#firstPrefix = undefined
      text += line === '' ? `${prefix.trimEnd()}\n` : `${prefix}${line}\n`
    }
    return text
  }

  #blankLine(): string {
    return `${this.#prefix.trimEnd()}\n`
  }
}
