import { isSafeUrl } from '@rdoc-markup/markup'
import { escapeHtml } from './escape.js'
import { createFilter } from './sanitizer.js'

const names = (list: string): string[] => list.split(' ')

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

/** Filters the raw HTML of one document through an allow-list like GitHub's. Other tags are shown as text. */
export class RawHtmlFilter {
  /** The elements that raw HTML has opened, so that it can neither close the page's own nor leave one open. */
  readonly #open = new Map<string, number>()
  readonly #filter = createFilter({
    allowList: allowList(),
    css: false,
    onTag: (name, html, { isWhite, isClosing }) => (isWhite ? this.#track(name, html, isClosing === true) : undefined),
    onTagAttr: (_tag, name, value, isAllowed) => (isAllowed ? keepAttribute(name, value) : ''),
  })

  filter(html: string): string {
    return this.#filter.process(html)
  }

  closeAll(): string {
    return Array.from(this.#open, ([name, count]) => `</${name}>`.repeat(count))
      .reverse()
      .join('')
  }

  /** Returns what to write in place of an allowed tag, or nothing to let it through. */
  #track(name: string, html: string, isClosing: boolean): string | undefined {
    if (!html.endsWith('>') || isTooCostly(html)) return escapeHtml(html)
    if (VOID_ELEMENTS.includes(name)) return undefined
    const count = (this.#open.get(name) ?? 0) + (isClosing ? -1 : 1)
    if (count < 0) return ''
    this.#open.set(name, count)
    return undefined
  }
}
