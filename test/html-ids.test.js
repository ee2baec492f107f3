import { convert, parse, ToHtml, ToTableOfContents } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { elementsOf } from './support/html.js'

function anchorsIn(text, options, format = 'markdown') {
  const attributes = elementsOf(convert(text, new ToHtml(options), { format })).flatMap(({ attrs }) => attrs)
  const values = (wanted) => attributes.filter(({ name }) => name === wanted).map(({ value }) => value)
  return { ids: values('id'), links: values('href') }
}

test('a footnote gives way to a heading of the same name, wherever that stands', () => {
  const text = 'a[^b] c[^b]\n\n# foottext 1\n\n# footmark 1\n\n[^b]: d'
  expect(anchorsIn(text, { pipe: true })).toEqual({
    ids: ['footmark-1-1', 'footmark-1-2', 'foottext-1', 'footmark-1', 'foottext-1-1'],
    links: ['#foottext-1-1', '#foottext-1-1', '#footmark-1-1'],
  })
  const contents = convert(text, new ToTableOfContents(), { format: 'markdown' })
  expect(contents.map(({ id }) => id)).toEqual(['foottext-1', 'footmark-1'])
})

test('so does a footnote made of two RDoc links', () => {
  const text = '= foottext 1\n\n{*1}[rdoc-label:foottext-1:footmark-1]\n\n{^1}[rdoc-label:footmark-1:foottext-1]'
  expect(anchorsIn(text, { pipe: true }, 'rdoc')).toEqual({
    ids: ['foottext-1', 'footmark-1', 'foottext-1-1'],
    links: ['#foottext-1-1', '#footmark-1'],
  })
})

test("idPrefix goes before a document's own ids, and only the links to those follow", () => {
  const text = '[a](#caf%C3%A9) <a href="#label-Caf-C3-A9">b</a> [c](#other)[^d]\n\n# Café\n\n[^d]: e'
  expect(anchorsIn(text, { idPrefix: 'p' })).toEqual({
    ids: ['p-footmark-1', 'p-label-Caf-C3-A9', 'p-café', 'p-foottext-1'],
    links: ['#p-café', '#p-label-Caf-C3-A9', '#other', '#p-foottext-1', '#p-café', '#p-footmark-1'],
  })
})

test('a prefix is text', () => {
  const prefix = '"><script>'
  const { ids } = anchorsIn('# a[^b]\n\n[^b]: c', { idPrefix: prefix })
  expect(ids).toEqual(['label-a', 'a', 'footmark-1', 'foottext-1'].map((id) => `${prefix}-${id}`))
})

test.each([
  ['plain', '', {}],
  ['with a prefix', '', { idPrefix: 'p' }],
  ['with a footnote', '{*1}[rdoc-label:foottext-1:footmark-1]\n\n', {}],
])('a text that is long enough to be rendered in batches gives what its tree does: %s', (_, start, options) => {
  const text = `${start}{end}[#footmark-1]\n\n${'= A\n\n"b" +c+, and some words more\n\n* d\n\n'.repeat(6000)}= Footmark 1`
  expect(convert(text, new ToHtml(options))).toBe(convert(parse(text), new ToHtml(options)))
})
