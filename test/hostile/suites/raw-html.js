import { convert, ToHtml, ToText } from 'rdoc-markup'

const repeated = (piece) => (size) => piece.repeat(size / piece.length)

export const families = {
  'open elements and stray end tags': (size) => repeated('<div>')(size / 2) + repeated('</b>')(size / 2),
  'overlapping styles': repeated('<b><i><em></b>'),
  'items without end tags': repeated('<ul><li>a<li>'),
  'tables in cells': repeated('<table><td>'),
  'unclosed quotes': repeated(`<a '"`),
  'unclosed links': repeated('<a href=a>b'),
  'unclosed scripts': repeated('<script>'),
  'unfinished entities': repeated('&a&#1'),
}

// The tree is made directly, so that the time is that of the raw HTML and not of the Markdown reader.
const documentOf = (value) => ({
  type: 'document',
  children: [{ type: 'htmlBlock', value }],
  directives: [],
  signatures: [],
})

export const pipelines = {
  filtered: { read: (text) => convert(documentOf(text), new ToHtml()) },
  'as text': { read: (text) => convert(documentOf(text), new ToText()) },
}
