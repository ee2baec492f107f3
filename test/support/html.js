import { parseFragment } from 'parse5'

function* nodesIn(node) {
  for (const child of node.content?.childNodes ?? node.childNodes ?? []) {
    yield child
    yield* nodesIn(child)
  }
}

/** The elements that a browser would make of `html`. */
export function elementsOf(html) {
  return [...nodesIn(parseFragment(html))].filter((node) => node.tagName)
}

/** The text that a browser would show, without white space. */
export function visibleText(html) {
  return [...nodesIn(parseFragment(html))]
    .map((node) => (node.nodeName === '#text' ? node.value : ''))
    .join('')
    .replace(/\s+/g, '')
}

const ELEMENTS =
  'a abbr b bdo blockquote br caption cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark ol p picture pre q rp rt ruby s samp small source span strike strong sub summary sup table tbody td tfoot th thead time tr tt ul var wbr'.split(
    ' ',
  )
const ATTRIBUTES =
  'align alt checked class colspan data-line datetime dir disabled height href id lang media name open reversed role rowspan scope src srcset start title type valign width'.split(
    ' ',
  )

function isAllowed({ name, value }) {
  if (name === 'style') return /^list-style-type: (?:lower|upper)-alpha$/.test(value)
  const isUrl = (name === 'href' || name === 'src') && URL.canParse(value, 'https://example.org')
  const scheme = isUrl ? new URL(value, 'https://example.org').protocol : ''
  return ATTRIBUTES.includes(name) && !['javascript:', 'vbscript:', 'data:', 'file:'].includes(scheme)
}

/** The elements, attributes and URLs in `html` that could run or restyle something. */
export function unsafeParts(html) {
  return elementsOf(html).flatMap(({ tagName, attrs }) => [
    ...(ELEMENTS.includes(tagName) ? [] : [tagName]),
    ...attrs.filter((attribute) => !isAllowed(attribute)).map(({ name, value }) => `${name}=${value}`),
  ])
}
