import { blocksOfHtml, textOfHtml, withoutHtml } from '@rdoc-markup/formatter/html-text'
import type * as Tree from '@rdoc-markup/markup'
import { expectInteger, isLowSurrogate, isUnspacedScript, textOf } from '@rdoc-markup/markup'
import type { ToHtmlOptions } from './options.js'
import { ToHtml } from './to-html.js'

/** The options of `ToHtmlSnippet`. */
export interface ToHtmlSnippetOptions extends Pick<ToHtmlOptions, 'markup' | 'handlers' | 'typography' | 'onWarning'> {
  /** Characters of text, 100 by default. */
  characters?: number | undefined
  /** Paragraphs, 3 by default. Headings and labels do not count. */
  paragraphs?: number | undefined
}

/** The start of a document as simple HTML for search results: paragraphs, code and inline styles, without links or images. */
export class ToHtmlSnippet extends ToHtml {
  readonly #characters: number
  readonly #paragraphs: number
  #charactersLeft = 0
  #paragraphsLeft = 0
  #isCut = false

  constructor(options: ToHtmlSnippetOptions = {}) {
    super(options)
    this.#characters = options.characters ?? 100
    this.#paragraphs = options.paragraphs ?? 3
    expectInteger('options.characters', this.#characters, 1)
    expectInteger('options.paragraphs', this.#paragraphs, 1)
  }

  override document(node: Tree.Document): string {
    const html = this.renderAll(node.children)
    return this.#isCut ? html.replace(/(?:<\/p>|<\/pre>)\n$/, ' …$&') : html
  }

  override paragraph(node: Tree.Paragraph): string {
    const html = this.#simpleParagraph(node.children)
    if (html !== '') this.#paragraphsLeft--
    return html
  }

  override heading(node: Tree.Heading): string {
    return this.#simpleParagraph(node.children)
  }

  override label(node: Tree.Label): string {
    return this.#simpleParagraph(node.children)
  }

  override verbatim(node: Tree.Verbatim): string {
    const code = this.text({ type: 'text', value: node.value, literal: true })
    this.#paragraphsLeft--
    return code && `<pre>${code}</pre>\n`
  }

  override tableRow({ children }: Tree.TableRow): string {
    const space: Tree.Text = { type: 'text', value: ' ' }
    return this.paragraph({
      type: 'paragraph',
      children: children.flatMap((cell) => [...cell.children, space]).slice(0, -1),
    })
  }

  override htmlBlock(node: Tree.HtmlBlock): string {
    return this.paragraph({
      type: 'paragraph',
      children: [{ type: 'text', value: blocksOfHtml(node.value).map(textOf).join(' ') }],
    })
  }

  override text(node: Tree.Text): string {
    return super.text({ ...node, value: this.#take(node.value) })
  }

  override code(node: Tree.Code): string {
    const value = this.#take(node.value)
    return value && super.code({ type: 'code', value })
  }

  override htmlInline(node: Tree.HtmlInline): string {
    return this.text({ type: 'text', value: textOfHtml(node.value) })
  }

  override image(node: Tree.Image): string {
    return this.text({ type: 'text', value: textOf(node) })
  }

  override link(node: Tree.Link): string {
    return this.renderAll(node.children)
  }

  protected override render(node: Tree.Content): string {
    if (node.type === 'rule' || node.type === 'footnote' || node.type === 'footnoteReference') return ''
    if (this.#charactersLeft <= 0 || this.#paragraphsLeft <= 0) this.#isCut = true
    if (this.#isCut) return ''
    const isContainer =
      node.type === 'list' || node.type === 'listItem' || node.type === 'blockQuote' || node.type === 'table'
    return isContainer ? this.renderAll(node.children) : super.render(node)
  }

  protected override renderAll(nodes: readonly Tree.Content[]): string {
    return super.renderAll(withoutHtml(nodes))
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), 'characters', 'paragraphs']
  }

  protected override reset(): void {
    super.reset()
    this.#charactersLeft = this.#characters
    this.#paragraphsLeft = this.#paragraphs
    this.#isCut = false
  }

  #simpleParagraph(children: Tree.Inline[]): string {
    const html = super.paragraph({ type: 'paragraph', children }).slice('\n<p>'.length, -'</p>\n'.length).trim()
    return html && `<p>${html}</p>\n`
  }

  /** As much of the text as is left to show, up to the end of a word. */
  #take(text: string): string {
    if (this.#isCut) return ''
    const left = this.#charactersLeft
    this.#charactersLeft -= text.length
    if (text.length <= left) return text
    this.#isCut = true
    let end = left
    while (end > 0 && !/\s/.test(text.charAt(end)) && !isUnspacedScript(text.charCodeAt(end))) end--
    // One word that fills the whole snippet has to be cut.
    if (end === 0 && left === this.#characters) end = isLowSurrogate(text.charCodeAt(left)) ? left - 1 : left
    return text.slice(0, end).trimEnd()
  }
}
