import { readdirSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { printed, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { CART_SOURCE } from './support/project.js'
import {
  attributeFile,
  comment,
  constant,
  indexFile,
  methodFile,
  moduleFile,
  pageFile,
  riFiles,
  saying,
  storeIn,
} from './support/ri.js'

const titlesIn = (text) => text.match(/^(?:#|From) .*/gm)

describe('in one store', () => {
  const lookUp = (context, name, changes) =>
    start(['--store', folderWith({ ...riFiles(), ...changes }, context), '--lookup', name, '--to', 'text'])

  test.concurrent('a bare method name gives the method, with its call-seq and aliases', async (context) => {
    expect((await lookUp(context, 'add')).stdout).toBe(
      '# Shop::Cart#add\n\n  add(item) -> self\n\nAdds item.\n\n  cart.add(1)\n\nAlso aliased as #<<.\n',
    )
  })

  test.concurrent('an alias of a class gives the constant, and then the class with all that it holds', async (context) => {
    const { stdout } = await lookUp(context, 'Shop::Basket', {
      'Shop/cdesc-Shop.ri': moduleFile('NormalModule', 'Shop', comment(), {
        constants: [constant('Basket', saying('Older.'), 'Shop::Cart')],
      }),
      'Shop/Cart/cdesc-Cart.ri': moduleFile('NormalClass', 'Shop::Cart', saying('See {the rules}[rdoc-ref:guide].'), {
        superclass: 'Base',
        sections: [['Discounts', saying('On Mondays.')]],
        includes: [['Comparable', saying('By price.')]],
        extended: ['Finder'],
        constants: [constant('LIMIT', saying('The most.')), constant('OTHER', comment())],
        attributes: ['owner'],
        methods: ['add', '<<'],
      }),
    })
    expect(stdout.replace(/─+/, '─').split('\n\n')).toEqual([
      ...['# Shop::Basket', '  Basket = Shop::Cart', 'Older.', '─'],
      ...['# Shop::Cart < Base', 'See the rules.'],
      ...['## Includes', 'Comparable\n    By price.', '## Extends', '  Finder'],
      ...['## Constants', 'LIMIT\n    The most.', '  OTHER', '## Attributes', '  #owner'],
      ...['## Instance methods', '  #<<  #add', '## Discounts', 'On Mondays.', '## See also', '  doc/guide.rdoc\n'],
    ])
  })

  const cart = {
    'Shop/Cart/cdesc-Cart.ri': moduleFile('NormalClass', 'Shop::Cart', comment(), {
      methods: ['order', 'order_all'],
      attributes: ['owner'],
    }),
    'Shop/Cart/owner-i.ri': attributeFile('owner', 'R', saying('Who.'), 'String'),
    'Shop/Cart/order-i.ri': methodFile('order', comment(), { visibility: 'protected', callsSuper: true }),
  }

  test.concurrent.for([
    ['Sh::Ca#ow', '# Shop::Cart#owner\n\n  attr_reader :owner\n\n  String\n\nWho.\n'],
    ['Cart.order', '# Shop::Cart#order\n\n  order(item)\n\nThis method is protected. Calls its superclass method.\n'],
    ['Shop::Cart#or', '# Names like Shop::Cart#or\n\n  Shop::Cart#order  Shop::Cart#order_all\n'],
    ['ruby:', '# Pages in ruby\n\n  doc/guide.rdoc\n'],
  ])('the start or end of a name, %s', async ([name, text], context) =>
    expect((await lookUp(context, name, cart)).stdout).toBe(text),
  )

  test.concurrent.for([
    ['Shop::Cart#abd', 'Did you mean Shop::Cart#add'],
    ['rake:guide.rdoc', 'Nothing is known about rake'],
  ])('%s is unknown', async ([name, message], context) => {
    expect(await lookUp(context, name)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })
})

describe('in the installed stores', () => {
  function lookUp(context, name, files, environment = () => ({})) {
    const home = folderWith(files, context)
    return start(['--lookup', name, '--to', 'text'], { cwd: home, env: { HOME: home, PATH: '', ...environment(home) } })
  }
  const kettle = { classes: { Kettle: {} } }
  const installed = {
    'opt/bin/ruby': '',
    ...storeIn('opt/share/ri/3.4.0/system', 'Of Ruby.', {
      classes: { Kettle: { methods: ['boil'] } },
      pages: ['README.md'],
    }),
    ...storeIn('opt/share/ri/3.4.0/site', 'Of the site.', kettle),
    ...storeIn('.rdoc', 'Of the home.', kettle),
    ...storeIn('gems/doc/tea-pot-1.9.0/ri', 'Old.', { ...kettle, pages: ['README.md'] }),
    ...storeIn('more/doc/tea-pot-1.10.0/ri', 'New.', {
      classes: { Kettle: {}, Urn: { superclass: 'Kettle' } },
      pages: ['README.md'],
    }),
    ...storeIn('opt/lib/ruby/gems/3.4.0/doc/cups-2.0-x86_64-linux/ri', 'Of cups.', kettle),
    'gems/doc/broken-1.0/ri/cache.ri': 'not Marshal',
  }
  const environment = (home) => ({
    PATH: join(home, 'opt/bin'),
    GEM_HOME: join(home, 'gems'),
    GEM_PATH: ['none', 'more'].map((name) => join(home, name)).join(delimiter),
  })

  test.concurrent('a class is shown from each store that documents it, and a damaged store stops no other', async (context) => {
    const { stdout, stderr, status } = await lookUp(context, 'Kettle', installed, environment)
    expect(stdout.match(/^(?:Of .*|Old|New)\./gm)).toEqual([
      'Of Ruby.',
      'Of the site.',
      'Of the home.',
      'New.',
      'Of cups.',
    ])
    expect(stdout).toContain('From the gem tea-pot-1.10.0')
    expect(stderr).toContain('cache.ri is damaged')
    expect(status).toBe(0)
  })

  test.concurrent('the RI variable gives folders, a format and a width, and the command’s own flags win', async (context) => {
    const cwd = folderWith({ ...installed, ...storeIn('own', 'Of a *folder* of my own.', kettle) }, context)
    const RI = '-T --all -d own --no-gems --no-site -f rdoc --width=16'
    const env = { HOME: cwd, ...environment(cwd), RI }
    const { stdout, stderr } = await start(['--lookup', 'Kettle'], { cwd, env })
    expect(stdout.match(/^(?:Of .*|New\.)/gm)).toEqual(['Of a *folder* of', 'Of Ruby.', 'Of the home.'])
    expect(stderr).toBe('')
    expect((await start(['--lookup', 'Kettle', '-t', 'text', '-w', '40'], { cwd, env })).stdout).toContain(
      'Of a folder of my own.',
    )
  })

  test.concurrent('a gem’s class inherits from Ruby’s', async (context) => {
    expect(titlesIn((await lookUp(context, 'Urn#boil', installed, environment)).stdout)).toEqual([
      '# Kettle#boil',
      'From Ruby',
    ])
  })

  test.concurrent('a page comes from the gem that is named', async (context) => {
    expect((await lookUp(context, 'tea-pot:readme', installed, environment)).stdout).toBe('New.\n')
  })

  test.concurrent.for([
    ['rbenv', '.rbenv/versions', '.ruby-version', 'ruby-3.2.1\n'],
    ['asdf', '.asdf/installs/ruby', '.tool-versions', 'nodejs 3.4.0\nruby 3.2.1\n'],
    ['mise', '.local/share/mise/installs/ruby', '.config/mise/config.toml', '[tools]\nruby = "3.2"\n'],
  ])('the Ruby that %s has chosen is the one that counts', async ([_, installs, file, choice], context) => {
    const files = {
      [file]: choice,
      ...storeIn(`${installs}/3.2.1/share/ri/3.2.0/system`, 'Chosen.', kettle),
      ...storeIn(`${installs}/3.4.0/share/ri/3.4.0/system`, 'Newest.', kettle),
    }
    expect((await lookUp(context, 'Kettle', files)).stdout).toBe('# Kettle\n\nFrom Ruby\n\nChosen.\n')
  })
})

test.concurrent('--check gives the very place of a reference to a missing heading', async (context) => {
  const input = 'Shop::Cart and String are fine,\nbut Shop::Cart@Gone is not.\n'
  const { stdout, status } = await start(['--check', '--store', folderWith(riFiles(), context)], { input })
  expect(stdout).toMatch(/^<stdin>:2:5: Shop::Cart has no heading "Gone"\..*\[missing-anchor\]\n$/)
  expect(status).toBe(1)
})

describe.concurrent('--lookup', () => {
  const source = `module Finder\n  # Finds.\n  def find; end\nend
class Base\n  # Farther.\n  def add; end\nend
class Cart < Base\n  extend Finder\n  # The most.\n  MAX = 1\n  # Nearer.\n  def add; end\nend\n`
  const lookUp = (context, ...args) =>
    start(['--store', '.', '--to', 'text', '--lookup', ...args], { cwd: folderWith({ 'a.rb': source }, context) })

  test('answers a constant, a method from extend, and only the nearest definition', async (context) => {
    expect((await lookUp(context, 'Cart::MAX')).stdout).toContain('The most.')
    expect((await lookUp(context, 'Cart::find')).stdout).toContain('Finds.')
    expect((await lookUp(context, 'Cart#add')).stdout.match(/Nearer|Farther/g)).toEqual(['Nearer'])
  })

  test('lists the entries that start with the name, and succeeds', async (context) => {
    const cwd = folderWith({ 'a.rb': 'class A\n  def add_one; end\n  def add_two; end\nend' }, context)
    expect(await start(['--store', '.', '--to', 'text', '--lookup', 'A#add'], { cwd })).toMatchObject({
      stdout: expect.stringMatching(/A#add_one\s+A#add_two/),
      status: 0,
    })
  })

  test('starts no server, and takes --all for the private names', async (context) => {
    expect((await lookUp(context, 'Cart', '--server')).stderr).toContain('--server is ignored')
    const cwd = folderWith({ 'a.rb': 'class A\n  # Says.\n  def b; end\n  private def c; end\nend' }, context)
    const shown = async (...flags) =>
      (await start(['--store', '.', '--lookup', 'A', '--to', 'text', ...flags], { cwd })).stdout
    expect((await shown()).match(/#[bc]|Says/g)).toEqual(['#b'])
    expect((await shown('--all')).match(/#[bc]|Says/g)).toEqual(['#b', '#c'])
  })

  test.for(['Base', '--list', '--interactive', '--doc-dir=.'])(
    'refuses %s after its one name',
    async (extra, context) => {
      expect((await lookUp(context, 'Cart', extra)).status).toBe(2)
    },
  )
})

const kettleIn = (folder, word) => storeIn(folder, `Of ${word}.`, { classes: { Kettle: {} } })
const rubyIn = (prefix, word) => ({ [`${prefix}/bin/ruby`]: '', ...kettleIn(`${prefix}/share/ri/3.4.0/system`, word) })

/** Looks a name up in a made-up home, whose `rubies` are all that is on PATH. */
function lookUp(HOME, args, { env, inside = '', rubies = ['opt'] } = {}) {
  const PATH = rubies.map((prefix) => join(HOME, prefix, 'bin')).join(delimiter)
  return start(['--to', 'text', '--lookup', ...args], { cwd: join(HOME, inside), env: { HOME, PATH, ...env } })
}

/** The words of the stores that answer. */
const sourcesIn = async (home, options, ...flags) =>
  (await lookUp(home, ['Kettle', ...flags], options)).stdout.match(/(?<=^Of )\w+/gm)?.join(' ')

describe.concurrent('a name', () => {
  const ruby = `class Door; def self.open; end; def open; end; def each_slat; end; def shut; end; end
    class Gate < Door; class Latch; end; end
    class Jar; def self.open; end; end`

  test.for([
    ['Door#open', ['Door#open']],
    ['Gate::open', ['Door::open']],
    ['Jar.open', ['Jar::open']],
    ['Door.shut', ['Door#shut']],
    ['::open', ['Door::open', 'Jar::open']],
    ['open', ['Door#open', 'Door::open', 'Jar::open']],
    ['each_sl', ['Door#each_slat']],
    ['Latch', ['Gate::Latch']],
  ])('%s finds %j', async ([name, titles], context) => {
    const { stdout } = await lookUp(folderWith({ 'a.rb': ruby }, context), [name, '--store', '.'])
    expect(stdout.match(/(?<=^# )\S+/gm).sort()).toEqual(titles)
  })

  const pageIn = (folder, page, file, text) => ({
    [`${folder}/cache.ri`]: indexFile({ modules: [], pages: [page] }),
    [`${folder}/${file}`]: pageFile(page, saying(text)),
  })
  const PAGES = {
    'opt/bin/ruby': '',
    ...pageIn('opt/share/ri/3.4.0/system', 'syntax/literals.rdoc', 'syntax/page-literals_rdoc.ri', 'Of Ruby.'),
    ...pageIn('opt/lib/ruby/gems/3.4.0/doc/tea-1.0/ri', 'doc/Brewing.md', 'doc/page-Brewing_md.ri', 'Of tea.'),
  }

  test.for([
    ['ruby:syntax/literals', 'Of Ruby.\n'],
    ['tea:brewing', 'Of tea.\n'],
    ['tea:', '# Pages in tea\n\n  doc/Brewing.md\n'],
  ])('%s gives its page or their list', async ([name, text], context) => {
    expect((await lookUp(folderWith(PAGES, context), [name])).stdout).toBe(text)
  })

  test('after ruby: is a page of the store that --store names', async (context) => {
    const home = folderWith(
      { ...PAGES, ...pageIn('own', 'syntax/literals.rdoc', 'syntax/page-literals_rdoc.ri', 'Mine.') },
      context,
    )
    expect((await lookUp(home, ['ruby:syntax/literals', '--store', 'own'])).stdout).toBe('Mine.\n')
  })
})

describe.concurrent('the places', () => {
  const INSTALLED = {
    ...rubyIn('opt', 'system'),
    ...kettleIn('opt/share/ri/3.4.0/site', 'site'),
    ...kettleIn('.rdoc', 'home'),
    ...kettleIn('.gem/ruby/3.4.0/doc/tea-1.0/ri', 'gem'),
    ...kettleIn('own', 'own'),
  }

  test.for([
    ['', 'system site home gem'],
    ['--no-system', 'site home gem'],
    ['--no-site', 'system home gem'],
    ['--no-home', 'system site gem'],
    ['--no-gems', 'system site home'],
    ['--no-standard-docs --doc-dir own', 'own'],
  ])('under RI=%j are %s', async ([RI, words], context) => {
    expect(await sourcesIn(folderWith(INSTALLED, context), { env: { RI } })).toBe(words)
  })

  test('include ~/.local/share/rdoc', async (context) => {
    expect(await sourcesIn(folderWith(kettleIn('.local/share/rdoc', 'share'), context))).toBe('share')
  })

  test('are passed over for what --store names', async (context) => {
    expect(await sourcesIn(folderWith(INSTALLED, context), {}, '--store', 'own')).toBe('own')
  })

  test('of two Rubies show the first on PATH', async (context) => {
    const home = folderWith({ ...rubyIn('a', 'a'), ...rubyIn('b', 'b') }, context)
    expect([await sourcesIn(home, { rubies: ['a', 'b'] }), await sourcesIn(home, { rubies: ['b', 'a'] })]).toEqual([
      'a',
      'b',
    ])
  })

  const FALLBACK = { '.rbenv/version': '3.1.0' }

  test.for([
    ['RBENV_VERSION', { ...FALLBACK, 'a/.ruby-version': '3.2.0' }, { RBENV_VERSION: '3.0.0' }, 'v0'],
    ['the nearest file', { ...FALLBACK, '.ruby-version': '3.0.0', 'a/mise.toml': '[tools]\nruby = "3.2"' }, {}, 'v2'],
    ["the manager's default", FALLBACK, {}, 'v1'],
  ])('of a version manager follow %s', async ([, files, env, word], context) => {
    const rubies = [0, 1, 2, 3].map((minor) => rubyIn(`.rbenv/versions/3.${minor}.0`, `v${minor}`))
    const home = folderWith(Object.assign({ 'a/b/c': '' }, files, ...rubies), context)
    expect(await sourcesIn(home, { env, inside: 'a/b' })).toBe(word)
  })
})

test.concurrent('the index is kept under ~/.cache without XDG_CACHE_HOME, and may be deleted', async (context) => {
  const home = folderWith({ 'app/Gemfile.lock': '', 'app/lib/a.rb': '# Of mine.\nclass Kettle; end' }, context)
  expect(await sourcesIn(home, { inside: 'app' })).toBe('mine')
  expect(readdirSync(join(home, '.cache/rdoc-markup'))).not.toEqual([])
  rmSync(join(home, '.cache/rdoc-markup'), { recursive: true })
  expect(await sourcesIn(home, { inside: 'app' })).toBe('mine')
})

test.concurrent.for(['a.rb', 'ri', 'a.json'])('--store takes %s', async (store, context) => {
  const files = { 'a.rb': 'class Kettle; end', 'a.json': '{"modules": [{"name": "Kettle"}]}', ...kettleIn('ri', 'ri') }
  const { stdout } = await start(['--store', store], { input: 'Kettle', cwd: folderWith(files, context) })
  expect(stdout).toContain('href="Kettle.html"')
})

test('a lookup finds constants, and the methods of a name in any class', async () => {
  const cwd = folderWith({ 'a.rb': `${CART_SOURCE}TOP = 4\nclass Bag; def add; end; end` })
  const lookUp = (name) => printed(['--store', '.', '--lookup', name, '--to', 'text'], { cwd })
  expect(await Promise.all(['Cart::LIMIT', 'TOP', '#add'].map(lookUp))).toEqual([
    expect.stringContaining('LIMIT = 3'),
    expect.stringContaining('TOP = 4'),
    expect.stringMatching(/# Bag#add.*# Cart#add/s),
  ])
})

test('a lookup reads the working folder only if it has a Gemfile.lock or a gemspec', async () => {
  const statusWith = async (files) => {
    const cwd = folderWith({ 'lib/a.rb': 'class Larder; end', ...files })
    return (await start(['--lookup', 'Larder'], { cwd, env: { HOME: folderWith() } })).status
  }
  expect([await statusWith({}), await statusWith({ 'Gemfile.lock': '' })]).toEqual([1, 0])
})
