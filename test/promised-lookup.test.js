// What the page about cross-references and lookup promises, where no other test holds it.
import { readdirSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { convert, Store, ToAnsi, ToBs, ToHtmlCrossref } from 'rdoc-markup'
import { describe, expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'
import { indexFile, pageFile, saying, storeIn } from './support/ri.js'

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
