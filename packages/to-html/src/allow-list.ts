import { isSafeUrl } from '@rdoc-markup/markup'
import { parseAttr } from 'xss/lib/parser.js'
import { escapeHtml } from './escape.js'
import { names } from './open-elements.js'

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

export function isAllowedElement(name: string): boolean {
  return PLAIN_ELEMENTS.includes(name) || Object.hasOwn(OWN_ATTRIBUTES, name)
}

/** The value still has its entities, and one before the first slash could spell a scheme. */
function isSafeUrlAttribute(value: string): boolean {
  return isSafeUrl(value) && !/^[^/?#&]*&/.test(value)
}

function isAllowedAttribute(element: string, name: string, value: string): boolean {
  if (!SHARED_ATTRIBUTES.includes(name) && !OWN_ATTRIBUTES[element]?.includes(name)) return false
  const urls = name === 'srcset' ? value.split(',') : name === 'href' || name === 'src' ? [value] : []
  return urls.every(isSafeUrlAttribute)
}

/** The start tag of an allowed element, written afresh with its allowed attributes alone. */
export function allowedTag(element: string, typed: string, hrefOf: (url: string) => string): string {
  const rest = typed.slice(element.length + 1, -1).trim()
  const isSelfClosing = rest.endsWith('/')
  const attributes = parseAttr(isSelfClosing ? rest.slice(0, -1).trim() : rest, (name, value) => {
    if (!isAllowedAttribute(element, name, value)) return ''
    return `${name}="${escapeHtml(name === 'href' ? hrefOf(value) : value).replaceAll('&amp;', '&')}"`
  })
  return `<${element}${attributes && ` ${attributes}`}${isSelfClosing ? ' /' : ''}>`
}
