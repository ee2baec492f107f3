import type { Content } from '@rdoc-markup/markup'
import { parseTag } from 'xss/lib/parser.js'
import { allowedTag, isAllowedElement } from './allow-list.js'
import { names, OpenElements } from './open-elements.js'

const VOID_ELEMENTS = names('br hr img source wbr')
const COMMENT = /<!--(?:-?>|[\s\S]*?(?:-->|$))/g

/** Entities are left for the browser to decode. */
const asText = (html: string): string => html.replaceAll('<', '&lt;').replaceAll('>', '&gt;')

/** The library reads a tag again for each space in it, so a huge tag full of spaces would take quadratic time. */
function isTooCostly(tag: string): boolean {
  return tag.length > 256 && tag.length * tag.split(/\s/).length > 256 * 1024
}

/** The element that stands for each kind of node, as far as open raw elements care. The others are like a `span`. */
const OUR_ELEMENTS: Partial<Record<Content['type'], string>> = {
  paragraph: 'p',
  heading: 'h1',
  verbatim: 'pre',
  rule: 'hr',
  blockQuote: 'blockquote',
  list: 'ul',
  table: 'table',
  link: 'a',
  footnoteReference: 'a',
}

/** What the filter must know of the place where it is called. */
interface Surroundings {
  /** How many of our own elements are around it. */
  readonly level: number
  readonly inHeading: boolean
  href(url: string): string
}

/**
 * Filters the raw HTML of one document through an allow-list like GitHub's. Other tags are shown as text. What it
 * opens inside one of our elements ends with that element.
 */
export class RawHtmlFilter {
  readonly #around: Surroundings
  readonly #open = new OpenElements()

  constructor(around: Surroundings) {
    this.#around = around
  }

  filter(html: string): string {
    const onTag = (_from: number, _to: number, name: string, tag: string, isEnd: boolean): string =>
      this.#replace(name, tag, isEnd)
    return parseTag(html.replace(COMMENT, ''), onTag, asText)
  }

  /** The tags that must come before one of our nodes. */
  before({ type }: Content): string {
    if (type === 'text' || type === 'htmlBlock' || type === 'htmlInline') return ''
    if (type === 'footnote') return this.closeLevel()
    return this.#open.prepareForOurs(OUR_ELEMENTS[type] ?? 'span', this.#around.level)
  }

  closeLevel(): string {
    return this.#open.closeLevel(this.#around.level)
  }

  #replace(name: string, html: string, isClosing: boolean): string {
    if (!isAllowedElement(name) || !html.endsWith('>') || isTooCostly(html)) return asText(html)
    const { level, inHeading } = this.#around
    // Browsers take `</br>` for a line break, and authors rely on it.
    if (isClosing) return name === 'br' ? '<br>' : this.#open.close(name, level)
    const before = this.#open.prepareFor(name, level, inHeading)
    // The space keeps the words of stray cells and items apart.
    if (before === undefined) return ' '
    if (!VOID_ELEMENTS.includes(name)) this.#open.open(name, level)
    return before + allowedTag(name, html, (url) => this.#around.href(url))
  }
}
