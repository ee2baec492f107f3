// A small ri store, written the way that RDoc writes one.
import { dump, RubyObject, RubyStruct } from '@hyrious/marshal'

const symbol = Symbol.for
const keyed = (fields, prefix = '') =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [symbol(prefix + name), value]))

export const markup = (name, fields = {}) =>
  Object.assign(new RubyObject(symbol(`RDoc::Markup::${name}`)), keyed(fields, '@'))
export const record = (name, fields) => Object.assign(new RubyObject(symbol(`RDoc::${name}`)), { userMarshal: fields })
export const comment = (...parts) => markup('Document', { parts })
const paragraph = (...parts) => markup('Paragraph', { parts })

export function methodFile(name, documentation, callSeq = null, aliasFor = null, ...appended) {
  const fields = [
    3,
    name,
    `Shop::Cart#${name}`,
    false,
    symbol('public'),
    documentation,
    callSeq,
    null,
    [],
    '(item)',
    'a.rb',
    false,
    'Shop::Cart',
    null,
    null,
    aliasFor,
  ]
  return dump(record('AnyMethod', [...fields, ...appended]))
}

export function moduleFile(
  kind,
  name,
  documentation,
  { superclass = null, includes = [], constants = [], methods = [] } = {},
) {
  const instanceMethods = [['instance', [[symbol('public'), methods.map((method) => [method, 'a.rb'])]]]]
  return dump(
    record(kind, [
      3,
      name.split('::').at(-1),
      name,
      superclass,
      documentation,
      [],
      constants,
      includes.map((included) => [included, comment(), 'a.rb']),
      instanceMethods,
      [],
      [],
      [],
      null,
      null,
    ]),
  )
}

export function riFiles() {
  const methods = ['add', '<<', 'empty?']
  const list = markup('List', {
    type: symbol('NOTE'),
    items: [markup('ListItem', { label: ['+size+'], parts: [paragraph('How many.')] })],
  })
  const oldHeading = new RubyStruct(symbol('RDoc::Markup::Heading'), keyed({ level: 2, text: 'Old' }))
  const limit = record('Constant', [
    0,
    'LIMIT',
    'Shop::Cart::LIMIT',
    symbol('public'),
    null,
    comment(paragraph('The most items.')),
  ])
  return {
    'cache.ri': dump(
      keyed({
        modules: ['Shop', 'Shop::Cart'],
        pages: ['doc/guide.rdoc'],
        instance_methods: { 'Shop::Cart': methods },
      }),
    ),
    'Shop/cdesc-Shop.ri': moduleFile('NormalModule', 'Shop', comment()),
    'Shop/Cart/cdesc-Cart.ri': moduleFile(
      'NormalClass',
      'Shop::Cart',
      comment(comment(paragraph('Holds *items*;', 'see #add.'), markup('BlankLine'), list)),
      { constants: [limit], methods },
    ),
    'Shop/Cart/add-i.ri': methodFile(
      'add',
      comment(paragraph('Adds +item+.'), markup('Verbatim', { parts: ['cart.add(1)\n'], format: null })),
      'add(item) -> self\n',
    ),
    'Shop/Cart/%3c%3c-i.ri': methodFile('<<', comment(), null, ['Shop::Cart', false, 'add']),
    'Shop/Cart/empty%3f-i.ri': methodFile(
      'empty?',
      comment(paragraph('Tells.')),
      null,
      null,
      ['() -> bool'],
      'a later field',
    ),
    'doc/page-guide_rdoc.ri': dump(
      record('TopLevel', [
        0,
        'doc/guide.rdoc',
        null,
        comment(oldHeading, markup('Heading', { level: 3, text: '_New_' })),
      ]),
    ),
  }
}
