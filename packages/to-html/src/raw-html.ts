import { type Content, isSafeUrl } from '@rdoc-markup/markup'
import { escapeHtml } from './escape.js'
import { names, OpenElements } from './open-elements.js'
import { createFilter } from './sanitizer.js'

const VOID_ELEMENTS = names('br hr img source wbr')
const PLAIN_ELEMENTS = names(
  'abbr b bdo blockquote br caption cite code dd del dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i ins kbd li mark p picture pre q rp rt ruby s samp small span strike strong sub summary sup table tbody tfoot thead tr tt ul var wbr',
)
const SHARED_ATTRIBUTES = names('align dir id lang title')
const CELL_ATTRIBUTES = names('colspan height rowspan scope valign width')
const OWN_ATTRIBUTES: Record<string, string[]> = {
  a: names('href name'),
  details: names('open'),
  img: names('alt height src width'),
  ol: names('reversed start type'),
  source: names('media srcset type'),
  td: CELL_ATTRIBUTES,
  th: CELL_ATTRIBUTES,
  time: names('datetime'),
}

function allowList(): Record<string, string[]> {
  const elements = [...PLAIN_ELEMENTS, ...Object.keys(OWN_ATTRIBUTES)]
  return Object.fromEntries(elements.map((name) => [name, [...SHARED_ATTRIBUTES, ...(OWN_ATTRIBUTES[name] ?? [])]]))
}

/** The value still has its entities, and one before the first slash could spell a scheme. */
function isSafeUrlAttribute(value: string): boolean {
  return isSafeUrl(value) && !/^[^/?#&]*&/.test(value)
}

function keepAttribute(name: string, value: string): string {
  const urls = name === 'srcset' ? value.split(',') : name === 'href' || name === 'src' ? [value] : []
  if (!urls.every(isSafeUrlAttribute)) return ''
  return `${name}="${escapeHtml(value).replaceAll('&amp;', '&')}"`
}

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
  readonly #allowed = allowList()
  readonly #open = new OpenElements()
  // Two filters, because the library cannot both write before a tag and clean its attributes.
  readonly #tags = createFilter({
    allowList: {},
    css: false,
    onTag: (name, html, { isClosing }) => this.#replace(name, html, isClosing === true),
  })
  readonly #attributes = createFilter({
    allowList: this.#allowed,
    css: false,
    // Comments are gone by now. Cutting what only looks like one would damage a tag that counts as open.
    allowCommentTag: true,
    onTagAttr: (_tag, name, value, isAllowed) =>
      isAllowed ? keepAttribute(name, name === 'href' ? this.#around.href(value) : value) : '',
  })

  constructor(around: Surroundings) {
    this.#around = around
  }

  filter(html: string): string {
    return this.#tags.process(html)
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

  #replace(name: string, html: string, isClosing: boolean): string | undefined {
    if (!Object.hasOwn(this.#allowed, name)) return undefined
    if (!html.endsWith('>') || isTooCostly(html)) return escapeHtml(html)
    const { level, inHeading } = this.#around
    // Browsers take `</br>` for a line break, and authors rely on it.
    if (isClosing) return name === 'br' ? '<br>' : this.#open.close(name, level)
    const before = this.#open.prepareFor(name, level, inHeading)
    // The space keeps the words of stray cells and items apart.
    if (before === undefined) return ' '
    if (!VOID_ELEMENTS.includes(name)) this.#open.open(name, level)
    return before + this.#attributes.process(html)
  }
}
