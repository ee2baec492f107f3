import { convert, parse, ToTtOnly, tokenize } from 'rdoc-markup'
import { formatters, readers } from '../pipelines.js'

export { families } from '../families.js'

const writers = Object.fromEntries(
  Object.entries(formatters).map(([name, create]) => [name, (document) => convert(document, create())]),
)

export const pipelines = {
  ...Object.fromEntries(
    Object.entries(readers).map(([name, options]) => [
      name,
      { read: (text) => parse(text, { ...options, onWarning() {} }), writers },
    ]),
  ),
  // Positions and warnings cost more than parsing does, and would hide it. This formatter does next to nothing.
  'rdoc without positions': { read: (text) => convert(text, new ToTtOnly()) },
  // No nesting limit stops the tokenizer, so it shows the scanner on a line of any number of markers.
  tokenize: { read: tokenize },
}
