import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { convert, Store, ToHtml, ToHtmlCrossref } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { run, start } from './support/command.js'
import { folderWith } from './support/files.js'

const CART = `module Shop
  # A cart. See #add.
  class Cart
    # Adds +item+.
    def add(item)
      count = 1 # not documentation
    end

    def bare; end

    private

    def helper; end
  end
end
`

async function read(files, paths = ['.'], options = {}) {
  const warnings = []
  const root = typeof files === 'string' ? files : folderWith(files)
  const project = await readProject(paths, { root, onWarning: (warning) => warnings.push(warning), ...options })
  const problems = () => warnings.map(({ file, code }) => `${file} ${code}`)
  return { project, names: project.names(), warnings, problems }
}

const html = (entry) => convert(entry.document, new ToHtml()).trim()

describe('a Project', () => {
  test('is a Store that holds documentation', async () => {
    const { project } = await read({ 'lib/cart.rb': CART, 'doc/v1.2/guide.rdoc': '= Guide' })
    expect(project).toBeInstanceOf(Store)
    expect(project.lookup('add', 'Shop::Cart')).toMatchObject({
      kind: 'method',
      name: 'Shop::Cart#add',
      url: 'Shop/Cart.html#method-i-add',
      context: 'Shop::Cart',
      file: 'lib/cart.rb',
      line: 5,
      code: { file: 'lib/cart.rb', start: CART.indexOf('def add'), end: CART.indexOf('\n\n    def bare'), line: 5 },
    })
    expect(project.lookup('guide').url).toBe('doc/v1_2/guide_rdoc.html')
    const { document, context } = project.lookup('Shop::Cart')
    expect(convert(document, new ToHtmlCrossref({ store: project, context }))).toContain('Cart.html#method-i-add')
    expect(project.suggest('Shop::Cart#ad')).toContain('Shop::Cart#add')
    expect(Store.fromJSON(JSON.stringify(project)).resolve('Shop::Cart#bare').kind).toBe('method')
  })

  test("gives positions in the source file, counted in UTF-16 units and not in Prism's bytes", async () => {
    const text = 'GREETING = "こんにちは 🎉"\r\n\r\nclass A\r\n\t# Says *hello*.\r\n\tdef a(é = "🎉"); end\r\nend\r\n'
    const entry = (await read({ 'a.rb': text })).project.lookup('A#a')
    const { start, end } = entry.document.children[0].children[1].position
    expect([text.slice(start.offset, end.offset), start.line, start.column]).toEqual(['*hello*', 4, 9])
    expect(entry.parameters).toBe('(é = "🎉")')
  })

  test('keeps the comments of a reopened class with their files, and their footnotes apart', async () => {
    const noted = (word) => `# :markup: markdown\n# ${word}[^n]\n#\n# [^n]: on ${word}\nclass A; end\n`
    const { comments, document } = (await read({ 'a.rb': noted('one'), 'b.rb': noted('two') })).project.lookup('A')
    expect(comments.map(({ file, format }) => [file, format])).toEqual([
      ['a.rb', 'markdown'],
      ['b.rb', 'markdown'],
    ])
    expect(document.children.map(({ type, number }) => number ?? type)).toEqual(['paragraph', 'paragraph', 1, 2])
  })

  test('keeps the comment above an include', async () => {
    const { project } = await read({ 'a.rb': 'class A\n  # By price.\n  include Comparable\n  extend B\nend\n' })
    expect(project.lookup('A').mixins.map((mixin) => [mixin.name, html(mixin)])).toEqual([
      ['Comparable', '<p>By price.</p>'],
    ])
  })

  test('reads a comment only when it is asked for, and once', async () => {
    const { project, problems } = await read({ 'a.rb': '# :include: gone.rdoc\nclass A; end\n' })
    expect(problems()).toEqual([])
    expect(project.lookup('A').document).toBe(project.lookup('A').document)
    expect(problems()).toEqual(['a.rb include-failed'])
  })

  test('includes files from beside the source and from the include path', async () => {
    const files = {
      'lib/a.rb': '# :include: one.inc\n#\n# :include: two.inc\nclass A; end\n',
      'lib/one.inc': 'One',
      'parts/two.inc': 'Two',
    }
    const { project } = await read(files, ['lib'], { includePath: ['parts'] })
    expect(html(project.lookup('A'))).toMatch(/One.*Two/s)
  })

  test('shows members down to a visibility', async () => {
    const files = {
      'a.rb': 'class A\n  def a; end\n  protected def b; end\n  private def c; end\n  def d; end # :nodoc:\nend\n',
    }
    const shown = async (visibility) => (await read(files, ['.'], { visibility })).names.join(' ')
    expect(await shown('public')).toBe('A A#a')
    expect(await shown(undefined)).toBe('A A#a A#b')
    expect(await shown('private')).toBe('A A#a A#b A#c')
    expect(await shown('nodoc')).toBe('A A#a A#b A#c A#d')
  })

  test("gives a constant's value", async () => {
    const c =
      'void Init(void) {\n/* 1\\:2: Odds. */\nrb_define_global_const("B", odds());\nrb_define_global_const("C", INT2FIX(3));\n}'
    const { project } = await read({ 'a.rb': 'A = [1, 2]\n', 'b.c': c })
    expect(project.lookup('Object').members.map(({ value }) => value)).toEqual(['[1, 2]', '1:2', '3'])
  })

  test('takes types from sig/ although only lib is named, and nothing else from there', async () => {
    const sig = 'module Shop\n  class Cart\n    def add: (Item) -> self\n    def other: () -> void\n  end\nend\n'
    const { project, names } = await read({ 'lib/cart.rb': CART, 'sig/shop/cart.rbs': sig }, ['lib'])
    expect(project.lookup('Shop::Cart#add').document.signatures).toEqual(['(Item) -> self'])
    expect(names).not.toContain('Shop::Cart#other')
  })

  test('counts what is documented, and takes neither a directive nor an alias for a gap', async () => {
    const { project } = await read({ 'a.rb': '# A.\nclass A\n  # :category: X\n  def a; end\n  alias b a\nend\n' })
    const { total, undocumented } = project.coverage()
    expect([total, undocumented.map(({ name }) => name)]).toEqual([3, ['A#a']])
  })

  test('refuses wrong arguments, and warns of a misspelt option', async () => {
    await expect(readProject('lib')).rejects.toThrow(/paths must be an array/)
    await expect(read({}, ['.'], { visibility: 'all' })).rejects.toThrow(TypeError)
    await expect(read({}, ['gone'])).rejects.toMatchObject({ code: 'unreadable-file' })
    expect((await read({}, ['.'], { exlude: [] })).warnings[0].fix).toBe('Write exclude')
  })
})

describe('finding files', () => {
  const pages = (...paths) => Object.fromEntries(paths.map((path) => [path, 'Text']))

  test('takes pages by their names, and skips tests, backups, hidden files and generated sites', async () => {
    const skipped = [
      'Rakefile',
      'a.json',
      'test/a.md',
      'spec/a.md',
      '.git/a.md',
      'doc/created.rid',
      'doc/a.md',
      'README~',
    ]
    const files = pages('README', 'a.txt', 'b.rdoc', 'c/d.md', ...skipped)
    expect((await read(files)).names).toEqual(['README', 'a.txt', 'b.rdoc', 'c/d.md'])
    expect((await read(files, ['Rakefile', 'test'])).names).toEqual(['Rakefile', 'test/a.md'])
  })

  test('reads what a .document lists in place of everything', async () => {
    const files = {
      ...pages('README', 'notes.page', 'doc/a.md', 'doc/deep/b.md', 'doc/c.rdoc', 'more/d.md', 'more/e.md'),
      '.document': '# Guides\ndoc/**/*.md notes.page  # and README?\nmore\ngone',
      'more/.document': 'e.{md,rdoc}',
    }
    expect((await read(files)).names).toEqual(['doc/a.md', 'doc/deep/b.md', 'more/e.md', 'notes.page'])
  })

  test('follows .rdoc_options, and lets options win', async () => {
    const files = {
      '.rdoc_options':
        '--- !ruby/object:RDoc::Options\nmarkup: markdown\nexclude: [old]\nmain_page: pages/start.md\npage_dir: pages\ntitle: Shop\n',
      'a.rb': '# **A**\nclass A; end\n',
      ...pages('README', 'old.md', 'draft.md', 'pages/start.md'),
    }
    const { project, names } = await read(files, ['.'], { title: 'Mine', exclude: [/^draft/] })
    expect(names).toEqual(['A', 'README', 'start.md'])
    expect([project.settings.title, project.mainPage.url]).toEqual(['Mine', 'index.html'])
    expect(html(project.lookup('A'))).toBe('<p><strong>A</strong></p>')
    expect((await read(pages('README.md', 'a.md'))).project.mainPage.name).toBe('README.md')
  })

  test('lets no link loop, repeat a file or lead outside the root', async () => {
    const outer = folderWith({
      'secret/a.md': 'Secret',
      'root/lib/b.md': 'B',
      'root/listed/.document': '../../secret/a.md ../../secret/* out/*',
    })
    const root = join(outer, 'root')
    const links = {
      'lib/loop': '..',
      'a.md': 'lib/b.md',
      out: '../secret',
      'out.md': '../secret/a.md',
      'listed/out': '../../secret',
      'self.md': 'self.md',
    }
    for (const [link, target] of Object.entries(links)) symlinkSync(target, join(root, link))
    const { names, problems } = await read(root)
    expect(names).toEqual(['lib/b.md'])
    expect(problems()).toEqual(['../secret/a.md skipped-file', 'out skipped-file', 'out.md skipped-file'])
  })

  test('reports progress', async () => {
    const steps = []
    const long = '# A comment.\n'.repeat(3000)
    await read(folderWith({ 'a.rb': long, 'b.rb': long, 'c.rb': long }), ['.'], {
      onProgress: (...step) => steps.push(step.join('/')),
    })
    expect(steps).toEqual(['0/3', '1/3', '2/3', '3/3'])
  })
})

describe('bad input', () => {
  test.each([
    ['a stack that traps', `X = ${'['.repeat(20_000)}`],
    ['a stack whose frames leave few marks', `X = ${'['.repeat(200)}x${']'.repeat(200)}`],
    ['a stack that only runs into the tables below it', `${'module M;'.repeat(150)}${'end;'.repeat(150)}`],
  ])(
    "%s costs only the rest of its file, because Prism's stack is guarded and its instance is replaced",
    async (_, code) => {
      const { names, warnings } = await read({ 'a.rb': `class Before; end\n${code}\nclass After; end\n`, 'b.rb': CART })
      expect(warnings).toMatchObject([{ file: 'a.rb', code: 'nesting-too-deep', position: { start: { line: 2 } } }])
      expect(names).toEqual(['Before', 'Shop', 'Shop::Cart', 'Shop::Cart#add', 'Shop::Cart#bare'])
    },
  )

  test('an overflow that sends malloc into a loop is stopped', { timeout: 60_000 }, async () => {
    const { names, problems } = await read({ 'a.rb': `class Z; end\n${'if a\n'.repeat(129)}x${'\nend'.repeat(129)}\n` })
    expect([names, problems()]).toEqual([['Z'], ['a.rb nesting-too-deep']])
  })

  test('a binary file is skipped, and another encoding is read', async () => {
    const latin = Buffer.from('# coding: iso-8859-1\n\n# Café\nclass A; R = /\\xff/; end\n', 'latin1')
    const { project, warnings } = await read({ 'a.rb': latin, 'b.rb': Buffer.from([0, 1, 2, 0, 0, 255, 0, 0, 0]) })
    expect(html(project.lookup('A'))).toBe('<p>Café</p>')
    expect(warnings).toEqual([{ file: 'b.rb', code: 'skipped-file', message: 'It is a binary file' }])
  })

  test('an unknown encoding in .rdoc_options is a warning about that file', async () => {
    const { names, problems } = await read({ '.rdoc_options': 'encoding: bogus\n', 'a.rb': 'class A; end\n' })
    expect([names, problems()]).toEqual([['A'], ['.rdoc_options invalid-option']])
  })

  test('a comment past a limit is shown as it stands', async () => {
    const { project, problems } = await read({ 'a.rb': '# * * * a\nclass A; end\n' }, ['.'], { limits: { nesting: 2 } })
    expect(html(project.lookup('A'))).toBe('<pre># * * * a</pre>')
    expect(problems()).toEqual(['a.rb unreadable-text'])
  })

  test('source is never run', async () => {
    const root = folderWith()
    await read({ 'a.rb': `BEGIN { File.write("${root}/ran", "") }\n\`touch ${root}/ran\`\n` })
    expect(existsSync(join(root, 'ran'))).toBe(false)
  })
})

describe('the command', () => {
  const inShop = (...args) => run(args, { cwd: folderWith({ 'lib/cart.rb': CART, 'a.rdoc': 'Shop::Cart#add' }) })

  test('converts a source file to its documentation', () => {
    expect(inShop('lib/cart.rb', '--to', 'markdown')).toEqual({
      stdout:
        '# class Shop::Cart\n\nA cart. See #add.\n\n## Instance methods\n\n### `add(item)`\n\nAdds `item`.\n\n### `bare()`\n',
      stderr: '',
      status: 0,
    })
  })

  test('reads it as one text under --comment, with a warning', () => {
    expect(inShop('lib/cart.rb', '--comment', 'ruby').stderr).toContain('[whole-source-file]')
  })

  test('lists what is undocumented, and shows no progress in a pipe', () => {
    expect(inShop('--coverage', 'lib')).toEqual({
      stdout:
        'lib/cart.rb:1: module Shop\nlib/cart.rb:9: method Shop::Cart#bare\n\n2 of 4 names are documented (50%).\n',
      stderr: '',
      status: 1,
    })
  })

  test('shows progress on a terminal and wipes it at the end, unless it is to be quiet', () => {
    const cwd = folderWith(
      Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.rbs`, 'module A\nend\n'])),
    )
    const env = { NODE_OPTIONS: `--require "${fileURLToPath(new URL('support/slow-terminal.cjs', import.meta.url))}"` }
    expect(run(['--coverage'], { cwd, env }).stderr).toBe('\x1b[KReading file 0 of 40\r\x1b[K\r')
    expect(run(['--coverage', '--quiet'], { cwd, env }).stderr).toBe('')
  })

  test('converts a script that has no ending', () => {
    const cwd = folderWith({ cart: `#!/usr/bin/env ruby\n${CART}` })
    expect(run(['cart', '--to', 'markdown'], { cwd }).stdout).toContain('# class Shop::Cart')
  })

  test('fails where there is nothing to read', () => {
    expect(run(['--coverage'], { cwd: folderWith() })).toMatchObject({
      stderr: expect.stringContaining('no source files'),
      status: 1,
    })
  })

  test('links to the names in source', () => {
    expect(inShop('--store', 'lib', 'a.rdoc').stdout).toContain('href="Shop/Cart.html#method-i-add"')
  })
})

test('--coverage lists each kind of name without any Ruby on PATH, and exits with 0 if there is none', async () => {
  const coverage = (ruby) => start(['--coverage'], { cwd: folderWith({ 'a.rb': ruby }), env: { PATH: '' } })
  const { stdout } = await coverage('module A\nclass B\nC = 1\nattr_reader :d\ndef e; end\nend\nend')
  expect(stdout.match(/(?<=: )\w+/g)).toEqual(['module', 'class', 'constant', 'attribute', 'method'])
  expect((await coverage('# A.\nclass A; end')).status).toBe(0)
})
