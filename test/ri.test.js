import { symlinkSync, unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { dump } from '@hyrious/marshal'
import fc from 'fast-check'
import { convert, MarkupError, Store, ToHtmlCrossref, ToRdoc } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import {
  attributeFile,
  comment,
  constant,
  indexFile,
  markup,
  methodFile,
  moduleFile,
  riFiles,
  saying,
} from './support/ri.js'

const open = (changes) => loadRi(folderWith({ ...riFiles(), ...changes }))

test.each([
  ['Shop::Cart', 'Holds *items*; see #add.\n\n+size+:: How many.\n'],
  ['Shop::Cart::LIMIT', 'The most items.\n'],
  ['Shop::Cart#add', '  add(item) -> self\n\nAdds +item+.\n\n  cart.add(1)\n'],
  ['Shop::Cart.<<', '  add(item) -> self\n\nAdds +item+.\n\n  cart.add(1)\n'],
  ['Shop::Cart#empty?', '  empty?(item)\n\n  () -> bool\n\nTells.\n'],
  ['doc/guide.rdoc', '== Old\n\n=== _New_\n'],
])('the entry for %s', (name, rdoc) => {
  expect(convert(open().lookup(name).document, new ToRdoc({ signatures: true }))).toBe(rdoc)
})

test('it is a Store, which can be saved as JSON', () => {
  const ri = open()
  const { document, context } = ri.lookup('Shop::Cart')
  for (const store of [ri, Store.fromJSON(JSON.stringify(ri))]) {
    expect(convert(document, new ToHtmlCrossref({ store, context }))).toContain('<a href="Cart.html#method-i-add">')
  }
})

test('a damaged, unknown or endless file is an error that names it, once it is needed', () => {
  const endless = comment()
  endless[Symbol.for('@parts')].push(endless, endless)
  for (const content of [
    'not Marshal',
    dump([1]),
    methodFile('add', comment(markup('Surprise'))),
    methodFile('add', endless),
  ]) {
    const store = open({ 'Shop/Cart/add-i.ri': content })
    expect(store.lookup('Shop::Cart#empty?')).toBeDefined()
    expect(() => store.lookup('Shop::Cart#add')).toThrow(
      expect.objectContaining({ code: 'invalid-ri-file', message: expect.stringContaining('add-i.ri') }),
    )
  }
})

test('a file with any one byte changed gives an entry or a MarkupError', () => {
  const original = riFiles()['Shop/Cart/add-i.ri']
  const folder = folderWith(riFiles())
  const store = loadRi(folder)
  for (const [at, byte] of fc.sample(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { seed: 7, numRuns: 150 })) {
    writeFileSync(join(folder, 'Shop/Cart/add-i.ri'), original.with(at, byte))
    try {
      expect(convert(store.lookup('Shop::Cart#add').document, new ToRdoc())).toBeTypeOf('string')
    } catch (error) {
      expect(error).toBeInstanceOf(MarkupError)
    }
  }
})

test('neither a name nor a link leads outside the folder', () => {
  const files = Object.entries(riFiles()).map(([name, content]) => [`ri/${name}`, content])
  const folder = folderWith({
    ...Object.fromEntries(files),
    'page-out.ri': riFiles()['doc/page-guide_rdoc.ri'],
    'ri/cache.ri': dump({ [Symbol.for('modules')]: ['Shop'], [Symbol.for('pages')]: ['../out'] }),
  })
  unlinkSync(join(folder, 'ri/Shop/cdesc-Shop.ri'))
  symlinkSync(join(folder, 'page-out.ri'), join(folder, 'ri/Shop/cdesc-Shop.ri'))
  for (const name of ['../out', 'Shop'])
    expect(() => loadRi(join(folder, 'ri')).lookup(name)).toThrow('is not a file inside')
  expect(() => loadRi(folder)).toThrow('not an ri folder')
})

test.each([
  [{ parameters: '(kind, &block)', block: 'item, index' }, 'add(kind) { |item, index| ... }'],
  [{ parameters: '(&block)', block: '' }, 'add() { ... }'],
  [{ parameters: '(&block)' }, 'add(&block)'],
  [{ parameters: 'unit' }, 'add(unit)'],
  [{ parameters: null }, 'add'],
  [{ parameters: '(\n  a, # first\n  b = "#  x" # it\'s last\n)' }, 'add(a, b = "#  x")'],
  [{ callSeq: 'add { |x| } -> nil', block: 'y' }, 'add { |x| } -> nil'],
])('a method stored with %j is called as %s', (fields, value) => {
  const store = open({ 'Shop/Cart/add-i.ri': methodFile('add', comment(), fields) })
  expect(store.lookup('Shop::Cart#add').document.directives).toEqual([{ name: 'call-seq', value }])
})

test('entries have the fields of a project’s', () => {
  const store = open({
    'Shop/Cart/cdesc-Cart.ri': moduleFile('NormalClass', 'Shop::Cart', comment(), {
      methods: ['add', '<<'],
      // A writer beside a method of its name is not an entry of its own.
      attributes: ['owner', 'add'],
      constants: [constant('LIMIT', comment())],
    }),
    'Shop/Cart/add-i.ri': methodFile('add', comment(), {
      block: 'x',
      aliases: ['<<'],
      visibility: 'protected',
      section: 'Filling',
    }),
    'Shop/Cart/owner-i.ri': attributeFile('owner', 'R', saying('Who.'), 'String'),
  })
  expect(store.entries()).toMatchObject([
    { kind: 'module', name: 'Shop', file: 'a.rb' },
    { kind: 'class', name: 'Shop::Cart', url: 'Shop/Cart.html', context: 'Shop::Cart' },
    { kind: 'constant', name: 'Shop::Cart::LIMIT' },
    { kind: 'attribute', name: 'Shop::Cart#owner', access: 'read', document: { signatures: ['String'] } },
    {
      name: 'Shop::Cart#add',
      parameters: '(item)',
      yields: 'x',
      aliases: ['<<'],
      visibility: 'protected',
      section: 'Filling',
    },
    { name: 'Shop::Cart#<<', aliasOf: 'add', yields: 'x' },
    { kind: 'page', name: 'doc/guide.rdoc', context: undefined },
  ])
})

test('the main page, sections, extends and aliases of classes are read, and survive as JSON', () => {
  const ri = open({
    'cache.ri': indexFile({ modules: ['Shop', 'Shop::Cart'], pages: ['doc/guide.rdoc'], main: 'doc/guide.rdoc' }),
    'Shop/cdesc-Shop.ri': moduleFile('NormalModule', 'Shop', comment(), {
      constants: [constant('Basket', comment(), 'Shop::Cart')],
      sections: [['Opening Hours', comment()]],
      extended: ['Finder'],
    }),
  })
  for (const store of [ri, Store.fromJSON(JSON.stringify(ri))]) {
    const html = convert('guide.rdoc Shop@Opening+Hours Shop::Basket#add', new ToHtmlCrossref({ store }))
    expect(html.match(/(?<=href=")[^"]+/g)).toEqual([
      'index.html',
      'Shop.html#opening-hours',
      'Shop/Cart.html#method-i-add',
    ])
    expect(store.module('Shop').extends).toEqual(['Finder'])
  }
})

test('a reference to a heading that does not exist leads to its owner, with a warning', () => {
  const warnings = []
  const heading = markup('Heading', { level: 2, text: 'Step-2A' })
  const store = open({ 'Shop/Cart/cdesc-Cart.ri': moduleFile('NormalClass', 'Shop::Cart', comment(heading)) })
  const formatter = new ToHtmlCrossref({ store, context: 'Shop::Cart', onWarning: (warning) => warnings.push(warning) })
  const html = convert('Cart@Step-2A rdoc-ref:@Step-2A guide.rdoc@New {a}[rdoc-ref:Cart@Gone]', formatter)
  expect(html.match(/(?<=href=")[^"]+/g)).toEqual([
    'Cart.html#class-shop-cart-step-2a',
    '#class-shop-cart-step-2a',
    '../doc/guide_rdoc.html#new',
    'Cart.html',
  ])
  expect(warnings).toMatchObject([
    { code: 'missing-anchor', message: 'Shop::Cart has no heading "Gone"', position: { start: { column: 47 } } },
  ])
})

/** Marshal data from its bytes, written as characters. */
const marshal = (...parts) => Buffer.from(`\x04\x08${parts.join('')}`, 'latin1')
const sized = (text) => String.fromCharCode(text.length + 5) + text

test.each([
  ['EUC-JP', '\xc6\xfc', '\xcb\xdc', '日本'],
  ['Windows-31J', '\x93\xfa', '\x96\x7b', '日本'],
  ['CP932', '\x93\xfa', '\x96\x7b', '日本'],
  ['ISO-8859-1', 'caf', '\xe9', 'café'],
])('text in %s is read, although Ruby names an encoding only once', (encoding, first, second, text) => {
  const page = marshal(
    `U:${sized('RDoc::TopLevel')}[\x09i\x0000`,
    `o:${sized('RDoc::Markup::Verbatim')}\x06:${sized('@parts')}[\x07`,
    `I"${sized(first)}\x06:${sized('encoding')}"${sized(encoding)}`,
    // The fourth symbol, and the sixth object.
    `I"${sized(second)}\x06;\x08@\x0a`,
  )
  expect(open({ 'doc/page-guide_rdoc.ri': page }).lookup('guide').document.children).toEqual([
    { type: 'verbatim', value: text },
  ])
})

test('the file of a method is named by the codes that its characters have in the store’s encoding', () => {
  const cache = marshal(
    `{\x07:${sized('modules')}[\x06"${sized('Shop::Cart')}`,
    `:${sized('encoding')}Iu:${sized('Encoding')}${sized('EUC-JP')}\x06:\x06EF`,
  )
  const store = open({
    'cache.ri': cache,
    'Shop/Cart/cdesc-Cart.ri': moduleFile('NormalClass', 'Shop::Cart', comment(), { methods: ['日'] }),
    'Shop/Cart/%c6fc-i.ri': methodFile('日', comment()),
  })
  expect(store.lookup('Shop::Cart#日')).toMatchObject({ parameters: '(item)' })
})

test('a file that would unfold into a huge one, or is nested without end, is refused', () => {
  let doubled = comment()
  for (let level = 0; level < 40; level++) doubled = comment(doubled, doubled)
  for (const [content, reason] of [
    [methodFile('add', doubled), 'repeats its own parts too often'],
    [marshal('[\x06'.repeat(100_000)), 'nested too deeply'],
    [marshal('[\x04\xff\xff\xff\x3f'), 'ends too early'],
  ])
    expect(() => open({ 'Shop/Cart/add-i.ri': content }).lookup('Shop::Cart#add')).toThrow(reason)
})

test('a reference finds a heading in the description of a section', () => {
  const sections = [['Paying', comment(markup('Heading', { level: 3, text: 'By card' }))]]
  const store = open({ 'Shop/Cart/cdesc-Cart.ri': moduleFile('NormalClass', 'Shop::Cart', comment(), { sections }) })
  expect(convert('Shop::Cart@By+card', new ToHtmlCrossref({ store }))).toContain('Cart.html#class-shop-cart-by-card"')
})

test('the names of an ri folder come from its index alone', () => {
  const names = loadRi(folderWith({ 'cache.ri': riFiles()['cache.ri'] })).names()
  expect(names).toEqual(expect.arrayContaining(['Shop::Cart', 'Shop::Cart#add', 'doc/guide.rdoc']))
  expect(loadRi(folderWith(riFiles())).names()).not.toContain('Shop::Cart::LIMIT')
})
