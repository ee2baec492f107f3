import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'
import { classWith, inCart, runIn } from './support/project.js'

const read = (folder, name) => readFileSync(join(folder, name), 'latin1')

test.concurrent('a part of a project is checked against the names of all of it', async (context) => {
  const cwd = folderWith(
    {
      'README.rdoc': '+not named+',
      'lib/a.rb': '# rdoc-ref:B#b rdoc-ref:Gone a[1] --flag\nclass A; end\n',
      'lib/b.rb': 'class B\n  def b; end\nend\n',
    },
    context,
  )
  const { stdout, stderr, status } = await start(['--check', '--ignore', 'flag-becomes-dash', 'lib/a.rb', 'gone.rb'], {
    cwd,
  })
  expect(stdout).toMatch(/^lib.a.rb:1:16: rdoc-ref:Gone .*\nlib.a.rb:1:30: .* \[accidental-link\]\n$/)
  expect(stderr).toMatch(/Cannot read gone.rb.*\nChecked 1 file: 2 warnings. --fix would fix 1.\n$/)
  expect(status).toBe(1)
})

test.concurrent.for([
  [['.'], 1, 'There are no source files or pages'],
  [['--ignore', 'acidental-link', '.'], 2, 'Did you mean accidental-link?'],
  [['--fix'], 2, '--fix needs files or folders'],
])('--check %j fails', async ([args, status, message], context) => {
  expect(await start(['--check', ...args], { cwd: folderWith({}, context) })).toEqual({
    stdout: '',
    stderr: expect.stringContaining(message),
    status,
  })
})

test.concurrent('the reports for tools are escaped', async (context) => {
  const cwd = folderWith({ 'a,b.rdoc': '\nAt +a 100%+.' }, context)
  expect((await start(['--check', '--report', 'github', '.'], { cwd })).stdout).toMatch(
    /^::warning file=a%2Cb.rdoc,line=2,endLine=2,col=4,endColumn=12,title=phrase-in-word-pair::\+a 100%25\+ stays .*\n$/,
  )
  const { stdout } = await start(['--check', '--report', 'json', '--comment', 'ruby'], { input: '# +a \x9b\x1b+' })
  expect(stdout).toMatch(/^[\n -~]+$/)
  expect(JSON.parse(stdout)).toMatchObject([{ file: '<stdin>', code: 'phrase-in-word-pair', edits: [{}, {}] }])
})

test.concurrent('--fix changes the marks and nothing else', async (context) => {
  const latin = '# coding: iso-8859-1\r\n\r\n#\tCaf\xe9 *with --force\r\n#\tnow*, <tt>open\r\nclass A; X = "+a b+"; end'
  const broken = '# +a b+\nclass B\n'
  const silenced = '--\nrdoc-markup-disable-next-line\n++\n+a b+\n'
  const markdown = `${'# Gives `a b`.\n'.repeat(8)}class M; end\n`
  const files = { 'a.rb': Buffer.from(latin, 'latin1'), 'b.rb': broken, 'c.rdoc': `\ufeff## Title\n\n${silenced}+c d+` }
  const cwd = folderWith({ ...files, 'm.rb': markdown, 'n.rb': markdown }, context)
  const { stdout, stderr, status } = await start(['--check', '--fix', '.'], { cwd })
  expect(read(cwd, 'a.rb')).toBe(latin.replace('*with --force', '<b>with <tt>--force</tt>').replace('now*', 'now</b>'))
  expect(read(cwd, 'b.rb')).toBe(broken)
  expect(read(cwd, 'c.rdoc')).toBe(`\xef\xbb\xbf== Title\n\n${silenced}<tt>c d</tt>`)
  expect(read(cwd, 'm.rb')).toBe(markdown)
  expect(stdout).toMatch(/^a.rb:4:12: .*\[unclosed-tag\]\nb.rb:1:3: /)
  expect(stderr).toMatch(/b.rb is left as it is, because it does not parse\nChecked 5 files and made 4 fixes/)
  expect(stderr).toMatch(/\n2 files look like Markdown.*\.rdoc_options/)
  expect(status).toBe(1)
})

test.concurrent('--fix never changes code, examples or hidden parts, and a second run changes nothing', async (context) => {
  const word = fc.constantFrom(
    ...[
      'word',
      '+a',
      'b+',
      '*c',
      'd*',
      '_e',
      'f_',
      '`g',
      'h`',
      'opts[:x]',
      '--flag',
      '[l](http://a.b)',
      '<tt>',
      '</tt>',
    ],
    ...['##', '*', '\\', '{', '}[x]', '_é_'],
  )
  const prose = fc.array(word, { maxLength: 6 }).map((words) => ` ${words.join(' ')}`)
  const line = fc.oneof(
    { arbitrary: prose, weight: 5 },
    fc.constantFrom('', '--\n KEEP +a b+\n++', '\n Text\n\n   KEEP a[1]\n'),
  )
  const comment = fc.array(line, { minLength: 1, maxLength: 5 }).map((lines) => ` Start\n${lines.join('\n')}`)
  const marked = (text, mark) => text.replace(/^/gm, mark)
  const inRuby = (text, index) => `${marked(text, '\t#')}\n\tdef m${index} = "KEEP +a b+" # KEEP a[1]\n`
  const inC = (text, index) => `/*\n${marked(text, ' *')}\n */\nstatic VALUE m${index}(VALUE s) { /* KEEP a[1] */ }\n`
  const comments = fc.sample(comment, { seed: 1, numRuns: 80 })
  const bindings = comments.map((_, index) => `rb_define_method(c, "m${index}", m${index}, 0);\n`).join('')
  const files = {
    'a.rb': `class A\n${comments.map(inRuby).join('')}end\n`.replaceAll('\n', '\r\n'),
    'b.c': `${comments.map(inC).join('')}void Init_b() {\nc = rb_define_class("B", rb_cObject);\n${bindings}}\n`,
  }
  const cwd = folderWith(files, context)
  const texts = () => Object.keys(files).map((name) => readFileSync(join(cwd, name), 'utf8'))
  const kept = (text) =>
    text.split('\n').map((each) => (/^\t#|^ \*/.test(each) && !each.includes('KEEP') ? each.endsWith('\r') : each))

  expect((await start(['--check', '--fix', '.'], { cwd })).stderr).toMatch(/^Checked 2 files and made \d{3} fixes/)
  const once = texts()
  expect(once.map(kept)).toEqual(Object.values(files).map(kept))
  expect((await start(['--check', '--fix', '.'], { cwd })).stderr).toContain('made 0 fixes')
  expect(texts()).toEqual(once)
})

test.concurrent('--fix takes whole words, and makes the fixes that it promises', async (context) => {
  const page = (...flags) => `Pass ${flags.join(', ')}.\n\nNot --to=<b>a</b> or \\rates[:euro].\n`
  const flags = ['--depth=3', '--name="a b"', '--with/--without']
  const cwd = folderWith({ 'a.rdoc': page(...flags) }, context)
  expect((await start(['--check', '.'], { cwd })).stderr).toContain('5 warnings. --fix would fix 3.')
  expect((await start(['--check', '--fix', '.'], { cwd })).stderr).toContain('made 3 fixes: 2 warnings left.')
  expect(readFileSync(join(cwd, 'a.rdoc'), 'utf8')).toBe(page(...flags.map((flag) => `<tt>${flag}</tt>`)))
})

describe.concurrent('checking', () => {
  test('--visibility private takes in private comments, and --quiet drops the closing line', async (context) => {
    const files = { 'a.rb': inCart('# a[1]', 'private def a; end') }
    expect(await runIn(['--check', '.'], files, context)).toMatchObject({ status: 0, stdout: '' })
    expect(await runIn(['--check', '--quiet', '--visibility', 'private', '.'], files, context)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('[accidental-link]'),
      stderr: '',
    })
  })

  test('--from reads a source file as one text', async (context) => {
    const { stdout } = await runIn(['--check', '--from', 'rdoc', 'a.rb'], { 'a.rb': 'puts opts[:x]\n' }, context)
    expect(stdout).toContain('[accidental-link]')
  })

  test('--store adds names, and --context says where a page belongs', async (context) => {
    const store = JSON.stringify({ modules: [{ name: 'Till', methods: [{ name: 'pay' }] }] })
    const cwd = folderWith({ 'a.rdoc': 'rdoc-ref:Till#pay rdoc-ref:#pay', 'names.json': store }, context)
    const count = async (...args) =>
      JSON.parse((await runIn(['--check', '--report', 'json', ...args, 'a.rdoc'], cwd)).stdout).length
    const stored = ['--store', 'names.json']
    expect([await count(), await count(...stored), await count(...stored, '--context', 'Till')]).toEqual([2, 1, 0])
  })

  test('--ignore markdown-file lets --fix correct each place', async (context) => {
    const files = { 'a.rdoc': '`a b`\n'.repeat(8) }
    expect((await runIn(['--check', '--fix', '--ignore', 'markdown-file', '.'], files, context)).files).toEqual({
      'a.rdoc': '<tt>a b</tt>\n'.repeat(8),
    })
  })

  test('--fix mends a :nodoc: comment', async (context) => {
    const cart = (code) => ({ 'a.rb': inCart(`# Reads ${code}.`, 'def a; end # :nodoc:') })
    expect((await runIn(['--check', '--fix', '.'], cart('a[1]'), context)).files).toEqual(cart('<tt>a[1]</tt>'))
  })
})

test.concurrent('an unknown markup and a file without documentation have their codes', async (context) => {
  const cwd = folderWith({ 'a.rb': classWith(':markup: foo\n# a'), 'b.rb': 'x = 1\n' }, context)
  expect((await runIn(['--check', 'a.rb'], cwd)).stdout).toContain('[unknown-markup]')
  expect((await runIn(['b.rb'], cwd)).stderr).toContain('[nothing-documented]')
})

test.concurrent('--ignore takes a list, and a JSON report has the fields that the guide names', async (context) => {
  const args = ['--check', '--report', 'json', '--ignore', 'flag-becomes-dash,phrase-in-word-pair', '.']
  const { stdout } = await runIn(args, { 'a.rdoc': 'Use --all, +a b+ and c[1] <tt>.' }, context)
  const words = expect.any(String)
  const fields = { file: 'a.rdoc', message: words, fix: words, position: expect.any(Object) }
  expect(JSON.parse(stdout)).toEqual([
    { ...fields, code: 'accidental-link', edits: expect.any(Array) },
    { ...fields, code: 'unclosed-tag' },
  ])
})
