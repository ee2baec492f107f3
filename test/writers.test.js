// What ToRdoc and ToMarkdown write, and what they warn of.
import { convert, parse, ToMarkdown, ToRdoc } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { MARKDOWN } from './support/convert.js'

test('ToRdoc warns of the title of a link, and of a language other than Ruby', () => {
  const codes = []
  const onWarning = ({ code }) => codes.push(code)
  const written = ['[a](b "c")', '```c\na\n```', '```ruby\na\n```'].map((text) =>
    convert(text, new ToRdoc(), { ...MARKDOWN, onWarning }),
  )
  expect(written).toEqual(['{a}[b]\n', '  a\n', '  a\n'])
  expect(codes).toEqual(['no-rdoc-syntax', 'no-rdoc-syntax'])
})

test('ToMarkdown follows fromPath and unsafe, numbers letters, keeps badges, and wraps no table or code', () => {
  const written = (text, options, reading) => convert(text, new ToMarkdown(options), reading).trim()
  expect(written('a[link:b/c.html]', { fromPath: 'b/d.md' })).toBe('[a](c.html)')
  expect(written('a[javascript:b]', { unsafe: true })).toBe('[a](javascript:b)')
  expect(written('a. b')).toBe('1. b')
  expect(written('{rdoc-image:a.svg:CI}[b]')).toBe('[![CI](a.svg)](b)')
  expect(written('{<img src="a.svg" alt="CI">}[b]', {}, { lenient: true })).toBe('[![CI](a.svg)](b)')
  for (const text of ['| a b c |\n| ----- |', '```\na b c\n```', 'a<b title="c d">'])
    expect(written(text, { width: 1 }, MARKDOWN)).toBe(text)
})

test('ToMarkdown warns of a reference that it cannot link', () => {
  const warnings = []
  expect(new ToMarkdown({ onWarning: ({ message }) => warnings.push(message) }).convert('a[rdoc-ref:Cart]')).toBe('a\n')
  expect(warnings).toEqual([expect.stringContaining('Cart')])
})

test('ToRdoc escapes a directive in a comment, and in a Document on request', () => {
  expect(convert('# \\:nodoc:', new ToRdoc(), { comment: 'ruby' })).toBe('\\:nodoc:\n')
  expect(new ToRdoc().convert(parse(':nodoc:'))).toBe(':nodoc:\n')
  expect(new ToRdoc({ directives: true }).convert(parse(':nodoc:'))).toBe('\\:nodoc:\n')
})

test('RDoc leaves out the scripts of raw HTML', () => {
  expect(convert('<div>a<script>b()</script></div>', new ToRdoc(), MARKDOWN)).toBe('a\n')
})

test('italic text gets a tag where its marks would not count', () => {
  expect(new ToMarkdown().convert('の<em>「本」</em>を')).toBe('の<em>「本」</em>を\n')
})

test('ToMarkdown leaves out an image with an unsafe URL', () => {
  expect(convert('![a](data:b)', new ToMarkdown(), MARKDOWN)).toBe('a\n')
})

test('ToMarkdown without a store reports a reference', () => {
  const codes = []
  convert('{a}[rdoc-ref:Cart]', new ToMarkdown({ onWarning: ({ code }) => codes.push(code) }))
  expect(codes).toEqual(['unresolved-reference'])
})
