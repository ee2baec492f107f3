import { type Content, type HtmlInline, type Inline, isSafeUrl, type Link, textOf } from '@rdoc-markup/markup'
import { attributeOf, type Tag, tagsAndText } from './tags.js'

const LINE_ELEMENT =
  /^(?:address|article|aside|blockquote|br|caption|center|dd|details|div|dl|dt|figcaption|figure|footer|h[1-6]|header|hr|li|nav|ol|p|pre|section|summary|table|tr|ul)$/
const CODE_ELEMENT = /^(?:code|tt|kbd|samp)$/
const HIDDEN_START = /^<(?:script|style)[\s>]/i
const HIDDEN_END = /^<\/(?:script|style)[\s>]/i
const EMBEDDING_ELEMENT = /^(?:audio|embed|iframe|source|video)$/

function safeUrl(tag: Tag, attribute: string): string | undefined {
  const url = attributeOf(tag, attribute)
  return url && isSafeUrl(url) ? url : undefined
}

/** Turns raw HTML into text, code, links, images and line breaks. An element may start in one piece and end in another. */
export class InlinesOfHtml {
  readonly nodes: Inline[] = []
  #link: Link | undefined
  /** The script or style that we are in. */
  #hidden: string | undefined
  #isPreformatted = false
  #isCode = false

  addHtml(html: string): this {
    for (const piece of tagsAndText(html)) {
      if (typeof piece === 'string') this.#addText(this.#isPreformatted ? piece : piece.replace(/[\t\n\r ]+/g, ' '))
      else if (this.#hidden === undefined) this.#addTag(piece)
      else if (piece.isEnd && piece.name === this.#hidden) this.#hidden = undefined
    }
    return this
  }

  add(node: Inline): void {
    if (this.#hidden !== undefined) return
    // A link holds no link, and in a block no line break, since that parts its paragraphs.
    if (node.type === 'link') this.#link = undefined
    if (this.#link && node.type === 'lineBreak') this.#addText(' ')
    else if (this.#isCode && node.type === 'text') this.add({ type: 'code', value: node.value })
    else (this.#link?.children ?? this.nodes).push(node)
  }

  #addText(value: string): void {
    const lines = value.split('\n')
    for (const [index, line] of lines.entries()) {
      if (index > 0) this.add({ type: 'lineBreak' })
      if (line !== '') this.add({ type: 'text', value: line })
    }
  }

  #addTag(tag: Tag): void {
    const { name, isEnd } = tag
    if (name === 'pre') this.#isPreformatted = !isEnd
    if (name === 'a') this.#startLink(isEnd ? undefined : safeUrl(tag, 'href'))
    else if (CODE_ELEMENT.test(name)) this.#isCode = !isEnd && !this.#isPreformatted
    else if (LINE_ELEMENT.test(name)) this.add({ type: 'lineBreak' })
    else if (name === 'td' || name === 'th') this.#addText(' ')
    else if (isEnd) return
    else if (HIDDEN_START.test(tag.typed)) this.#hidden = name
    else if (name === 'sup') this.#addText('^')
    else if (name === 'img') this.#addImage(tag)
    else if (EMBEDDING_ELEMENT.test(name)) this.#addEmbedded(safeUrl(tag, 'src'))
  }

  #startLink(url: string | undefined): void {
    this.#link = url === undefined ? undefined : { type: 'link', url, children: [] }
    if (this.#link) this.nodes.push(this.#link)
  }

  #addImage(tag: Tag): void {
    const url = safeUrl(tag, 'src')
    const alt = attributeOf(tag, 'alt')?.replace(/\s+/g, ' ')
    if (url === undefined) this.#addText(alt ?? '')
    else this.add({ type: 'image', url, ...(alt && { alt }) })
  }

  #addEmbedded(url: string | undefined): void {
    if (url === undefined) return
    this.add({ type: 'link', url, children: [{ type: 'text', value: url, literal: true }] })
    this.#addText(' ')
  }
}

/**
 * The nodes with their raw HTML as text, code, links, images and line breaks, for formats that have no HTML. `onHtml`
 * hears of each piece. The same array comes back if it holds none. Nodes further down are left as they are.
 */
export function withoutHtml(nodes: readonly Content[], onHtml?: (node: HtmlInline) => void): readonly Content[] {
  if (!nodes.some(({ type }) => type === 'htmlInline')) return nodes
  // In "use a <script> tag", the rest of the sentence is no script.
  const hasHidden = nodes.some((node) => node.type === 'htmlInline' && HIDDEN_END.test(node.value))
  const inlines = new InlinesOfHtml()
  for (const node of nodes as readonly Inline[]) {
    if (node.type !== 'htmlInline') inlines.add(node)
    else if (!hasHidden && HIDDEN_START.test(node.value)) inlines.add({ type: 'text', value: node.value })
    else {
      onHtml?.(node)
      inlines.addHtml(node.value)
    }
  }
  return inlines.nodes
}

/**
 * The words of raw HTML, with a line feed where a line or block ends. It is not a sanitiser: the result is plain text,
 * and must be escaped like any other.
 */
export function textOfHtml(html: string): string {
  return new InlinesOfHtml()
    .addHtml(html)
    .nodes.map((node) => (node.type === 'lineBreak' ? '\n' : textOf(node)))
    .join('')
}
