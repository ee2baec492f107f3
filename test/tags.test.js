// YARD's tags in a single text: how they are read and shown.
import * as lib from 'rdoc-markup'
import { rdocParse, rdocRehype } from 'rdoc-markup/unified'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { formatters } from './hostile/pipelines.js'
import { unsafeParts } from './support/html.js'
import { flat } from './support/project.js'

const { convert, parse, ToHtml, ToText } = lib
const TAGS = { tags: true }
const textOf = (node) => node.value ?? node.children.map(textOf).join('')
const summary = ({ type, position, children, typeNames, ...head }) => ({
  ...head,
  text: children.map(textOf).join('|'),
})
const shown = (text, options) => convert(text, new ToText({ width: 200 }), { ...TAGS, ...options })
const html = (text, options) => convert(text, new ToHtml(), { ...TAGS, ...options }).trim()

describe('the head of a tag', () => {
  // biome-ignore format: one line for each example
  test.for([
    ['@param a [A, nil] text', { tag: 'param', name: 'a', types: ['A', 'nil'], text: 'text' }],
    ['@param [A] a - text', { tag: 'param', name: 'a', types: ['A'], text: 'text' }],
    ['@param a text\n  and more', { tag: 'param', name: 'a', text: 'text and more' }],
    ['@return [Array<A, B>, Hash{A => B}, #<<]', { tag: 'return', types: ['Array<A, B>', 'Hash{A => B}', '#<<'], text: '' }],
    ['@return [A,\n  B] text', { tag: 'return', types: ['A', 'B'], text: 'text' }],
    ['@option opts [Integer] :count (1) text', { tag: 'option', name: 'opts', key: ':count', types: ['Integer'], default: '1', text: 'text' }],
    ['@option opts :count [Integer] text', { tag: 'option', name: 'opts', key: ':count', types: ['Integer'], text: 'text' }],
    ['@yield [a, b] text', { tag: 'yield', types: ['a', 'b'], text: 'text' }],
    ['@example A title\n  a\n\n    *b*', { tag: 'example', name: 'A title', text: 'a\n\n  *b*' }],
    ['@see https://example.org text', { tag: 'see', name: 'https://example.org', text: 'text' }],
    ['@param (see #add)', { tag: 'param', from: '#add', text: '' }],
    ['(see #add)', { tag: '!copy', from: '#add', text: '' }],
    ['@attribute [r] a', { tag: '!attribute', name: 'a', types: ['r'], text: '' }],
  ])('%j', ([text, expected]) => expect(parse(text, TAGS).children.map(summary)).toEqual([expected]))

  test('has a node for each name among its types, with the place where it is typed', () => {
    const text = '@return [Array<Shop::Cart>,\n  Hash{A => nil}, #to_s]'
    const typed = ({ position: { start, end } }) => text.slice(start.offset, end.offset)
    const [{ typeNames }] = parse(text, TAGS).children
    expect(typeNames.map(({ value }) => value)).toEqual(['Array', 'Shop::Cart', 'Hash', 'A'])
    expect(typeNames.map(typed)).toEqual(['Array', 'Shop::Cart', 'Hash', 'A'])
  })
})

test('without the option a tag is text', () => {
  expect(convert('@return [A] {B}', new ToHtml())).toBe('\n<p>@return [A] {B}</p>\n')
})

test('a body goes on across blank lines, and text at the margin is description again', () => {
  const { children } = parse('# One.\n# @note a\n#\n#   b\n# Two.\n', { ...TAGS, comment: 'ruby' })
  expect(children.map(textOf)).toEqual(['One.', 'ab', 'Two.'])
  expect(children[1].position).toMatchObject({ start: { line: 2, column: 3 }, end: { line: 4, column: 6 } })
})

test('an overload holds a comment of its own', () => {
  const [{ name, children }] = parse('@overload add(a)\n  Adds.\n  @param a [A] b', TAGS).children
  expect([name, children.map(({ type }) => type)]).toEqual(['add(a)', ['paragraph', 'tag']])
})

test("a tag's text is in the comment's markup, and sees its link definitions", () => {
  expect(html('@note +a+')).toContain('<code>a</code>')
  const markdown = html('[b]: https://example.org\n\n@note `a b` [c][b]', { format: 'markdown' })
  expect(markdown).toContain('<code>a b</code> <a href="https://example.org">c</a>')
})

test.for(['@items are\n  kept', '@param [Array<A a', '```\n@return [A]\n```'])('%j stays text', (text) => {
  expect(parse(text, TAGS).children.map(({ type }) => type)).not.toContain('tag')
  expect(html(text)).toBe(convert(text, new ToHtml()).trim())
})

test('a row of tildes hides no tags, and an example no lines', () => {
  expect(shown('A\n~~~\n\n@return [B]')).toContain('Returns')
  expect(shown('# @example\n#   :nodoc: a\n', { comment: 'ruby' })).toContain(':nodoc: a')
})

test('tags are shown in a fixed order, with notices on top', () => {
  const text = 'Adds.\n@see Cart\n@example Once\n  add 1\n@raise [E] if full\n@return [Cart]\n@yield [a] each\n'
  expect(
    shown(`${text}@option o [A] :k (1) v\n@param o [Hash] how\n@param p\n@note Slow.\n@deprecated`),
  ).toBe(`│ Deprecated.

│ Note: Slow.

Adds.

Parameters
    ◦ o (Hash) — how
    ◦ p

Options
    :k (A, default 1) — v

Yields
    |a| — each

Returns
    Cart

Raises
    E — if full

Examples
    Once

      add 1

See also
    Cart
`)
})

test('every formatter takes a tree with tags, and one that knows none shows their text', () => {
  const document = JSON.parse(JSON.stringify(parse('@param item [Item] the thing', TAGS)))
  for (const name of ['ToHtml', 'ToHtmlSnippet', 'ToAnsi', 'ToText', 'ToRdoc', 'ToMarkdown'])
    expect(convert(document, formatters[name]())).toMatch(/item.*Item.*the thing/s)
  class Shouting extends ToText {
    tag = 'a field of its own'
    text(node) {
      return super.text({ ...node, value: node.value.toUpperCase() })
    }
  }
  expect(convert(document, new Shouting())).toContain('THE THING')
})

test('names and types stay text in every output', () => {
  const text = '@param *a*<b> [<img src=x onerror=f>, *b*, \x1b[2J]] c\n@see javascript:f\n{file:javascript:f}'
  expect(unsafeParts(html(text))).toEqual([])
  expect(html(text)).not.toMatch(/<b>|<strong>|<img/)
  expect(shown(text)).not.toContain('\x1b')
  for (const [format, Writer] of [
    ['markdown', lib.ToMarkdown],
    ['rdoc', lib.ToRdoc],
  ]) {
    const written = convert('@return [Array<b>, *a*] c', new Writer(), TAGS)
    expect(convert(written, new ToText(), { format })).toContain('Array<b>, *a*')
  }
})

describe.each(['rdoc', 'markdown'])('braces in %s', (format) => {
  const store = lib.Store.fromJSON({
    modules: [
      { name: 'Cart', constants: ['LIMIT'], methods: [{ name: 'add' }, { name: 'new', singleton: true }] },
      { name: 'Cart::Line' },
    ],
  })
  const linked = (text) =>
    convert(text, new lib.ToHtmlCrossref({ store, context: 'Cart::Line', fromPath: '' }), { ...TAGS, format })
      .trim()
      .slice(3, -4)

  // biome-ignore format: one line for each example
  test.for([
    ['{Cart#add}', '<a href="Cart.html#method-i-add"><code>Cart#add</code></a>'],
    ['{#add the *way*}', `<a href="Cart.html#method-i-add">the ${format === 'rdoc' ? '<strong>way</strong>' : '<em>way</em>'}</a>`],
    ['{LIMIT}', '<a href="Cart.html#LIMIT"><code>LIMIT</code></a>'],
    ['{Cart#initialize it}', '<a href="Cart.html#method-c-new">it</a>'],
    ['{add}', '<a href="Cart.html#method-i-add"><code>add</code></a>'],
    ['{https://example.org/a}', '<a href="https://example.org/a">https://example.org/a</a>'],
    ['{https://example.org a b}', '<a href="https://example.org">a b</a>'],
    ['{www.example.org a}', '{<a href="http://www.example.org">www.example.org</a> a}'],
    ['{Gone} {Gone#a b}', '<code>Gone</code> b'],
    ['{id} {a: 1} {K => V} \\{Gone} {one or two}', '{id} {a: 1} {K =&gt; V} {Gone} {one or two}'],
    ['{Gone}[https://example.org]', '<a href="https://example.org">Gone</a>'],
  ])('%s', ([text, expected]) => expect(linked(text)).toBe(expected))

  test('are no link in code, and a link knows its place', () => {
    const [{ children }] = parse(`${format === 'rdoc' ? '<tt>{A}</tt>' : '`{A}`'} a\n{B c} d`, {
      ...TAGS,
      format,
    }).children
    expect(children.map(({ type }) => type)).toEqual(['code', 'text', 'link', 'text'])
    expect(children[2].position).toMatchObject({ start: { line: 2, column: 1 }, end: { line: 2, column: 6 } })
  })

  test.for(['a {B&Tab;c<br>} {D e}', '{#a b:www.example.org}c'])('the label in %j lies inside its link', (text) => {
    const link = parse(text, { ...TAGS, format }).children[0].children.find(({ braced }) => braced)
    for (const { position } of link.children) {
      expect(position.start.offset).toBeGreaterThanOrEqual(link.position.start.offset)
      expect(position.end.offset).toBeLessThanOrEqual(link.position.end.offset)
    }
  })

  test.for([
    ['{A\tlabel}', ['label']],
    ['{A\n  label}', ['label']],
    format === 'rdoc' ? ['{A <tt>}</tt> b}', ['<tt>}</tt>', ' b']] : ['{A _}_ b}', ['_}_', ' b']],
  ])('the label of %j knows its place', ([text, parts]) => {
    const [link] = parse(`* ${text}`, { ...TAGS, format }).children[0].children[0].children[0].children
    const typed = ({ position: { start, end } }) => `* ${text}`.slice(start.offset, end.offset)
    expect([link, ...link.children].map(typed)).toEqual([text, ...parts])
  })
})

test('the unified plugins read tags', () => {
  const processor = unified().use(rdocParse, TAGS).use(rdocRehype).use(rehypeStringify)
  expect(String(processor.processSync('@return [A] b'))).toMatch(/rdoc-tags.*Returns.*A — b/s)
})

describe('YARD', () => {
  test('the rarer tags have their places', () => {
    const tags = '@since 1\n@version 2\n@author Me\n@api beta\n@return [R]\n@yieldreturn [Y]\n@yieldparam p [P]\n'
    expect(flat(convert(`Text.\n${tags}@abstract\n@todo Do.\n@private`, new ToText(), { tags: true }))).toMatch(
      /^(?=.*Abstract.*Text)(?=.*Do\..*Text)(?=.*Private.*Text).*Text.*P.*Y.*Returns R(?=.*1)(?=.*2)(?=.*Me)(?=.*beta)/,
    )
    expect(convert('@deprecated', new ToHtml(), { tags: true })).toContain('rdoc-deprecated')
  })
})
