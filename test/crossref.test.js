import { convert, Store, ToAnsi, ToBs, ToHtmlCrossref, ToMarkdown, ToText } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'

const member = (name, singleton = false) => ({ name, singleton })
const module = (name, rest) => ({
  name,
  kind: 'class',
  includes: [],
  constants: [],
  methods: [],
  attributes: [],
  ...rest,
})
const data = {
  modules: [
    module('Shop', { kind: 'module', constants: ['Basket'], aliases: [{ name: 'Basket', target: 'Shop::Cart' }] }),
    module('Shop::Cart', {
      superclass: 'Shop::Base',
      includes: ['First', 'Last'],
      constants: ['LIMIT'],
      sections: ['Discount Rules'],
      extends: ['Finder'],
      attributes: [member('item_count')],
      methods: [member('open'), member('open', true), member('empty?'), member('-'), member('<<'), member('add_item')],
    }),
    module('Shop::Base', { superclass: 'Shop::Cart', constants: ['SIZE'], methods: [member('save'), member('each')] }),
    module('First', { methods: [member('each')] }),
    module('Last', { methods: [member('each')] }),
  ],
  pages: ['doc/guide.rdoc', 'README.md', 'v1.2/notes.md', 'javascript:C#.md'],
  mainPage: 'README.md',
}
const store = Store.fromJSON(data)
const html = (text, options) =>
  convert(text, new ToHtmlCrossref({ store, context: 'Shop::Cart', ...options }))
    .trim()
    .slice(3, -4)

test.each([
  ['Base', 'Base.html', 'Base'],
  ['::Shop', '../Shop.html', '::Shop'],
  ['LIMIT', 'Cart.html#LIMIT', 'LIMIT'],
  ['item_count', 'Cart.html#attribute-i-item_count', 'item_count'],
  ['#empty?', 'Cart.html#method-i-empty-3F', 'empty?'],
  ['#-', 'Cart.html#method-i-2D', '-'],
  ['Cart#<<', 'Cart.html#method-i-3C-3C', 'Cart#&lt;&lt;'],
  ['Cart.open(a)', 'Cart.html#method-c-open', 'Cart.open(a)'],
  ['Cart#open', 'Cart.html#method-i-open', 'Cart#open'],
  ['#save', 'Base.html#method-i-save', 'save'],
  ['#each', '../Last.html#method-i-each', 'each'],
  ['+add_item+', 'Cart.html#method-i-add_item', 'add_item'],
  ['#item_count=', 'Cart.html#attribute-i-item_count', 'item_count='],
  ['+item_count=+', 'Cart.html#attribute-i-item_count', 'item_count='],
  ['Cart::SIZE', 'Base.html#SIZE', 'Cart::SIZE'],
  ['Basket', 'Cart.html', 'Basket'],
  ['Shop::Basket#save', 'Base.html#method-i-save', 'Shop::Basket#save'],
  ['#open(*names, **options)', 'Cart.html#method-i-open', 'open(*names, **options)'],
  ['{Base}[rdoc-ref:Base]', 'Base.html', 'Base'],
  ['rdoc-ref:open', 'Cart.html#method-i-open', 'open'],
])('%s links to %s', (text, url, label) => expect(html(text)).toBe(`<a href="${url}"><code>${label}</code></a>`))

test('pages and headings', () => {
  expect(html('guide.rdoc {a}[rdoc-ref:guide@First+Steps]')).toBe(
    '<a href="../doc/guide_rdoc.html">guide.rdoc</a> <a href="../doc/guide_rdoc.html#first-steps">a</a>',
  )
  expect(html('Cart@Two+Words')).toBe(
    '<a href="Cart.html#class-shop-cart-two-words">Two Words at <code>Cart</code></a>',
  )
})

test.each([
  ['a section, before a heading', 'Cart@Discount+Rules', 'Cart.html#discount-rules'],
  ['a heading of a method', '#open@Ruby+3.1+Größen', 'Cart.html#method-i-open-ruby-31-größen'],
  ['the main page', 'README.md@Install', '../index.html#install'],
  ['a page in a folder with a dot', 'notes.md', '../v1_2/notes_md.html'],
  ['a page whose name looks like a URL', 'rdoc-ref:javascript:C#.md', '../javascript%3AC%23_md.html'],
])('the address of %s', (_, text, url) => expect(decodeURI(html(text))).toContain(`<a href="${url}">`))

test('what is not linked', () => {
  expect(html('Cart@example.com <tt>\\Cart</tt> <tt>\\A</tt>')).toBe(
    'Cart@example.com <code>Cart</code> <code>\\A</code>',
  )
  expect(html("open \\Cart *Cart* #missing constructor __proto__ {Cart}[x] a--b_c Cart's")).toBe(
    'open Cart <strong>Cart</strong> #missing constructor __proto__ <a href="x">Cart</a> a--b_c Cart’s',
  )
})

test('the options', () => {
  expect(html('#save', { showHash: true })).toContain('<code>#save</code>')
  expect(html('open', { hyperlinkAll: true })).toContain('#method-i-open')
  expect(html('Cart', { excludedWords: ['Cart'] })).toBe('Cart')
  expect(html('Cart', { baseUrl: 'https://example.org/api/' })).toContain('"https://example.org/api/Shop/Cart.html"')
})

test('an unresolved rdoc-ref leaves its label, and a warning', () => {
  const warnings = []
  expect(html('a {b}[rdoc-ref:Gone]', { onWarning: (warning) => warnings.push(warning) })).toBe('a b')
  expect(warnings).toMatchObject([{ code: 'unresolved-reference', position: { start: { column: 3 } } }])
})

test('Markdown and the terminal take the same store, and types in signatures link', () => {
  const options = { store, context: 'Shop', signatures: true }
  const comment = ['# See Cart#open now.\n#: () -> Cart', { comment: 'ruby' }]
  const render = (Formatter) => convert(comment[0], new Formatter(options), comment[1])
  expect(render(ToMarkdown)).toBe(
    '```rbs\n() -> Cart\n```\n\n[Cart](Shop/Cart.html)\n\nSee [`Cart#open`](Shop/Cart.html#method-i-open) now.\n',
  )
  expect(render(ToText)).toBe('  () -> Cart (Shop/Cart.html)\n\nSee Cart#open (Shop/Cart.html#method-i-open) now.\n')
  expect(render(ToHtmlCrossref)).toContain('<pre class="rbs">() -&gt; <a href="Shop/Cart.html">Cart</a></pre>')
})

test('a resolver of your own stands in for a Store, and its URLs are checked too', () => {
  const resolver = { resolve: (name) => ({ kind: 'class', name, url: name === 'Bad' ? 'javascript:f()' : `/${name}` }) }
  expect(html('Good Bad', { store: resolver })).toBe('<a href="/Good"><code>Good</code></a> <code>Bad</code>')
})

test('a Store gives its JSON back, and names what is wrong with other JSON', () => {
  expect(JSON.parse(JSON.stringify(store))).toEqual(data)
  expect(() => Store.fromJSON({ modules: [{ name: 'A', methods: [{}] }] })).toThrow(
    'modules[0].methods[0].name must be a string',
  )
})

test('a heading after @ may hold other alphabets and dots, or be one of the same class', async () => {
  const comment = ['Ωμέγα', 'Шаг', 'Ruby 1.2.3', 'Step-2A', 'Usage'].map((title) => `# == ${title}\n`).join('')
  const store = await readProject(['.'], { root: folderWith({ 'a.rb': `${comment}class Cart; end` }) })
  const text = 'Cart@Ωμέγα Cart@Шаг Cart@Ruby+1.2.3 Cart@Step-2A {a}[rdoc-ref:@Usage]'
  const linked = decodeURI(convert(text, new ToHtmlCrossref({ store, context: 'Cart' })))
  expect(linked.match(/(?<=#class-cart-)[^"]+/g)).toEqual(['ωμέγα', 'шаг', 'ruby-123', 'step-2a', 'usage'])
})

test("spaces, #, %, : and ? in a page's name are percent-encoded", () => {
  const name = 'a b#c%d:e?f.md'
  expect(Store.fromJSON({ modules: [], pages: [name] }).resolve(name).url).toBe('a%20b%23c%25d%3Ae%3Ff_md.html')
})

describe('a link', () => {
  const store = Store.fromJSON({
    modules: [
      { name: 'Cart', methods: [{ name: 'new', singleton: true }, { name: 'add' }] },
      { name: 'Trolley', superclass: 'Cart' },
      { name: 'Object', constants: ['Basket'], aliases: [{ name: 'Basket', target: 'Cart' }] },
    ],
  })
  const options = { store, context: 'Trolley' }

  test.for([
    ['a (Cart)', 'Cart.html'],
    ['a=Cart', undefined],
    ['<tt>Cart or more</tt>', undefined],
    ['::new', 'Cart.html#method-c-new'],
    ['Trolley::new', 'Cart.html#method-c-new'],
    ['Cart.add', 'Cart.html#method-i-add'],
    ['Basket#add', 'Cart.html#method-i-add'],
  ])('in %j leads to %s', ([text, url]) => {
    expect(/href="(.*?)"/.exec(convert(text, new ToHtmlCrossref(options)))?.[1]).toBe(url)
  })

  test('is made by ToAnsi and ToBs too', () => {
    for (const Formatter of [ToAnsi, ToBs])
      expect(convert('#add', new Formatter({ ...options, baseUrl: 'https://e.org/' }))).toContain(
        'https://e.org/Cart.html#method-i-add',
      )
  })
})

test('a resolver of your own may know its sections and headings', () => {
  const store = {
    resolve: (name) => (name === 'Cart' ? { kind: 'class', name, url: 'cart/' } : undefined),
    sectionIds: () => new Set(['rules']),
    headingIds: () => new Set(['usage']),
  }
  const codes = []
  const html = new ToHtmlCrossref({ store, onWarning: ({ code }) => codes.push(code) })
  expect(convert('Cart@Rules Cart@Usage Cart@Gone', html).match(/cart\/[^"]*/g)).toEqual([
    'cart/#rules',
    'cart/#class-cart-usage',
    'cart/',
  ])
  expect(codes).toEqual(['missing-anchor'])
})
