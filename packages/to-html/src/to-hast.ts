import { Formatter } from '@rdoc-markup/formatter'
import type * as Tree from '@rdoc-markup/markup'
import { anchorsOf, blocksOf, cellsOf, hasLabels, labelsOf, textOf, UniqueIds } from '@rdoc-markup/markup'
import type { Element, ElementContent, Properties, Root } from 'hast'
import { tokenCss } from './highlighted.js'
import { isFootnoteMark, shownLabel, urlFor } from './links.js'
import { LIST_ELEMENTS } from './list-tags.js'
import { checkHtmlOptions, type ToHtmlOptions } from './options.js'
import { RawHtmlFilter } from './raw-html.js'
import { runEndOf, Typography } from './typography.js'

type Parts = ElementContent[]

const text = (value: string): ElementContent => ({ type: 'text', value })

function element(tagName: string, children: Parts, properties: Properties = {}): Element {
  return {
    type: 'element',
    tagName,
    properties: Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined)),
    children,
  }
}

/** The elements that `ToHtml` writes, as hast. Raw HTML becomes `raw` nodes, as in remark-rehype. */
export class ToHast extends Formatter<Parts, Root> {
  readonly #options: ToHtmlOptions
  readonly #typography = new Typography()
  #ids = new UniqueIds()
  #rawHtml: RawHtmlFilter | undefined
  #inLabelledList = false
  #hasFootnotes = false

  constructor(options: ToHtmlOptions = {}) {
    super(options)
    checkHtmlOptions(options)
    this.#options = options
  }

  document(node: Tree.Document): Root {
    const children = [...this.#blocks(node.children), ...this.raw(this.#rawHtml?.closeAll() ?? '')]
    return { type: 'root', children, ...(node.position && { position: node.position }) }
  }

  paragraph(node: Tree.Paragraph): Parts {
    return [element('p', this.#inline(node.children))]
  }

  heading(node: Tree.Heading): Parts {
    const anchors = anchorsOf(node.children)
    const id = this.#ids.claim(anchors.id)
    const name = `h${Math.min(node.level, 6)}`
    const content = this.#inline(node.children)
    if (this.#options.pipe) return [element(name, content, { id })]
    const legacy = element('span', [], { id: this.#ids.claim(anchors.legacyId), className: ['legacy-anchor'] })
    return [legacy, element(name, [element('a', content, { href: `#${id}` })], { id })]
  }

  verbatim(node: Tree.Verbatim): Parts {
    const highlighted = this.#options.highlighter?.highlight(node.value, node.language)
    const language = node.language ?? highlighted?.language
    const tokens = highlighted?.lines.flatMap((line, index): Tree.CodeToken[] =>
      index > 0 ? [{ text: '\n' }, ...line] : line,
    )
    const code = (tokens ?? [{ text: node.value }]).map((token) => {
      const style = tokenCss(token)
      return style ? element('span', [text(token.text)], { style }) : text(token.text)
    })
    if (!this.#options.pipe) return [element('pre', code, { className: language ? [language] : undefined })]
    return [
      element('pre', [
        element('code', [...code, text('\n')], { className: language ? [`language-${language}`] : undefined }),
      ]),
    ]
  }

  rule(_node: Tree.Rule): Parts {
    return [element('hr', [])]
  }

  blockQuote(node: Tree.BlockQuote): Parts {
    return [element('blockquote', this.#blocks(node.children))]
  }

  list(node: Tree.List): Parts {
    const { name, className, style } = LIST_ELEMENTS[node.kind]
    const wasLabelled = this.#inLabelledList
    this.#inLabelledList = hasLabels(node)
    const items = this.#blocks(node.children)
    this.#inLabelledList = wasLabelled
    return [element(name, items, { className: className?.split(' '), style, start: node.start })]
  }

  listItem(node: Tree.ListItem): Parts {
    if (this.#inLabelledList) return [...this.renderAll(labelsOf(node)), element('dd', this.#blocks(blocksOf(node)))]
    const blocks = this.#blocks(node.children)
    if (node.checked === undefined) return [element('li', blocks)]
    return [
      element(
        'li',
        withLead(element('input', [], { type: 'checkbox', disabled: true, checked: node.checked }), blocks),
      ),
    ]
  }

  label(node: Tree.Label): Parts {
    return [element('dt', this.#inline(node.children))]
  }

  table({ align, children }: Tree.Table): Parts {
    const rows = this.renderAll(children.map((row) => ({ ...row, children: cellsOf(row, align.length) }))) as Element[]
    rows.forEach((row, index) => {
      for (const [column, cell] of (row.children as Element[]).entries()) {
        if (index === 0) cell.tagName = 'th'
        if (align[column]) cell.properties.align = align[column]
      }
    })
    const body = rows.length > 1 ? [element('tbody', rows.slice(1))] : []
    return [element('table', [element('thead', rows.slice(0, 1)), ...body], { role: 'table' })]
  }

  tableRow(node: Tree.TableRow): Parts {
    return [element('tr', this.renderAll(node.children))]
  }

  tableCell(node: Tree.TableCell): Parts {
    return [element('td', this.#inline(node.children))]
  }

  htmlBlock(node: Tree.HtmlBlock): Parts {
    return this.#filtered(node.value)
  }

  footnote({ number, children }: Tree.Footnote): Parts {
    const rule = this.#hasFootnotes ? [] : [element('hr', [])]
    this.#hasFootnotes = true
    return [
      ...rule,
      ...withLead(footnoteMark(number, `foottext-${number}`, `#footmark-${number}`), this.#blocks(children)),
    ]
  }

  text(node: Tree.Text): Parts {
    const isLiteral = node.literal || this.#options.typography === false
    return [text(isLiteral ? node.value : this.#typography.apply(node.value, this.textBefore, false))]
  }

  strong(node: Tree.Strong): Parts {
    return [element('strong', this.renderAll(node.children))]
  }

  emphasis(node: Tree.Emphasis): Parts {
    return [element('em', this.renderAll(node.children))]
  }

  strike(node: Tree.Strike): Parts {
    return [element('del', this.renderAll(node.children))]
  }

  code(node: Tree.Code): Parts {
    return [element('code', [text(node.value)])]
  }

  lineBreak(_node: Tree.LineBreak): Parts {
    return [element('br', [])]
  }

  link(node: Tree.Link): Parts {
    const label = this.renderAll(shownLabel(node))
    const href = node.labelOnly ? undefined : urlFor(node, this.#options)
    if (href === undefined) return label
    const link = element('a', label, { id: node.id, href, title: node.title })
    return [isFootnoteMark(node) ? element('sup', [link]) : link]
  }

  image(node: Tree.Image): Parts {
    const src = urlFor(node, this.#options)
    return [
      src === undefined
        ? text(textOf(node) || node.url)
        : element('img', [], { src, alt: node.alt, title: node.title }),
    ]
  }

  htmlInline(node: Tree.HtmlInline): Parts {
    return this.#filtered(node.value)
  }

  footnoteReference({ number }: Tree.FootnoteReference): Parts {
    return [footnoteMark(number, this.#ids.claim(`footmark-${number}`), `#foottext-${number}`)]
  }

  protected override renderAll(nodes: readonly Tree.Content[]): Parts {
    this.textBefore = ''
    return nodes.flatMap((node) => {
      const parts = this.render(node)
      if (node.position) for (const part of parts) part.position ??= node.position
      this.textBefore = runEndOf(node)
      return parts
    })
  }

  protected override join(parts: Parts[]): Parts {
    return parts.flat()
  }

  protected override raw(value: string): Parts {
    return value === '' ? [] : [{ type: 'raw', value } as unknown as ElementContent]
  }

  protected override reset(): void {
    this.#ids = new UniqueIds()
    this.#rawHtml = undefined
    this.#hasFootnotes = false
  }

  #blocks(nodes: readonly Tree.Content[]): Parts {
    return this.renderAll(nodes).flatMap((part, index) => (index > 0 ? [text('\n'), part] : [part]))
  }

  #inline(nodes: Tree.Inline[]): Parts {
    this.#typography.startParagraph()
    return this.renderAll(nodes)
  }

  #filtered(html: string): Parts {
    if (this.#options.unsafe) return this.raw(html)
    this.#rawHtml ??= new RawHtmlFilter()
    return this.raw(this.#rawHtml.filter(html))
  }
}

function footnoteMark(number: number, id: string, href: string): Element {
  return element('sup', [element('a', [text(String(number))], { id, href })])
}

/** Puts `lead` at the start of the first paragraph, or before the blocks if they start with none. */
function withLead(lead: Element, blocks: Parts): Parts {
  const [first] = blocks
  const parts = first?.type === 'element' && first.tagName === 'p' ? first.children : blocks
  parts.unshift(lead, text(' '))
  return blocks
}
