// The options and defaults of the built-in formatters.
import * as lib from 'rdoc-markup'
import {
  convert,
  Markup,
  parse,
  Store,
  ToAnsi,
  ToBs,
  ToHtml,
  ToHtmlCrossref,
  ToHtmlSnippet,
  ToMarkdown,
  ToRdoc,
  ToText,
} from 'rdoc-markup'
import { expect, test } from 'vitest'
import { MARKDOWN } from './support/convert.js'

test('RDoc and terminal output keep the URL of a link, whatever its scheme', () => {
  for (const Formatter of [ToRdoc, ToText])
    expect(convert('{a}[javascript:x]', new Formatter())).toContain('javascript:x')
})

const formatters = { ...lib }

test("a formatter's own convert takes RDoc or a Document, and sends other formats to the function", () => {
  expect(new ToText().convert(parse('**a b**', MARKDOWN))).toBe('a b\n')
  for (const format of ['markdown', 'tomdoc', 'rd'])
    expect(() => new ToText().convert('a', { format })).toThrow('call convert or parse')
})

test.each(['ToHtml', 'ToHtmlCrossref', 'ToHtmlSnippet', 'ToAnsi', 'ToBs', 'ToText', 'ToRdoc', 'ToMarkdown'])(
  '%s takes handlers, tags and signatures',
  (name) => {
    const markup = new Markup().addRegexpHandling(/old/, 'word').addHtml('key', 'key')
    const store = Store.fromJSON({ modules: [] })
    const formatter = new formatters[name]({ markup, store, signatures: true, handlers: { word: () => 'new' } })
    const comment = '# :call-seq:\n#   add(a)\n#\n# old <key>q</key>\n#: () -> void'
    expect(convert(comment, formatter.addTag('key', '(', ')'), { comment: 'ruby' })).toMatch(
      /add\(a\).*void.*new \(q\)/s,
    )
  },
)

test('the defaults: 78 columns, a margin of 2, and a snippet of 100 characters or 3 paragraphs', () => {
  const full = `${'a'.repeat(76)} b`
  for (const Writer of [ToText, ToRdoc]) {
    expect(new Writer().convert(full)).toBe(`${full}\n`)
    expect(new Writer().convert(`a${full}`)).toContain('\nb')
  }
  expect(new ToMarkdown().convert(`${full} ${full}`)).toBe(`${full} ${full}\n`)
  expect(new ToAnsi().convert('a')).toBe('  a\n')
  expect(new ToAnsi({ margin: 0 }).convert(full)).toBe(`${full}\n`)
  expect(new ToAnsi({ margin: 0 }).convert(`a${full}`)).toContain('\nb')
  expect(new ToHtmlSnippet().convert('abcd '.repeat(30)).match(/abcd/g)).toHaveLength(20)
  expect(new ToHtmlSnippet().convert('a\n\n'.repeat(5)).match(/<p>/g)).toHaveLength(3)
})

test('pageLinks: false leaves a link to a file alone', () => {
  expect(new ToHtml({ pageLinks: false }).convert('a[b.md]')).toContain('href="b.md"')
})

test('text in samp and pre gets no typography', () => {
  for (const name of ['samp', 'pre'])
    expect(convert(`<${name}>a -- b</${name}>`, new ToHtml(), MARKDOWN)).toContain('a -- b')
})

test.each(Object.keys(lib).filter((name) => name.startsWith('To')))('%s takes markup and onWarning', (name) => {
  const codes = []
  const markup = new Markup().addHtml('zz', 'code')
  const store = Store.fromJSON({ modules: [] })
  const formatter = new formatters[name]({ markup, store, markpu: 1, onWarning: ({ code }) => codes.push(code) })
  const output = JSON.stringify(convert('= <zz>q</zz>', formatter))
  expect(output).toContain('q')
  expect(output).not.toContain('zz')
  expect(codes).toEqual(['unknown-option'])
})

test('only HTML has typography, and each of its formatters can leave it off', () => {
  const store = Store.fromJSON({ modules: [] })
  for (const Writer of [ToHtml, ToHtmlCrossref, ToHtmlSnippet]) {
    expect(new Writer({ store }).convert('a -- b ...')).toContain('a – b …')
    expect(new Writer({ store, typography: false }).convert('a -- b ...')).toContain('a -- b ...')
  }
  for (const Writer of [ToAnsi, ToBs, ToText, ToRdoc, ToMarkdown])
    expect(new Writer().convert('"a" -- b ...')).toContain('"a" -- b ...')
})

test.each(['ToAnsi', 'ToBs', 'ToText'])('%s takes a store, and sets code and links in columns', (name) => {
  const store = Store.fromJSON({ modules: [{ name: 'Cart' }] })
  expect(new formatters[name]({ store }).convert('A Cart')).toContain('Cart.html')
  const lines = (columns) => new formatters[name]({ columns }).convert('* +a+\n* b[#c]').trim().split('\n').length
  expect([lines(true), lines(false)]).toEqual([1, 2])
})
