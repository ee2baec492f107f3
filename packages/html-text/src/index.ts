import type { Paragraph, Verbatim } from '@rdoc-markup/markup'

const LINE_ELEMENT =
  /^(?:address|article|aside|blockquote|br|caption|center|dd|details|div|dl|dt|figcaption|figure|footer|h[1-6]|header|hr|li|nav|ol|p|pre|section|summary|table|tr|ul)$/
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
  copy: '©',
  reg: '®',
  trade: '™',
  mdash: '—',
  ndash: '–',
  hellip: '…',
  middot: '·',
  bull: '•',
  times: '×',
  larr: '←',
  rarr: '→',
  laquo: '«',
  raquo: '»',
  lsquo: '‘',
  rsquo: '’',
  ldquo: '“',
  rdquo: '”',
}

/** No alternative can run past the next `<`, except a comment, which cannot fail. So the search is linear. */
const MARKUP = /<!--[\s\S]*?(?:-->|$)|<[!?][^<>]*>|<\/?([A-Za-z][A-Za-z\d-]*)(?:[\s/](?:"[^<"]*"|'[^<']*'|[^<>"'])*)?>/g

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w{1,8}));/gi,
    (typed, decimal?: string, hex?: string, name?: string) => {
      if (name) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] as string) : typed
      const code = decimal ? Number(decimal) : Number.parseInt(hex as string, 16)
      return code <= 0x10ffff ? String.fromCodePoint(code) : typed
    },
  )
}

function textOfTag(tag: string, name: string | undefined): string {
  if (name === undefined) return ''
  // `Array<String>` is raw HTML to Markdown, but text to its author.
  if (/^[A-Z][a-z]{2}/.test(name)) return tag
  const element = name.toLowerCase()
  if (element === 'img') return /\salt=(?:"([^"]*)"|'([^']*)')/.exec(tag)?.slice(1).join('') ?? ''
  if (element === 'sup') return tag.startsWith('</') ? '' : '^'
  if (element === 'td' || element === 'th') return ' '
  return LINE_ELEMENT.test(element) ? '\n' : ''
}

/**
 * The text of raw HTML, for formats that have no HTML, with a line feed where a line or block ends.
 * It is not a sanitiser: the result is plain text, and must be escaped like any other.
 */
export function textOfHtml(html: string): string {
  return decodeEntities(html.replace(/[\t\n\r ]+/g, ' ').replace(MARKUP, textOfTag))
}

/** A block of raw HTML as a paragraph for each of its lines of text, or as code if it is preformatted. */
export function blocksOfHtml(html: string): (Paragraph | Verbatim)[] {
  if (/^ *<pre[ >\n]/i.test(html))
    return [{ type: 'verbatim', value: decodeEntities(html.replace(MARKUP, textOfTag)).replace(/^\n+/, '').trimEnd() }]
  const lines = textOfHtml(html)
    .split('\n')
    .map((line) => line.replace(/ {2,}/g, ' ').trim())
  return lines
    .filter((value) => value !== '')
    .map((value) => ({ type: 'paragraph', children: [{ type: 'text', value }] }))
}
