// Every file here has CRLF, a space in its path, and an emoji before what is asked about.
import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { COMMAND, FAULTY_DISK, start } from './support/command.js'
import { CAPABILITIES, Editor } from './support/editor.js'
import { folderWith } from './support/files.js'
import { editorIn } from './support/lsp.js'
import { storeIn } from './support/ri.js'

const crlf = (...lines) => `${lines.join('\r\n')}\r\n`
const eventually = (read) => expect.poll(read, { timeout: 20_000 })

const CART = 'lib/my cart.rb'
const TILL = 'lib/my till.rb'
const GUIDE = 'my guide.rdoc'
const FILES = {
  'Gemfile.lock': 'GEM\n  specs:\n    coins (1.0)\n',
  '.gitignore': 'vendor\n',
  'vendor/bundle/ruby/3.3.0/gems/coins-1.0/lib/coins.rb':
    'module Coins\n  # Counts +them+.\n  def self.count; end\nend\n',
  'README.md': crlf('🛒 See [the guide](my%20guide.rdoc#first-steps).'),
  [GUIDE]: crlf('= Guide 🛒', '', '🛒 Use Shop::Cart#add *now*.', '', '== First steps', '', 'Go.', '', '= End'),
  [CART]: crlf(
    'module Shop',
    '  # 🛒 Holds things.',
    '  # == Good use',
    '  class Cart',
    '    # The most.',
    '    LIMIT = 3',
    '    # 🛒 Adds an +item+, as {Till}[rdoc-ref:Till] wants.',
    '    #',
    '    #   cart.add(1)',
    '    # @param item [Till] the thing',
    '    def add(item); end',
    '    # Opens one.',
    '    def self.open; end',
    '  end',
    'end',
  ),
  [TILL]: crlf(
    'module Shop',
    '  # 🛒 Calls Cart#add and Coins.count, see Cart@Good+use.',
    '  class Till',
    '    def a = ["🛒", Cart.open, Cart::LIMIT, Coins.count, Cart.add, cart.open, b::Cart, :Cart, "Cart"]',
    '    private',
    '    # 🛒 Unlike Cart.open.',
    '    def b; end',
    '  end',
    'end',
  ),
}

async function editorWith(paths, { files, capabilities } = {}) {
  const all = Object.entries({ ...FILES, ...files }).map(([path, text]) => [`my shop/${path}`, text])
  const home = folderWith(Object.fromEntries(all))
  const editor = new Editor(join(home, 'my shop'), { env: { HOME: join(home, 'my shop/.home') } })
  onTestFinished(() => editor.process.kill())
  await editor.start(capabilities)
  for (const path of paths) await editor.edit(path)
  return editor
}

const codesIn = (editor, path) => editor.diagnostics.get(editor.uriOf(path)).map(({ code }) => code)

describe('warnings', () => {
  test('follow unsaved text, and come with their fixes', async () => {
    const editor = await editorWith([])
    const [warning] = await editor.edit(GUIDE, crlf('A', '🛒 +two words+.'))
    expect([warning.code, editor.describe({ ...warning, uri: editor.uriOf(GUIDE) })]).toEqual([
      'phrase-in-word-pair',
      `${GUIDE}:2 +two words+`,
    ])
    const [{ title, edit }] = await editor.ask('codeAction', GUIDE, 'two', { context: { diagnostics: [] } })
    expect(title).toBe('Write <tt>two words</tt>')
    expect(editor.textWith(GUIDE, edit.changes[editor.uriOf(GUIDE)])).toBe(crlf('A', '🛒 <tt>two words</tt>.'))
  })

  test('an edit in one file updates the others, until it is closed', async () => {
    const editor = await editorWith([TILL, CART])
    expect(codesIn(editor, TILL)).toEqual([])
    await editor.edit(CART, FILES[CART].replace('Good use', 'Other'))
    await eventually(() => codesIn(editor, TILL)).toEqual(['missing-anchor'])
    editor.close(CART)
    await eventually(() => codesIn(editor, TILL)).toEqual([])
  })

  test('see the unsaved text of a page that is included', async () => {
    const files = { 'a.rdoc': ':include: b.rdoc\n\n{Up}[#new]\n', 'b.rdoc': '= Old\n' }
    const editor = await editorWith(['a.rdoc'], { files })
    expect(codesIn(editor, 'a.rdoc')).toEqual(['missing-anchor'])
    await editor.edit('b.rdoc', '= New\n')
    await eventually(() => codesIn(editor, 'a.rdoc')).toEqual([])
  })

  test("are not changed by opening a gem's file", async () => {
    const editor = await editorWith([Object.keys(FILES).find((path) => path.startsWith('vendor'))])
    const [{ code }] = await editor.edit(GUIDE, '{a}[rdoc-ref:Coins]')
    expect(code).toBe('unresolved-reference')
  })

  test('follow files and settings on disk', async () => {
    const editor = await editorWith(['README.md'])
    await editor.edit(TILL, crlf('# 🛒 `a b`', 'class A; end'))
    rmSync(join(editor.root, GUIDE))
    await eventually(() => codesIn(editor, 'README.md')).toEqual(['missing-file'])
    writeFileSync(join(editor.root, '.rdoc_options'), '[')
    await eventually(() => editor.messages.join()).toContain('Cannot read .rdoc_options')
    expect(codesIn(editor, TILL)).toEqual(['backtick-phrase'])
    writeFileSync(join(editor.root, '.rdoc_options'), 'markup: markdown')
    await eventually(() => codesIn(editor, TILL)).toEqual([])
  })

  test.for([
    [
      'a b.c',
      'c',
      crlf('/* 🛒 +a b+ */', 'void Init_a(void) { c = rb_define_class("A", rb_cObject); }'),
      'phrase-in-word-pair',
    ],
    ['sig/a b.rbs', 'rbs', crlf('# 🛒 [a](rdoc-ref:Gone)', 'class A', 'end'), 'unresolved-reference'],
    ['../out side.rdoc', 'rdoc', crlf('🛒 +a b+'), 'phrase-in-word-pair'],
    ['untitled:1', 'ruby', crlf('# 🛒 +a b+', 'class A; end'), 'phrase-in-word-pair'],
    ['lib/half.rb', 'ruby', crlf('class A', '  def 🛒(', ''), 'syntax-error'],
  ])('are given for %s', async ([path, language, text, code]) => {
    const editor = await editorWith([])
    expect((await editor.edit(path, text, language)).map((each) => each.code)).toEqual([code])
  })
})

describe('a reference', () => {
  test('has a hover in clean Markdown, also in code', async () => {
    const editor = await editorWith([TILL, CART, 'README.md'], {
      files: storeIn('.home/.rdoc', 'Ruby says.', { classes: { Stored: {} } }),
    })
    const hover = async (path, mark) => (await editor.ask('hover', path, mark, {}, 1))?.contents.value
    expect(await hover(TILL, 'Cart#add')).toMatch(
      /^\*\*`Shop::Cart#add`\*\*\n\n```ruby\nadd\(item\)\n```\n\n🛒 Adds an `item`, as Till wants.\n\n```ruby\ncart.add\(1\)\n```\n.*Parameters/s,
    )
    expect(await hover(TILL, 'Unlike Cart.open')).toContain('Opens one.')
    expect(await hover(CART, 'item [Till')).toContain('`Shop::Till`')
    expect(await hover('README.md', 'the gui')).toMatch(/`my guide.rdoc`\*\*\n\n### First steps/)
    expect(await hover(TILL, '"🛒", Cart')).toContain('Holds things.')
    expect(await hover(TILL, ', Cart.open')).toContain('Opens one.')
    expect(await hover(TILL, 'Cart::LIMIT')).toContain('The most.')
    for (const mark of ['and Coins.count', ', Coins.count'])
      expect(await hover(TILL, mark)).toMatch(/from the gem coins-1.0.*Counts `them`/s)
    for (const mark of [', Cart.add', 'cart.open', 'b::Cart', ' :Cart', ', "Cart'])
      expect(await hover(TILL, mark), mark).toBeUndefined()
    const { range } = await editor.ask('hover', TILL, 'Cart#a')
    expect(editor.describe({ uri: editor.uriOf(TILL), range })).toBe(`${TILL}:2 Cart#add`)
    await editor.edit('Rakefile', 'Shop::Cart.new', 'ruby')
    expect(await hover('Rakefile', '.new')).toContain('Holds things.')
    await editor.edit(TILL, 'Stored')
    expect(await hover(TILL, 'Stored')).toContain('Ruby says.')
  })

  test('has a hover that keeps links to the web, and only the labels of other links', async () => {
    const links = '{a}[https://e.org/a] {b}[http://e.org/b] {c}[c.html] {d}[mailto:d@e.org] {e}[go?https://e.org]'
    const editor = await editorWith([], { files: { [CART]: crlf(`# ${links}`, 'class Shop::Cart; end') } })
    await editor.edit(GUIDE, crlf('🛒 See Shop::Cart.'))
    expect((await editor.ask('hover', GUIDE, 'Shop::Ca')).contents.value).toBe(
      '**`Shop::Cart`**\n\n[a](https://e.org/a) [b](http://e.org/b) c d e\n',
    )
  })

  test("has a hover on each name in a tag's type, also if the type takes several lines", async () => {
    const editor = await editorWith([])
    const tag = ['# @param tills [Hash{Shop::Till =>', '#   Array<Shop::Cart>},', '#   "🛒", Coins] by 🛒 name']
    await editor.edit('lib/my mall.rb', crlf('class Mall', ...tag, 'def open(tills); end', 'end'))
    const hover = async (mark) => {
      const found = await editor.ask('hover', 'lib/my mall.rb', mark)
      const place = found && editor.describe({ uri: editor.uriOf('lib/my mall.rb'), range: found.range })
      return found && [place, /`(.*?)`/.exec(found.contents.value)[1]]
    }
    expect(await hover('Shop::Ti')).toEqual(['lib/my mall.rb:2 Shop::Till', 'Shop::Till'])
    expect(await hover('Shop::Ca')).toEqual(['lib/my mall.rb:3 Shop::Cart', 'Shop::Cart'])
    expect(await hover('Coi')).toEqual(['lib/my mall.rb:4 Coins', 'Coins'])
    expect(await hover('by 🛒 na')).toBeNull()
  })

  test('leads to its definition, and to its other uses', async () => {
    const editor = await editorWith([TILL, 'README.md'])
    const places = async (...asked) => (await editor.ask(...asked)).map((each) => editor.describe(each))
    expect(await places('definition', TILL, 'Cart#a')).toEqual([`${CART}:11 add`])
    expect(await places('definition', TILL, 'Cart@Go')).toEqual([`${CART}:3 == Good use`])
    expect(await places('definition', 'README.md', 'the gui')).toEqual([`${GUIDE}:5 == First steps`])
    expect(await places('definition', TILL, 'Coins.c')).toEqual([expect.stringMatching(/coins-1.0.lib.coins.rb:3 $/)])
    expect(await places('definition', TILL, '"🛒", Ca')).toEqual([])
    expect(await places('references', TILL, 'Cart#a', { context: { includeDeclaration: true } })).toEqual([
      `${CART}:11 add`,
      `${TILL}:2 Cart#add`,
      `${GUIDE}:3 Shop::Cart#add`,
    ])
  })

  test('to a heading leads to the uses of that heading alone, and one to its page to all', async () => {
    const links = ['my%20guide.rdoc#first-steps', 'my%20guide.rdoc#end', 'my%20guide.rdoc', 'my%20guide.rdoc#end']
    const files = { 'README.md': crlf(...links.map((url, index) => `🛒 [line ${index + 1}](${url})`)) }
    const editor = await editorWith(['README.md'], { files })
    const linesFrom = async (mark) =>
      (await editor.ask('references', 'README.md', mark, { context: {} })).map(({ range }) => range.start.line + 1)
    expect(await linesFrom('line 1')).toEqual([1])
    expect(await linesFrom('line 2')).toEqual([2, 4])
    expect(await linesFrom('line 3')).toEqual([1, 2, 3, 4])
  })

  test('is completed', async () => {
    const editor = await editorWith([])
    const offers = {
      '🛒 See Cart#': '🛒 See Cart#add',
      '🛒 See Cart.o': '🛒 See Cart.open',
      '🛒 {Shop::C': '🛒 {Shop::Cart',
      '🛒 Cart::L': '🛒 Cart::LIMIT',
      '🛒 #pa': '🛒 #pay',
      '🛒 Car': '🛒 Cart',
      '🛒 Cart@': '🛒 Cart@Good+use',
      '🛒 {a}[rdoc-ref:READM': '🛒 {a}[rdoc-ref:README.md',
      '🛒 {a}[../my%20guide.rdoc#fi': '🛒 {a}[../my%20guide.rdoc#first-steps',
      '🛒 {a}[rdoc-ref:Cart@G': '🛒 {a}[rdoc-ref:Cart@Good+use',
      '@ret': '@return',
      '@param ': '@param sum',
      '@return [Array<Ca': '@return [Array<Cart',
    }
    for (const [typed, completed] of Object.entries(offers)) {
      const ruby = (comment) => crlf('class Shop::Till', `  # ${comment}`, '  def pay(sum); end', 'end')
      await editor.edit(TILL, ruby(typed))
      const { items } = await editor.ask('completion', TILL, `# ${typed}`)
      expect(
        items.map(({ textEdit }) => editor.textWith(TILL, [textEdit])),
        typed,
      ).toEqual([ruby(completed)])
    }
    for (const mark of ['  #', 'class Shop::']) expect(await editor.ask('completion', TILL, mark)).toBeNull()
  })
})

describe('a page', () => {
  test('has an outline, colours, formatting and a preview', async () => {
    const editor = await editorWith([GUIDE, 'README.md'])
    const names = (symbols) => symbols.map(({ name, range, children }) => [name, range.end.line, ...names(children)])
    expect(names(await editor.ask('documentSymbol', GUIDE))).toEqual([
      ['Guide 🛒', 6, ['First steps', 6]],
      ['End', 8],
    ])
    expect(await editor.ask('documentSymbol', 'README.md')).toEqual([])
    expect(await editor.ask('semanticTokens/full', 'README.md')).toBeNull()
    await editor.edit(GUIDE, crlf('🛒 *a*', '', '-   <script>'))
    const { data } = await editor.ask('semanticTokens/full', GUIDE)
    expect(data.slice(0, 15)).toEqual([0, 3, 1, 0, 0, 0, 1, 1, 3, 0, 0, 1, 1, 0, 0])
    const edits = await editor.ask('formatting', GUIDE, '', { options: {} })
    expect(editor.textWith(GUIDE, edits)).toBe(crlf('🛒 *a*', '', '* <script>'))
    expect(await editor.ask('rdoc-markup/preview', GUIDE)).toMatch(/<strong>a<.*&lt;script/s)
  })
})

describe('converting comments', () => {
  const context = { diagnostics: [] }
  const converted = crlf('# :markup: markdown', '', '# 🛒 `a`', 'class A; end')

  test.for([[[]], [['edit']]])('works for an editor that resolves %j', async ([properties]) => {
    const codeAction = { ...CAPABILITIES.textDocument.codeAction, dataSupport: true, resolveSupport: { properties } }
    const capabilities = { textDocument: { ...CAPABILITIES.textDocument, codeAction } }
    const editor = await editorWith([], { capabilities })
    await editor.edit(TILL, crlf('# 🛒 +a+', 'class A; end'))
    const [action] = await editor.ask('codeAction', TILL, '', { context })
    expect('edit' in action).toBe(properties.length === 0)
    const { edit } = action.edit ? action : await editor.request('codeAction/resolve', action)
    expect(editor.textWith(TILL, edit.changes[editor.uriOf(TILL)])).toBe(converted)
    await editor.edit(TILL, converted)
    expect(await editor.ask('codeAction', TILL, '', { context })).toEqual([])
  })

  test('is not offered beside a .yardopts', async () => {
    const editor = await editorWith([TILL], { files: { '.yardopts': '' } })
    expect(await editor.ask('codeAction', TILL, '', { context })).toEqual([])
  })
})

test('the server outlives what it does not know, writes no file, and ends when told to', async () => {
  const editor = await editorWith([])
  const state = () =>
    readdirSync(join(editor.root, '..'), { recursive: true }).map((path) => [
      path,
      statSync(join(editor.root, '..', path)).mtimeMs,
    ])
  const before = state()
  await expect(editor.request('no/such', {})).rejects.toMatchObject({ code: -32601 })
  await expect(editor.request('textDocument/hover', {})).rejects.toThrow()
  const unopened = { textDocument: { uri: editor.uriOf('gone.rb') }, position: { line: 9, character: 9 } }
  expect(await editor.request('textDocument/hover', unopened)).toBeNull()
  for (let length = 0; length < FILES[TILL].length; length += 17) {
    const half = FILES[TILL].slice(0, length)
    await editor.edit(TILL, half)
    for (const method of ['hover', 'completion', 'definition', 'rdoc-markup/preview'])
      await editor.ask(method, TILL, half)
  }
  await editor.edit(TILL)
  expect(await editor.ask('hover', TILL, 'Coins.c')).not.toBeNull()
  await editor.request('shutdown')
  editor.notify('exit')
  expect([await once(editor.process, 'exit'), editor.messages, state()]).toEqual([[0, null], [], before])
})

const hasNeovim = spawnSync('nvim', ['--version']).status === 0
if (!hasNeovim && process.env.REQUIRE_EDITOR) throw new Error('Neovim is not on PATH')

test.skipIf(!hasNeovim)("Neovim gets a warning and fixes it, with the guide's set-up", () => {
  const [, setUp] = /```lua\n(.*?)```/s.exec(readFileSync(new URL('../docs/editors.md', import.meta.url), 'utf8'))
  const drive = `
    vim.cmd('filetype on')
    vim.cmd('edit a.rb')
    vim.api.nvim_buf_set_lines(0, 0, 0, true, { '# 🛒 Holds +many things+.' })
    assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == 1 end))
    vim.cmd('normal gg')
    vim.ui.select = function(actions, _, choose) choose(actions[1]) end
    vim.lsp.buf.code_action()
    assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == 0 end))
    vim.cmd('wq')`
  const cwd = folderWith({
    'a.rb': 'class A; end\n',
    'a.gemspec': '',
    'init.lua': setUp.replace("{ 'rdoc-markup',", `{ [[${process.execPath}]], [[${COMMAND}]],`),
    'drive.lua': drive,
  })
  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile drive.lua', '-c', 'cquit']
  execFileSync('nvim', args, { cwd, env: { PATH: process.env.PATH, HOME: cwd } })
  expect(readFileSync(join(cwd, 'a.rb'), 'utf8')).toBe('# 🛒 Holds <tt>many things</tt>.\nclass A; end\n')
})

test('the server reads a gem at each start, unless a lookup has left its index', async () => {
  const root = folderWith({
    'Gemfile.lock': 'GEM\n  specs:\n    coins (1.0)\n',
    'vendor/bundle/ruby/3.3.0/gems/coins-1.0/lib/locked.rb': 'module Coins; end',
    'a.rb': 'Coins',
  })
  const HOME = folderWith()
  const knowsGem = async (env) => {
    const editor = editorIn(root, { HOME, ...env })
    await editor.start()
    await editor.edit('a.rb')
    return (await editor.ask('hover', 'a.rb', 'Coi')) !== null
  }
  const withoutSource = { NODE_OPTIONS: FAULTY_DISK, FAULT: 'unreadable' }
  expect([await knowsGem(), await knowsGem(withoutSource)]).toEqual([true, false])
  await start(['--lookup', 'Coins'], { cwd: root, env: { HOME } })
  expect(await knowsGem(withoutSource)).toBe(true)
})

const hasEglot = spawnSync('emacs', ['--batch', '--eval', "(require 'eglot)"]).status === 0
if (!hasEglot && process.env.REQUIRE_EDITOR) throw new Error('Emacs with eglot is not on PATH')

test.skipIf(!hasEglot).for([
  ['a.rdoc', (code) => `🛒 Holds ${code}.\n`],
  ['a.rb', (code) => `# 🛒 Holds ${code}.\nclass A; end\n`],
])("Emacs gets a warning in %s and fixes it, with the guide's set-up", ([name, textWith]) => {
  const [, setUp] = /```elisp\n(.*?)```/s.exec(readFileSync('docs/editors.md', 'utf8'))
  const drive = `
    (find-file "${name}")
    (let ((noninteractive nil)) (call-interactively 'eglot))
    (with-timeout (20 (error "No warning"))
      (while (not (flymake-diagnostics)) (flymake-start) (accept-process-output nil 0.1)))
    (let ((warning (car (flymake-diagnostics))))
      (eglot-code-actions (flymake-diagnostic-beg warning) (flymake-diagnostic-end warning) "quickfix" t))
    (save-buffer)`
  const cwd = folderWith({
    [name]: textWith('+many things+'),
    'a.gemspec': '',
    'init.el': setUp,
    'drive.el': drive,
    'bin/rdoc-markup': `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"`,
  })
  chmodSync(join(cwd, 'bin/rdoc-markup'), 0o755)
  const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH, HOME: cwd, LANG: 'C.UTF-8' }
  execFileSync('emacs', ['--batch', '-f', 'package-activate-all', '-l', 'init.el', '-l', 'drive.el'], {
    cwd,
    env,
    stdio: 'pipe',
  })
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(textWith('<tt>many things</tt>'))
})
