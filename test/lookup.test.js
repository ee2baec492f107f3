import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'
import { attributeFile, comment, constant, methodFile, moduleFile, riFiles, saying, storeIn } from './support/ri.js'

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
      ...['# Shop::Cart < Base', 'See the rules.', '## Discounts', 'On Mondays.'],
      ...['## Includes', 'Comparable\n    By price.', '## Extends', '  Finder'],
      ...['## Constants', 'LIMIT\n    The most.', '  OTHER', '## Attributes', '  #owner'],
      ...['## Instance methods', '  #<<  #add', '## See also', '  doc/guide.rdoc\n'],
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
