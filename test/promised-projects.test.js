// What the pages about projects, sites, cross-references and the command promise, where no other test holds it.
import { spawnSync } from 'node:child_process'
import { linkSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { convert, ToHtmlCrossref } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'
import { readProject } from 'rdoc-markup/project'
import { expect, test } from 'vitest'
import { COMMAND, serve, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { riFiles } from './support/ri.js'
import { siteOf } from './support/site.js'

const CART = '# Try\n#   x = 1\nclass Cart\n  LIMIT = 3\n  # Like #size.\n  def add; end\n  def size; end\nend\n'
const read = (files, paths = ['.'], options = {}) => readProject(paths, { root: folderWith(files), ...options })
const printed = async (args, options) => (await start(args, options)).stdout

test('each ending of a source file names its language', async () => {
  const c = (ending) => [`a.${ending}`, `void Init_a() { rb_define_class("In_${ending}", rb_cObject); }`]
  const ruby = (ending) => [`a.${ending}`, `class In_${ending}\nend\n`]
  const files = [...['c', 'h', 'cc', 'cpp', 'cxx', 'y'].map(c), ...['rb', 'rbw', 'rbs'].map(ruby)]
  const names = files.map(([path]) => path.replace('a.', 'In_'))
  expect((await read(Object.fromEntries(files))).names().sort()).toEqual(names.sort())
})

test('--markup names the format of comments, and --from reads source as one page', async () => {
  const cwd = folderWith({ 'a.rb': '# *a*\nclass A\n  def b; end\nend\n' })
  expect(await printed(['--markup', 'markdown', 'a.rb'], { cwd })).toContain('<em>a</em>')
  expect((await start(['--from', 'rdoc', 'a.rb'], { cwd })).stderr).toContain('[whole-source-file]')
})

test('a named file is read although it is hidden, ignored or excluded', async () => {
  const files = { '.gitignore': 'b.md', '.a.md': '', 'b.md': '', 'c.md': '', '.rdoc_options': 'exclude: [c.md]' }
  expect((await read(files)).names()).toEqual([])
  expect((await read(files, ['.a.md', 'b.md', 'c.md'])).names()).toEqual(['.a.md', 'b.md', 'c.md'])
})

test("git's global list of ignored files is not read", async () => {
  const cwd = folderWith({ '.git/HEAD': '', 'a.rb': 'class A; end' })
  const HOME = folderWith({ '.config/git/ignore': 'a.rb' })
  expect(await printed(['--coverage'], { cwd, env: { HOME } })).toContain('class A')
})

test('markup holds for unknown endings while plain pages stay RDoc, and the option format holds for both', async () => {
  const pages = { LICENSE: '*a*', 'b.txt': '*a*', 'c.page': '*a*' }
  const cwd = folderWith({ '.rdoc_options': 'markup: markdown', ...pages })
  const shown = await Promise.all(Object.keys(pages).map((path) => printed([path], { cwd })))
  expect(shown.map((html) => /<(em|strong)>/.exec(html)[1])).toEqual(['strong', 'strong', 'em'])
  const project = await read(pages, Object.keys(pages), { format: 'markdown' })
  expect(project.pages().map(({ comments }) => comments[0].format)).toEqual(Array(3).fill('markdown'))
})

test('.rdoc_options sets the visibility, the width of a tab and how names are linked', async () => {
  const site = await siteOf({
    '.rdoc_options':
      'visibility: private\ntab_width: 3\nshow_hash: true\nhyperlink_all: true\nautolink_excluded_words: [B]\nwebcvs: https://e.org/%s',
    'a.rb': '# See #one, two and B here.\nclass A\n  def one; end\n  private def two; end\nend\nclass B; end',
    'a.rdoc': 'Code:\n\n  a\n  b\t\t)',
  })
  for (const part of ['<code>#one</code>', '#method-i-two"><code>two</code></a> and B here', 'https://e.org/a.rb'])
    expect(site.read('A.html')).toContain(part)
  expect(site.read('a_rdoc.html')).toMatch(/b {6}\)/)
})

test('a site has the same bytes wherever its project lies, and an edit to a page is lost', async () => {
  const files = { 'lib/cart.rb': CART, 'README.md': '# Shop' }
  const [site, other] = [await siteOf(files), await siteOf(files)]
  writeFileSync(join(site.out, 'Cart.html'), 'Edited')
  await siteOf(files, { out: site.out })
  expect(site.files.map(site.read)).toEqual(other.files.map(other.read))
})

test('a site loads nothing from another site', async () => {
  const site = await siteOf({ 'lib/cart.rb': CART, 'README.md': '# Shop' })
  for (const path of site.files)
    expect(site.read(path), path).not.toMatch(/(?:src=|<link[^>]*href=|url\(|@import |fetch\()["'`]?(?:https?:)?\/\//)
})

test('the flags of a site choose its title, first page, members, files and colours', async () => {
  const cwd = folderWith({ 'cart.rb': `${CART}class Cart; private def wipe; end; end`, 'old.md': '', README: '' })
  const flags = '--title Mine --main Cart --visibility private --exclude old --no-highlight --llms-txt'
  await start(['--site', '--out-dir', 'doc', '--webcvs', 'https://e.org/%s', ...flags.split(' ')], { cwd })
  const page = readFileSync(join(cwd, 'doc/index.html'), 'utf8')
  for (const part of ['Mine</title>', 'method-i-wipe', 'https://e.org/cart.rb', '>x = 1</pre>'])
    expect(page).toContain(part)
  expect(readdirSync(join(cwd, 'doc')).filter((name) => /old|llms/.test(name))).toEqual(['llms.txt'])
})

test('--serve writes nothing into the project', async () => {
  const folder = folderWith({ 'cart.rb': CART })
  expect((await fetch(`${await serve(folder)}Cart.html`)).status).toBe(200)
  expect(readdirSync(folder)).toEqual(['cart.rb'])
})

test('a lookup finds constants, and the methods of a name in any class', async () => {
  const cwd = folderWith({ 'a.rb': `${CART}TOP = 4\nclass Bag; def add; end; end` })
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

test('an ending names a format in any letter case, and --from goes before it', async () => {
  const cwd = folderWith({ 'A.MD': '*a*' })
  expect(await printed(['A.MD'], { cwd })).toContain('<em>')
  expect(await printed(['A.MD', '--from', 'rdoc'], { cwd })).toContain('<strong>')
})

test('flags that contradict each other are an error', async () => {
  expect((await start(['--pipe', '--to', 'text'])).status).toBe(2)
})

test('plain HTML and a lookup are highlighted only on request', async () => {
  const cwd = folderWith({ 'cart.rb': CART })
  for (const args of [['cart.rb'], ['--store', '.', '--lookup', 'Cart']]) {
    expect(await printed(args, { cwd })).toContain('>x = 1</pre>')
    expect(await printed([...args, '--highlight'], { cwd })).toContain('<span style="color')
  }
})

test('--context and --base-url say where names lead', async () => {
  const args = ['--store', folderWith({ 'cart.rb': CART }), '--context', 'Cart', '--base-url', 'https://e.org/']
  expect(await printed(args, { input: '#add' })).toContain('"https://e.org/Cart.html#method-i-add"')
})

test('COLORFGBG gives exact colours, and FORCE_COLOR their depth and a coloured lookup', async () => {
  const code = (FORCE_COLOR) => printed(['--to', 'ansi'], { input: '  x = 1', env: { COLORFGBG: '15;0', FORCE_COLOR } })
  expect([await code('2'), await code('3')]).toEqual([
    expect.stringContaining('[38;5;'),
    expect.stringContaining('[38;2;'),
  ])
  const args = ['--store', folderWith({ 'cart.rb': CART }), '--lookup', 'Cart']
  expect(await printed(args, { env: { FORCE_COLOR: '1' } })).toContain('\x1b[')
})

test('--color never and --hyperlinks reach the terminal', async () => {
  const input = '*a* {b}[https://e.org]'
  expect(await printed(['--to', 'ansi', '--color', 'never'], { input })).not.toContain('\x1b')
  expect(await printed(['--to', 'ansi', '--hyperlinks'], { input })).toContain('\x1b]8;;https://e.org')
})

test.runIf(process.platform === 'linux' && spawnSync('script', ['--version']).status === 0)(
  'RI_PAGER goes before PAGER for a lookup alone, and --pipe has no pager',
  () => {
    const cwd = folderWith({ 'cart.rb': CART, 'a.rdoc': 'a\n\nb\n\nc' })
    const env = { PATH: process.env.PATH, TERM: 'xterm', PAGER: 'echo usual; cat', RI_PAGER: 'echo ri; cat' }
    const pagerOf = (flags) => {
      const line = `stty cols 40 rows 4; "${process.execPath}" "${COMMAND}" ${flags}`
      const { stdout } = spawnSync('script', ['-qec', line, '/dev/null'], { cwd, env, encoding: 'utf8' })
      return /^(?:usual|ri|\s*<p>)/.exec(stdout)[0].trim()
    }
    expect(['--store . --lookup Cart', 'a.rdoc', '--pipe < a.rdoc'].map(pagerOf)).toEqual(['ri', 'usual', '<p>'])
  },
)

test('--out-dir replaces a file in one step, and takes no hidden page and no image', async () => {
  const cwd = folderWith({ 'doc/a.rdoc': 'rdoc-image:a.png', 'doc/a.png': '', 'doc/.b.rdoc': '', 'out/a.html': 'Old' })
  // Writing into the old file would show through its second name.
  linkSync(join(cwd, 'out/a.html'), join(cwd, 'old'))
  await start(['--to', 'html', 'doc', '--out-dir', 'out'], { cwd })
  const texts = ['old', 'out/a.html'].map((path) => readFileSync(join(cwd, path), 'utf8'))
  expect([readdirSync(join(cwd, 'out')), ...texts]).toEqual([['a.html'], 'Old', expect.stringContaining('<img')])
})

test('--serve notices a deleted file', async () => {
  const folder = folderWith({ 'cart.rb': CART, README: '' })
  const address = await serve(folder)
  const status = async () => (await fetch(`${address}Cart.html`)).status
  expect(await status()).toBe(200)
  rmSync(join(folder, 'cart.rb'))
  await expect.poll(status, { timeout: 20_000 }).toBe(404)
})

test("a site lists a mixin's ClassMethods as inherited class methods", async () => {
  const ruby = 'module M\nextend ActiveSupport::Concern\nclass_methods { def find; end }\nend\nclass A; include M; end'
  expect((await siteOf({ 'a.rb': ruby })).read('A.html')).toContain('ClassMethods.html#method-i-find">::find<')
})

test('the names of an ri folder come from its index alone', () => {
  const names = loadRi(folderWith({ 'cache.ri': riFiles()['cache.ri'] })).names()
  expect(names).toEqual(expect.arrayContaining(['Shop::Cart', 'Shop::Cart#add', 'doc/guide.rdoc']))
})
