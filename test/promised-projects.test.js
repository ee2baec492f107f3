// What the pages about projects, sites, cross-references and the command promise, where no other test holds it.
import { spawnSync } from 'node:child_process'
import { linkSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { convert, Markup, ToHtml, ToHtmlCrossref } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'
import { readProject } from 'rdoc-markup/project'
import { expect, test } from 'vitest'
import { COMMAND, FAULTY_DISK, serve, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { riFiles } from './support/ri.js'
import { siteOf } from './support/site.js'

const CART = '# Try\n#   x = 1\nclass Cart\n  LIMIT = 3\n  # Like #size.\n  def add; end\n  def size; end\nend\n'
const read = (files, paths = ['.'], options = {}) => readProject(paths, { root: folderWith(files), ...options })
const htmlOf = (project, name) => convert(project.lookup(name).document, new ToHtml())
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
  expect(loadRi(folderWith(riFiles())).names()).not.toContain('Shop::Cart::LIMIT')
})

test.for([
  ['encoding', 'koi8-r', Buffer.from('\xc4\xc1', 'latin1'), 'да'],
  ['tabWidth', 2, 'Code:\n\n    a\n    b\t)', /b {1,2}\)/],
  ['lenient', true, '`a b`', '<code>a b</code>'],
  ['markup', new Markup().addHtml('no', 'strike'), '<no>a</no>', '<del>a</del>'],
])('readProject reads pages and comments with the option %s', async ([name, value, text, shown]) => {
  const comment = Buffer.from(text).toString('latin1').replace(/^/gm, '#       ')
  const files = { 'a.rdoc': text, 'a.rb': Buffer.from(`${comment}\nclass A; end\n`, 'latin1') }
  const [plain, project] = [await read(files), await read(files, ['.'], { [name]: value })]
  for (const entry of ['a.rdoc', 'A']) {
    expect(htmlOf(project, entry)).toMatch(shown)
    expect(htmlOf(plain, entry)).not.toMatch(shown)
  }
})

test.for([
  ['showHash', 'show_hash', true],
  ['hyperlinkAll', 'hyperlink_all', true],
  ['excludedWords', 'autolink_excluded_words', ['M']],
  ['staticPaths', 'static_path', ['own.css']],
  ['stylesheets', 'template_stylesheets', ['own.css']],
  ['canonicalRoot', 'canonical_root', 'https://e.org/'],
  ['footer', 'footer_content', { More: { Home: 'index.html' } }],
  ['embedMixins', 'embed_mixins', true],
  ['webcvs', 'webcvs', 'https://e.org/%s'],
  ['pageDir', 'page_dir', 'doc'],
])('the option %s does what the key %s does', async ([option, key, value]) => {
  const ruby = 'module M; def mixed; end; end\n# See #one, one and M here.\nclass A; include M; def one; end; end'
  const bytesOf = async (more, reading) => {
    const site = await siteOf({ 'a.rb': ruby, 'own.css': '', 'doc/a.md': '', README: '', ...more }, { reading })
    return site.read('.rdoc-markup-site')
  }
  const withOption = await bytesOf({}, { [option]: value })
  expect(withOption).toBe(await bytesOf({ '.rdoc_options': `${key}: ${JSON.stringify(value)}` }))
  expect(withOption).not.toBe(await bytesOf())
})

test('a file that is too large is skipped with a warning, and the others are read', async () => {
  const warnings = []
  const options = { limits: { inputLength: 100 }, onWarning: (warning) => warnings.push(warning) }
  const project = await read({ 'a.rb': 'class A; end\n'.repeat(100), 'b.rb': 'class B; end' }, ['.'], options)
  expect(project.names()).toEqual(['B'])
  expect(warnings).toMatchObject([{ file: 'a.rb', code: 'skipped-file', message: expect.stringContaining('larger') }])
})

test('a file that cannot be read is skipped with a warning, and fails a check', async () => {
  const cwd = folderWith({ 'locked.rb': 'class A; end', 'open.rb': 'class B; end' })
  const env = { NODE_OPTIONS: FAULTY_DISK, FAULT: 'unreadable' }
  expect(await start(['--coverage'], { cwd, env })).toMatchObject({
    stdout: expect.stringMatching(/^open.rb:1: class B\n\n0 of 1/),
    stderr: expect.stringMatching(/^locked.rb: .*\[skipped-file\]\n$/),
  })
  const statusWith = async (env) => (await start(['--check', '.'], { cwd, env })).status
  expect([await statusWith({}), await statusWith(env)]).toEqual([0, 1])
})

test('--coverage lists each kind of name without any Ruby on PATH, and exits with 0 if there is none', async () => {
  const coverage = (ruby) => start(['--coverage'], { cwd: folderWith({ 'a.rb': ruby }), env: { PATH: '' } })
  const { stdout } = await coverage('module A\nclass B\nC = 1\nattr_reader :d\ndef e; end\nend\nend')
  expect(stdout.match(/(?<=: )\w+/g)).toEqual(['module', 'class', 'constant', 'attribute', 'method'])
  expect((await coverage('# A.\nclass A; end')).status).toBe(0)
})

test.for(['.rdoc_options', '.yardopts', 'a.gemspec', '.git/HEAD'])('%s above marks the root', async (mark) => {
  const cwd = join(folderWith({ [mark]: '', 'a.rb': 'class Above; end', 'doc/a.rdoc': 'rdoc-ref:Above' }), 'doc')
  expect(await start(['--check', 'a.rdoc'], { cwd })).toMatchObject({ stdout: '', status: 0 })
})

test('a gem inside another project keeps its own encoding, tab width and include path', async () => {
  const project = await read({
    '.rdoc_options': 'encoding: utf-8\ntab_width: 8',
    'gem/.rdoc_options': 'encoding: koi8-r\ntab_width: 2\nrdoc_include: [parts]',
    'gem/a.rdoc': Buffer.from('\xc4\xc1\n\n  a\n  b\t)\n\n:include: b.inc', 'latin1'),
    'gem/parts/b.inc': 'Included',
  })
  expect(htmlOf(project, 'gem/a.rdoc')).toMatch(/да.*b \).*Included/s)
})

test('a symbolic link is followed inside a named folder that lies outside the root', async () => {
  const outer = folderWith({ 'root/README': '', 'other/test/a.rb': 'class A; end' })
  symlinkSync('test/a.rb', join(outer, 'other/a.rb'))
  expect((await readProject(['../other'], { root: join(outer, 'root') })).names()).toEqual(['A'])
})

test('prepended blocks and define_singleton_method define names', async () => {
  const project = await read({ 'a.rb': 'module A\nprepended do\ndef b; end\nend\ndefine_singleton_method(:c) {}\nend' })
  expect(project.names().sort()).toEqual(['A', 'A#b', 'A::c'])
  expect(project.lookup('A#b').section).toContain('prepend')
})

test('a static function in another file lends its comment only if the call names that file', async () => {
  const textWith = async (remark) => {
    const call = `void Init_a() {\nc = rb_define_class("A", rb_cObject);\nrb_define_method(c, "f", f, 0); ${remark}\n}`
    const project = await read({ 'a.c': call, 'other.c': '/* Found. */\nstatic VALUE f(VALUE s) {}' })
    return project
      .names()
      .map((name) => htmlOf(project, name))
      .join('')
  }
  expect([await textWith(''), await textWith('/* in other.c */')]).toEqual(['', expect.stringContaining('Found.')])
})

test('Document-module and Document-attr name what they document', async () => {
  const comments = '/* Document-module: A\n * One.\n */\n/* Document-attr: b\n * Two.\n */\nint x;\n'
  const code = 'void Init_x() {\nm = rb_define_module("A");\nrb_define_attr(m, "b", 1, 0);\n}'
  const project = await read({ 'a.c': comments + code })
  expect(htmlOf(project, 'A') + htmlOf(project, 'A#b')).toBe('\n<p>One.</p>\n\n<p>Two.</p>\n')
})
