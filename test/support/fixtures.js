// Each file in fixtures/ is prose with examples in it:
//
//   ···· ToText {"width": 20} {"format": "markdown"}     a formatter, its options and the parse options; all optional
//   input
//   ····
//   expected output
//   ····
//
// A `␣` stands for a space at the end of a line, `⇥` for a tab, `␍` for a carriage return and `␂` for a byte-order
// mark. Input that ends in `∎` has no final line feed. Blank lines in HTML are not compared.
// In place of a formatter, `Tree` shows the parsed nodes, `Tokens` the line tokens, and `Error` what parsing throws.
// The parse option `markup` lists the arguments for a Markup: {"wordPairs": [[open, close, style]], "tags": [[tag, style]]}.
import { readdirSync, readFileSync } from 'node:fs'

const folder = new URL('../fixtures/', import.meta.url)
const EXAMPLE = /^····(?: (\w+))?(?: (\{[^\n]*?\}))?(?: (\{[^\n]*\}))?\n(.*?)^····\n(.*?)^····$/gms
const SIGNS = { '␣': ' ', '⇥': '\t', '␍': '\r', '␂': '\ufeff', '∎\n': '' }

const typed = (text) => text.replace(/[␣⇥␍␂]|∎\n$/g, (sign) => SIGNS[sign])

/** Every fixture file, with its examples and the number of its lines that start, divide or end one. */
export function readFixtures() {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.txt'))
  return files.sort().map((file) => {
    const text = readFileSync(new URL(file, folder), 'utf8')
    const examples = Array.from(text.matchAll(EXAMPLE), (match) => {
      const [, view = 'ToHtml', settings = '{}', options = '{}', input, expected] = match
      return {
        place: `${file}:${text.slice(0, match.index).split('\n').length}`,
        view,
        settings: JSON.parse(settings),
        options: JSON.parse(options),
        input: typed(input),
        expected: typed(expected),
      }
    })
    return { file, examples, dividers: text.match(/^····/gm).length }
  })
}

const rangeOf = ({ start, end }) => `${start.line}:${start.column}-${end.line}:${end.column}`

function outline({ type, position, children = [], ...fields }, indent = '') {
  const shown = Object.keys(fields)
    .sort()
    .map((name) => `${name}=${JSON.stringify(fields[name])}`)
  return `${indent}${[type, rangeOf(position), ...shown].join(' ')}\n${outlineAll(children, `${indent}  `)}`
}

const outlineAll = (nodes, indent) => nodes.map((node) => outline(node, indent)).join('')

/** The document's own line shows only what a reader sets. */
function outlineDocument({ type, position, status, children }) {
  return outline({ type, position, children, ...(status && { status }) })
}

function errorOf(library, input, options) {
  try {
    library.parse(input, options)
    return 'none\n'
  } catch (error) {
    if (!(error instanceof library.MarkupError)) throw error
    return `${error.code} at ${error.position.start.line}:${error.position.start.column}\n`
  }
}

function markupOf(library, { wordPairs = [], tags = [] }) {
  const markup = new library.Markup()
  for (const pair of wordPairs) markup.addWordPair(...pair)
  for (const tag of tags) markup.addHtml(...tag)
  return markup
}

/** What `library` makes of an example. The library is an argument so that scripts/mutate.js can pass a changed one. */
export function outputOf(library, { view, settings, options: given, input }) {
  const options = given.markup ? { ...given, markup: markupOf(library, given.markup) } : given
  if (view === 'Tree') return outlineDocument(library.parse(input, options))
  if (view === 'Error') return errorOf(library, input, options)
  if (view === 'Tokens') return outlineAll(library.tokenize(input, options))
  const output = library.convert(input, new library[view](settings), options)
  return view.startsWith('ToHtml') ? `${output.replace(/^\n+|(?<=>\n)\n+/g, '').trimEnd()}\n` : output
}
