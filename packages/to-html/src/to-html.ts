import { Formatter } from '@rdoc-markup/formatter'
import type * as Tree from '@rdoc-markup/markup'
import { blocksOf, cellsOf, hasLabels, isFootnoteMark, labelsOf, textOf } from '@rdoc-markup/markup'
import { HtmlContext } from './context.js'
import { attribute, escapeHtml } from './escape.js'
import { highlightedHtml } from './highlighted.js'
import { shownLabel, urlFor } from './links.js'
import { classOf, LIST_ELEMENTS } from './list-tags.js'
import { checkHtmlOptions, HTML_OPTION_NAMES, type ToHtmlOptions } from './options.js'
import { runEndOf, Typography } from './typography.js'

/** Below this, a tree is collected young anyway. */
const LONG_TEXT = 200_000
const NO_OPTIONS: ToHtmlOptions = {}

function footnoteNumber(number: number, { id, href }: { id: string; href: string }): string {
  return `<sup><a${attribute('id', id)}${attribute('href', href)}>${number}</a></sup>`
}

/** Renders the HTML that RDoc 8 does. It is safe on untrusted text unless `unsafe` is set. */
export class ToHtml extends Formatter {
  readonly #options: ToHtmlOptions
  readonly #typography = new Typography()
  #context: HtmlContext
  /** What goes before the text of the next paragraph: a checkbox, or the number of a footnote. */
  #lead = ''
  #cell: { name: 'th' | 'td'; align: Tree.Alignment[]; column: number } = { name: 'td', align: [], column: 0 }

  constructor(options?: ToHtmlOptions) {
    super(options)
    if (options) checkHtmlOptions(options)
    this.#options = options ?? NO_OPTIONS
    this.#context = new HtmlContext(this.#options)
    this.needsPositions = options?.sourcePositions === true
  }

  document(node: Tree.Document): string {
    this.#context.document = node
    return this.#context.earlyHtml + this.renderAll(node.children)
  }

  paragraph(node: Tree.Paragraph): string {
    const lead = this.#lead
    this.#lead = ''
    return `\n<p${this.#line(node)}>${lead}${this.#inline(node.children)}</p>\n`
  }

  heading(node: Tree.Heading): string {
    const { name, id, legacyId } = this.#context.heading(node, this.#options.pipe)
    this.#context.inHeading = true
    const content = this.#inline(node.children)
    this.#context.inHeading = false
    const anchor = this.#escapedId(id)
    const open = `\n<${name} id="${anchor}"${this.#line(node)}>`
    if (legacyId === undefined) return `${open}${content}</${name}>\n`
    return `\n<span id="${this.#escapedId(legacyId)}" class="legacy-anchor"></span>${open}<a href="#${anchor}">${content}</a></${name}>\n`
  }

  verbatim(node: Tree.Verbatim): string {
    const highlighted = this.#options.highlighter?.highlight(node.value, node.language)
    const code = highlighted ? highlightedHtml(highlighted) : escapeHtml(node.value)
    const language = node.language ?? highlighted?.language
    if (this.#options.pipe) {
      const className = attribute('class', language && `language-${language}`)
      return `\n<pre${this.#line(node)}><code${className}>${code}\n</code></pre>\n`
    }
    // A browser drops a line feed straight after <pre>.
    const guard = node.value.startsWith('\n') ? '\n' : ''
    return `\n<pre${attribute('class', language)}${this.#line(node)}>${guard}${code}</pre>\n`
  }

  rule(node: Tree.Rule): string {
    return `<hr${this.#line(node)}>\n`
  }

  blockQuote(node: Tree.BlockQuote): string {
    return `\n<blockquote${attribute('class', classOf(node))}${this.#line(node)}>${this.renderAll(node.children)}</blockquote>\n`
  }

  list(node: Tree.List): string {
    const { name, className, style } = LIST_ELEMENTS[node.kind]
    const attributes =
      attribute('class', classOf(node, className)) +
      attribute('style', style) +
      attribute('start', node.start?.toString())
    const wasLabelled = this.#context.inLabelledList
    this.#context.inLabelledList = hasLabels(node)
    const items = this.renderAll(node.children)
    this.#context.inLabelledList = wasLabelled
    return `<${name}${attributes}${this.#line(node)}>${items}</${name}>\n`
  }

  listItem(node: Tree.ListItem): string {
    if (this.#context.inLabelledList)
      return `${this.renderAll(labelsOf(node))}<dd>${this.renderAll(blocksOf(node))}</dd>`
    if (node.checked === undefined) return `<li>${this.renderAll(node.children)}</li>`
    return `<li>${this.#withLead(`<input type="checkbox" disabled${node.checked ? ' checked' : ''}> `, node.children)}</li>`
  }

  label(node: Tree.Label): string {
    return `<dt${this.#line(node)}>${this.#inline(node.children)}</dt>\n`
  }

  table({ align, children: [head, ...body], position }: Tree.Table): string {
    this.#cell = { name: 'th', align, column: 0 }
    let html = `\n<table role="table"${this.#line({ position })}>\n<thead>\n${head ? this.render(head) : ''}</thead>\n`
    this.#cell.name = 'td'
    if (body.length > 0) html += `<tbody>\n${this.renderAll(body)}</tbody>\n`
    return `${html}</table>\n`
  }

  tableRow(node: Tree.TableRow): string {
    this.#cell.column = 0
    return `<tr>\n${this.renderAll(cellsOf(node, this.#cell.align.length))}</tr>\n`
  }

  tableCell(node: Tree.TableCell): string {
    const { name, align } = this.#cell
    return `<${name}${attribute('align', align[this.#cell.column++] ?? undefined)}>${this.#inline(node.children)}</${name}>\n`
  }

  htmlBlock(node: Tree.HtmlBlock): string {
    return `\n${this.#context.filter(node.value)}\n`
  }

  footnote(node: Tree.Footnote): string {
    const { isFirst, ...link } = this.#context.footnote(node)
    return (isFirst ? '<hr>\n' : '') + this.#withLead(`${footnoteNumber(node.number, link)} `, node.children)
  }

  text(node: Tree.Text): string {
    if (node.literal || this.#options.typography === false) return escapeHtml(node.value)
    return this.#typography.apply(node.value, this.textBefore, true)
  }

  strong(node: Tree.Strong): string {
    return `<strong>${this.renderAll(node.children)}</strong>`
  }

  emphasis(node: Tree.Emphasis): string {
    return `<em>${this.renderAll(node.children)}</em>`
  }

  strike(node: Tree.Strike): string {
    return `<del>${this.renderAll(node.children)}</del>`
  }

  code(node: Tree.Code): string {
    return `<code>${escapeHtml(node.value)}</code>`
  }

  lineBreak(_node: Tree.LineBreak): string {
    return '<br>'
  }

  link(node: Tree.Link): string {
    const label = this.renderAll(shownLabel(node))
    const link = this.#context.link(node)
    if (!link) return label
    const html = `<a${attribute('id', link.id)} href="${escapeHtml(link.href)}"${attribute('title', node.title)}>${label}</a>`
    return isFootnoteMark(node) ? `<sup>${html}</sup>` : html
  }

  image(node: Tree.Image): string {
    const url = urlFor(node, this.#options)
    if (url === undefined) return escapeHtml(textOf(node) || node.url)
    return `<img src="${escapeHtml(url)}"${attribute('alt', node.alt)}${attribute('title', node.title)}${node.inferred ? ' /' : ''}>`
  }

  htmlInline(node: Tree.HtmlInline): string {
    return this.#context.filter(node.value)
  }

  footnoteReference({ number }: Tree.FootnoteReference): string {
    return footnoteNumber(number, this.#context.footnoteMark(number))
  }

  protected override renderAll(nodes: readonly Tree.Content[]): string {
    // Appending builds a rope that is copied once at the end, where `join` would copy at every level.
    let html = ''
    const context = this.#context
    context.level++
    this.textBefore = ''
    for (const node of nodes) {
      if (context.rawHtml) html += context.rawHtml.before(node)
      html += this.render(node)
      this.textBefore = runEndOf(node)
    }
    if (context.rawHtml) html += context.rawHtml.closeLevel()
    context.level--
    return html
  }

  /**
   * Long RDoc is rendered in batches while it is read. Were its whole tree kept until the end, the garbage collector
   * would have to copy it, and 10 MB would take half as long again.
   * @internal
   */
  protected override read(text: string, options: Tree.ParseOptions, needs: Tree.Needs): Tree.Document {
    const takeBlocks = (blocks: Tree.Block[]): void => {
      // `join` makes one string of a batch's many pieces, so that they need not be kept either.
      this.#context.earlyHtml += blocks.map((block) => this.renderAll([block])).join('')
    }
    return super.read(
      text,
      options,
      text.length < LONG_TEXT || this.#needsWholeTree(text) ? needs : { ...needs, takeBlocks },
    )
  }

  /** A subclass's `document` expects all blocks, and prefixed ids and those of footnotes depend on later headings. */
  #needsWholeTree(text: string): boolean {
    const { idPrefix, placeId, signatures } = this.#options
    return (
      this.document !== ToHtml.prototype.document ||
      Boolean(idPrefix || placeId || signatures) ||
      text.includes(':foot')
    )
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), ...HTML_OPTION_NAMES]
  }

  protected override reset(): void {
    this.#context = new HtmlContext(this.#options)
    this.#lead = ''
  }

  #inline(nodes: Tree.Inline[]): string {
    this.#typography.startParagraph()
    return this.renderAll(nodes)
  }

  #withLead(lead: string, blocks: readonly Tree.Content[]): string {
    if (blocks[0]?.type !== 'paragraph') return lead + this.renderAll(blocks)
    this.#lead = lead
    return this.renderAll(blocks)
  }

  /** Only a prefix can hold a character that needs it. */
  #escapedId(id: string): string {
    return this.#options.idPrefix || this.#options.placeId ? escapeHtml(id) : id
  }

  #line(node: { position?: Tree.Position | undefined }): string {
    return this.needsPositions && node.position ? ` data-line="${node.position.start.line}"` : ''
  }
}
