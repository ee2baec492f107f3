import { Formatter } from '@rdoc-markup/formatter'
import {
  CROSS_REFERENCE_OPTION_NAMES,
  type CrossReferenceOptions,
  contextPage,
  Linker,
} from '@rdoc-markup/formatter/crossref'
import type * as Tree from '@rdoc-markup/markup'
import {
  blocksOf,
  cellsOf,
  expectOptional,
  hasLabels,
  headingIds,
  isFootnoteMark,
  labelsOf,
  textOf,
} from '@rdoc-markup/markup'
import type { Element, ElementContent, Root } from 'hast'
import { HtmlContext } from './context.js'
import { element, highlightedHast, type Parts, text, withLead } from './hast.js'
import { shownLabel, urlFor } from './links.js'
import { classOf, LIST_ELEMENTS } from './list-tags.js'
import { checkHtmlOptions, HTML_OPTION_NAMES, type ToHtmlOptions } from './options.js'
import { runEndOf, Typography } from './typography.js'

/** The options of `rdocRehype`. */
export interface ToHastOptions extends Omit<ToHtmlOptions, 'sourcePositions'>, CrossReferenceOptions {
  /** The hast that rehype plugins expect: `pre > code.language-x`, and headings that have an id but no link. */
  plain?: boolean | undefined
  /** The language of code blocks that name none. */
  codeLanguage?: string | undefined
}

/** The `type` of a lettered list, which a sanitiser is likelier to keep than RDoc's style. */
const LIST_TYPES: Partial<Record<Tree.ListKind, string>> = { lowerAlpha: 'a', upperAlpha: 'A' }

function footnoteNumber(number: number, link: { id: string; href: string }): Element {
  return element('sup', [element('a', [text(String(number))], link)])
}

/** The elements that `ToHtml` writes, as hast. Raw HTML becomes `raw` nodes, as in remark-rehype. */
export class ToHast extends Formatter<Parts, Root> {
  readonly #options: ToHastOptions
  readonly #isBare: boolean
  readonly #linker: Linker | undefined
  readonly #typography = new Typography()
  #context: HtmlContext
  /** The URL of each heading, by that of its legacy anchor. */
  #headingUrls = new Map<string, string>()

  constructor(options: ToHastOptions = {}) {
    super(options)
    checkHtmlOptions(options)
    expectOptional('options.plain', options.plain, 'boolean')
    expectOptional('options.codeLanguage', options.codeLanguage, 'string')
    this.#options = { ...options, fromPath: options.fromPath ?? contextPage(options) }
    this.#isBare = options.plain === true || options.pipe === true
    this.#context = new HtmlContext(this.#options)
    if (options.store === undefined) return
    const linker = new Linker(options, (warning) => this.warn(warning))
    this.#linker = linker
    this.addHandling(linker.pattern, (name, { position }) =>
      linker.handler(name, { inLink: !this.#linksNames, position }),
    )
  }

  document(node: Tree.Document): Root {
    this.#context.document = node
    if (this.#options.plain)
      this.#headingUrls = new Map(headingIds(node).map(({ id, legacyId }) => [`#${legacyId}`, `#${id}`]))
    return { type: 'root', children: this.#blocks(node.children), ...(node.position && { position: node.position }) }
  }

  paragraph(node: Tree.Paragraph): Parts {
    return [element('p', this.#inline(node.children))]
  }

  heading(node: Tree.Heading): Parts {
    const { name, id, legacyId } = this.#context.heading(node, this.#isBare)
    this.#context.inHeading = true
    const content = this.#inline(node.children)
    this.#context.inHeading = false
    if (legacyId === undefined) return [element(name, content, { id })]
    const legacy = element('span', [], { id: legacyId, className: ['legacy-anchor'] })
    return [legacy, element(name, [element('a', content, { href: `#${id}` })], { id })]
  }

  verbatim({ value, language: named = this.#options.codeLanguage }: Tree.Verbatim): Parts {
    const types = named === 'rbs' ? (this.#linker?.linkTypes(value) ?? []) : []
    const highlighted = types.length > 1 ? undefined : this.#options.highlighter?.highlight(value, named)
    const language = named ?? highlighted?.language
    const code = highlighted ? highlightedHast(highlighted) : types.length > 1 ? this.renderAll(types) : [text(value)]
    if (!this.#isBare) return [element('pre', code, { className: language ? [language] : undefined })]
    const className = language ? [`language-${language}`] : undefined
    return [element('pre', [element('code', [...code, text('\n')], { className })])]
  }

  rule(_node: Tree.Rule): Parts {
    return [element('hr', [])]
  }

  blockQuote(node: Tree.BlockQuote): Parts {
    return [element('blockquote', this.#blocks(node.children), { className: classOf(node)?.split(' ') })]
  }

  list(node: Tree.List): Parts {
    const { name, className, style } = LIST_ELEMENTS[node.kind]
    const wasLabelled = this.#context.inLabelledList
    this.#context.inLabelledList = hasLabels(node)
    const items = this.#blocks(node.children)
    this.#context.inLabelledList = wasLabelled
    const marker = this.#options.plain ? { type: LIST_TYPES[node.kind] } : { style }
    return [element(name, items, { className: classOf(node, className)?.split(' '), ...marker, start: node.start })]
  }

  listItem(node: Tree.ListItem): Parts {
    if (this.#context.inLabelledList)
      return [...this.renderAll(labelsOf(node)), element('dd', this.#blocks(blocksOf(node)))]
    const blocks = this.#blocks(node.children)
    if (node.checked === undefined) return [element('li', blocks)]
    const checkbox = element('input', [], { type: 'checkbox', disabled: true, checked: node.checked })
    return [element('li', withLead(checkbox, blocks))]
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
    return [
      element('table', [element('thead', rows.slice(0, 1)), ...body], this.#options.plain ? {} : { role: 'table' }),
    ]
  }

  tableRow(node: Tree.TableRow): Parts {
    return [element('tr', this.renderAll(node.children))]
  }

  tableCell(node: Tree.TableCell): Parts {
    return [element('td', this.#inline(node.children))]
  }

  htmlBlock(node: Tree.HtmlBlock): Parts {
    return this.raw(this.#context.filter(node.value))
  }

  footnote(node: Tree.Footnote): Parts {
    const { isFirst, ...link } = this.#context.footnote(node)
    const blocks = withLead(footnoteNumber(node.number, link), this.#blocks(node.children))
    return isFirst ? [element('hr', []), ...blocks] : blocks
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
    const linked = this.#linksNames ? this.#linker?.linkCode(node) : undefined
    return linked ? this.renderAll(linked) : [element('code', [text(node.value)])]
  }

  lineBreak(_node: Tree.LineBreak): Parts {
    return [element('br', [])]
  }

  link(typed: Tree.Link): Parts {
    const node = this.#linker?.resolveLink(typed) ?? typed
    const label = this.renderAll(shownLabel(node))
    const attributes = this.#context.link({ ...node, url: this.#headingUrls.get(node.url) ?? node.url })
    if (!attributes) return label
    const link = element('a', label, { ...attributes, title: node.title })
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
    return this.raw(this.#context.filter(node.value))
  }

  footnoteReference({ number }: Tree.FootnoteReference): Parts {
    return [footnoteNumber(number, this.#context.footnoteMark(number))]
  }

  protected override renderAll(nodes: readonly Tree.Content[]): Parts {
    const context = this.#context
    context.level++
    this.textBefore = ''
    const rendered = nodes.flatMap((node) => {
      const before = this.raw(context.rawHtml?.before(node) ?? '')
      const parts = this.render(node)
      if (node.position) for (const part of parts) part.position ??= node.position
      this.textBefore = runEndOf(node)
      return before.concat(parts)
    })
    rendered.push(...this.raw(context.rawHtml?.closeLevel() ?? ''))
    context.level--
    return rendered
  }

  protected override join(parts: Parts[]): Parts {
    return parts.flat()
  }

  protected override raw(value: string): Parts {
    return value === '' ? [] : [{ type: 'raw', value } as unknown as ElementContent]
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), ...HTML_OPTION_NAMES, ...CROSS_REFERENCE_OPTION_NAMES, 'plain', 'codeLanguage']
  }

  protected override reset(): void {
    this.#context = new HtmlContext(this.#options)
  }

  /** Links cannot nest, and a plugin may wrap a plain heading in one. */
  get #linksNames(): boolean {
    return !this.inLink && !(this.#options.plain && this.#context.inHeading)
  }

  #blocks(nodes: readonly Tree.Content[]): Parts {
    return this.renderAll(nodes).flatMap((part, index) => (index > 0 ? [text('\n'), part] : [part]))
  }

  #inline(nodes: Tree.Inline[]): Parts {
    this.#typography.startParagraph()
    return this.renderAll(nodes)
  }
}
