import fc from 'fast-check'
import { convert, parse, ToHtml, ToMarkdown } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { check } from './arbitraries.js'

const WORDS = [
  'a',
  'Word',
  'b_c',
  ' ',
  ' ',
  ' ',
  ' ',
  ' ',
  ' ',
  ' ',
  '  ',
  '-',
  '--',
  '+',
  '#',
  '1.',
  '2)',
  '>',
  '=',
  ':',
  '|',
]
const MARKS = [...'*_`~\\![]()<&@.{}^', ':-', ':nodoc:', '```', 'www.', 'amp;', 'link:']
const MARKUP = [
  ...['**d e**', '*f*', '`g  h`', '[i j](k "l m")', '![n o](p)', '<kbd title="q > r">', '<div>', "<http://s't>"],
  ...['[^u]', '\\\n', '\n', '\n\n- ', '\n\n> ', '\n\n[^u]: '],
]
const textOf = (...lists) =>
  fc.array(fc.constantFrom(...lists.flat()), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))

/** The HTML, with each gap between words as one space. */
const meaningOf = (markdown) =>
  convert(markdown, new ToHtml({ unsafe: true }), { format: 'markdown', directives: true })
    .split(/(<code>.*?<\/code>|"[^"]*")/)
    .map((part, index) => (index % 2 ? part : part.replace(/\s+/g, ' ')))
    .join('')

test('wrapping never changes what Markdown means', () => {
  check([textOf(WORDS, MARKS, MARKUP), fc.integer({ min: 1, max: 20 })], (text, width) => {
    const document = parse(text, { format: 'markdown' })
    expect(meaningOf(convert(document, new ToMarkdown({ width })))).toBe(meaningOf(convert(document, new ToMarkdown())))
  })
})

test('any text beside code and styles reads back as it was', () => {
  const words = textOf(
    WORDS,
    WORDS,
    MARKS.filter((mark) => !/www|@/.test(mark)),
  )
    .map((text) => text.slice(0, 8).trim())
    .filter((text) => text !== '')
  const text = (value) => ({ type: 'text', value })
  const span = fc.oneof(
    words.map((value) => ({ type: 'code', value })),
    fc.record({ type: fc.constantFrom('strong', 'emphasis'), children: words.map((value) => [text(value)]) }),
  )
  const html = (input, options) => convert(input, new ToHtml({ typography: false }), options)
  check(
    [words, fc.constantFrom('', ' '), span, fc.constantFrom('', ' '), words],
    (first, gap, node, gapAfter, last) => {
      const paragraph = { type: 'paragraph', children: [text(first + gap), node, text(gapAfter + last)] }
      const document = { ...parse(''), children: [paragraph] }
      expect(html(convert(document, new ToMarkdown()), { format: 'markdown' })).toBe(html(document))
    },
  )
})
