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

/** A comment of one paragraph. */
export const saying = (text) => comment(paragraph(text))

export function methodFile(name, documentation, fields = {}) {
  const { callSeq = null, block = null, aliases = [], parameters = '(item)', aliasFor = null, appended = [] } = fields
  const { visibility = 'public', callsSuper = false, section = null } = fields
  const names = [name, `Shop::Cart#${name}`, false, symbol(visibility)]
  const call = [callSeq, block, aliases.map((alias) => [alias, comment()]), parameters]
  const place = ['a.rb', callsSuper, 'Shop::Cart', null, section]
  return dump(record('AnyMethod', [3, ...names, documentation, ...call, ...place, aliasFor, ...appended]))
}

export function attributeFile(name, access, documentation, type = null) {
  const place = ['a.rb', 'Shop::Cart', null, null]
  return dump(
    record('Attr', [4, name, `Shop::Cart#${name}`, access, symbol('public'), documentation, false, ...place, type]),
  )
}

export const constant = (name, documentation, aliasFor = null) =>
  record('Constant', [0, name, name, symbol('public'), aliasFor, documentation])

/** `includes` and `sections` hold pairs of a name and its comment. */
export function moduleFile(kind, name, documentation, fields = {}) {
  const {
    superclass = null,
    includes = [],
    extended = [],
    constants = [],
    methods = [],
    attributes = [],
    sections = [],
  } = fields
  return dump(
    record(kind, [
      3,
      name.split('::').at(-1),
      name,
      superclass,
      documentation,
      attributes.map((attribute) => [attribute, 'RW', symbol('public'), false, 'a.rb']),
      constants,
      includes.map(([included, text]) => [included, text ?? comment(), 'a.rb']),
      [['instance', [[symbol('public'), methods.map((method) => [method, 'a.rb'])]]]],
      extended.map((module) => [module, comment(), 'a.rb']),
      [[null, comment()], ...sections].map((section) => record('Context::Section', [0, ...section])),
      ['a.rb'],
      null,
      null,
    ]),
  )
}

export const pageFile = (name, documentation) => dump(record('TopLevel', [0, name, null, documentation]))
export const indexFile = (fields) => dump(keyed(fields))

/** The files of a store in `folder`, whose classes and pages all have the same `text`. */
export function storeIn(folder, text, { classes = {}, pages = [] }) {
  const methods = Object.entries(classes).map(([name, fields]) => [name, fields.methods ?? []])
  const files = [
    ['cache.ri', indexFile({ modules: Object.keys(classes), pages, instance_methods: Object.fromEntries(methods) })],
    ...Object.entries(classes).map(([name, fields]) => [
      `${name}/cdesc-${name}.ri`,
      moduleFile('NormalClass', name, saying(text), fields),
    ]),
    ...methods.flatMap(([owner, names]) =>
      names.map((name) => [`${owner}/${name}-i.ri`, methodFile(name, saying(text))]),
    ),
    ...pages.map((page) => [`page-${page.replace('.', '_')}.ri`, pageFile(page, saying(text))]),
  ]
  return Object.fromEntries(files.map(([path, content]) => [`${folder}/${path}`, content]))
}

export function riFiles() {
  const methods = ['add', '<<', 'empty?']
  const list = markup('List', {
    type: symbol('NOTE'),
    items: [markup('ListItem', { label: ['+size+'], parts: [paragraph('How many.')] })],
  })
  const oldHeading = new RubyStruct(symbol('RDoc::Markup::Heading'), keyed({ level: 2, text: 'Old' }))
  const limit = constant('LIMIT', saying('The most items.'))
  return {
    'cache.ri': indexFile({
      modules: ['Shop', 'Shop::Cart'],
      pages: ['doc/guide.rdoc'],
      instance_methods: { 'Shop::Cart': methods },
    }),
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
      { callSeq: 'add(item) -> self\n', aliases: ['<<'] },
    ),
    'Shop/Cart/%3c%3c-i.ri': methodFile('<<', comment(), { aliasFor: ['Shop::Cart', false, 'add'] }),
    'Shop/Cart/empty%3f-i.ri': methodFile('empty?', saying('Tells.'), { appended: [['() -> bool'], 'a later field'] }),
    'doc/page-guide_rdoc.ri': pageFile(
      'doc/guide.rdoc',
      comment(oldHeading, markup('Heading', { level: 3, text: '_New_' })),
    ),
  }
}
