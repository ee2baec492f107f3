// What the guides to checking, migrating and YARD say, where no other test holds it.
import { chmodSync, linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { convert, ToHtml, ToMarkdown, ToText } from 'rdoc-markup'
import { checkProject, readProject } from 'rdoc-markup/project'
import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test } from 'vitest'
import { FAULTY_DISK, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { siteOf } from './support/site.js'

const MIGRATE = ['--to', 'markdown', '--write']
const MARKER = '# :markup: markdown\n\n'
const ruby = (comment) => `# ${comment}\nclass A; end\n`
const inCart = (...lines) => `class Cart\n${lines.map((line) => `  ${line}\n`).join('')}end\n`
const read = (files) => readProject(['.'], { root: folderWith(files) })
const flat = (text) => text.replace(/\s+/g, ' ').trim()
const textOf = (project, name) => flat(convert(project.lookup(name).document, new ToText()))
const filesIn = (cwd) =>
  Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]))

async function run(args, files, context) {
  const cwd = typeof files === 'string' ? files : folderWith(files, context)
  return { ...(await start(args, { cwd })), files: filesIn(cwd) }
}

describe.concurrent('checking', () => {
  test('--visibility private takes in private comments, and --quiet drops the closing line', async (context) => {
    const files = { 'a.rb': inCart('# a[1]', 'private def a; end') }
    expect(await run(['--check', '.'], files, context)).toMatchObject({ status: 0, stdout: '' })
    expect(await run(['--check', '--quiet', '--visibility', 'private', '.'], files, context)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('[accidental-link]'),
      stderr: '',
    })
  })

  test('--from reads a source file as one text', async (context) => {
    const { stdout } = await run(['--check', '--from', 'rdoc', 'a.rb'], { 'a.rb': 'puts opts[:x]\n' }, context)
    expect(stdout).toContain('[accidental-link]')
  })

  test('--store adds names, and --context says where a page belongs', async (context) => {
    const store = JSON.stringify({ modules: [{ name: 'Till', methods: [{ name: 'pay' }] }] })
    const cwd = folderWith({ 'a.rdoc': 'rdoc-ref:Till#pay rdoc-ref:#pay', 'names.json': store }, context)
    const count = async (...args) =>
      JSON.parse((await run(['--check', '--report', 'json', ...args, 'a.rdoc'], cwd)).stdout).length
    const stored = ['--store', 'names.json']
    expect([await count(), await count(...stored), await count(...stored, '--context', 'Till')]).toEqual([2, 1, 0])
  })

  test('--ignore markdown-file lets --fix correct each place', async (context) => {
    const files = { 'a.rdoc': '`a b`\n'.repeat(8) }
    expect((await run(['--check', '--fix', '--ignore', 'markdown-file', '.'], files, context)).files).toEqual({
      'a.rdoc': '<tt>a b</tt>\n'.repeat(8),
    })
  })

  test('--fix mends a :nodoc: comment', async (context) => {
    const cart = (code) => ({ 'a.rb': inCart(`# Reads ${code}.`, 'def a; end # :nodoc:') })
    expect((await run(['--check', '--fix', '.'], cart('a[1]'), context)).files).toEqual(cart('<tt>a[1]</tt>'))
  })
})

test('a reference to a private method is a mistake', async () => {
  const project = await read({ 'a.rb': inCart('# rdoc-ref:#b', 'def a; end', 'private def b; end') })
  expect(checkProject(project)).toMatchObject([{ code: 'unresolved-reference' }])
})

test('a mark at the end of a C file silences all of it', async () => {
  const c = '/* Document-class: A\n * a[1] +b c+\n */\nvoid Init_a() { cA = rb_define_class("A", rb_cObject); }\n'
  expect(checkProject(await read({ 'a.c': c }))).toHaveLength(2)
  expect(checkProject(await read({ 'a.c': `${c}/* rdoc-markup-disable-file */\n` }))).toEqual([])
})

describe.concurrent('migrating', () => {
  test('the file in the guide becomes what the guide shows', async (context) => {
    const [before, after] = [...readFileSync('docs/migrating.md', 'utf8').matchAll(/^(`+)ruby\n(.*?)^\1$/gms)]
    const cwd = folderWith({ 'cart.rb': before[2], 'doc/guide.rdoc': '= Guide\n' }, context)
    await start([...MIGRATE, '.'], { cwd })
    expect(readFileSync(join(cwd, 'cart.rb'), 'utf8')).toBe(after[2])
  })

  test('a plain page is renamed if it is named', async (context) => {
    const { files } = await run([...MIGRATE, 'README', 'notes.txt'], { README: '+a+\n', 'notes.txt': '+b+\n' }, context)
    expect(files).toEqual({ 'README.md': '`a`\n', 'notes.md': '`b`\n' })
  })

  test('--set-markup reports a file that looks like Markdown, and leaves it', async (context) => {
    const text = ruby('Gives `a b`.').repeat(8)
    const { files, stderr } = await run(
      [...MIGRATE, '--set-markup', '.'],
      { 'a.rb': text, 'b.rb': ruby('+b+') },
      context,
    )
    expect(files).toEqual({ '.rdoc_options': 'markup: markdown\n', 'a.rb': text, 'b.rb': ruby('`b`') })
    expect(stderr).toMatch(/^a\.rb.*Markdown/)
  })

  test('a page stays if its new name would break a symbolic link', async (context) => {
    const cwd = folderWith({ 'a.rdoc': '+a+\n' }, context)
    symlinkSync('a.rdoc', join(cwd, 'b.rdoc'))
    expect(await run([...MIGRATE, '.'], cwd)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('[not-migrated]'),
      files: { 'a.rdoc': '+a+\n', 'b.rdoc': '+a+\n' },
    })
  })

  test('another hard link keeps the old text', async (context) => {
    const cwd = folderWith({ 'a.rb': ruby('+a+') }, context)
    linkSync(join(cwd, 'a.rb'), join(cwd, 'a.old'))
    expect((await run([...MIGRATE, 'a.rb'], cwd)).files).toEqual({ 'a.rb': MARKER + ruby('`a`'), 'a.old': ruby('+a+') })
  })

  test.skipIf(process.getuid?.() === 0)('a read-only file is left with an error', async (context) => {
    const cwd = folderWith({ 'a.rb': ruby('+a+') }, context)
    chmodSync(join(cwd, 'a.rb'), 0o444)
    expect(await run([...MIGRATE, '.'], cwd)).toMatchObject({ status: 1, files: { 'a.rb': ruby('+a+') } })
  })

  test('formatting takes --width and --diff', async (context) => {
    const page = { 'a.rdoc': 'one two three four five six seven\n' }
    const { stdout, files } = await run(['--to', 'rdoc', '--diff', '--width', '20', '.'], page, context)
    expect([stdout, files]).toEqual([expect.stringContaining('+one two three four\n+five six seven\n'), page])
  })

  test('beside a .yardopts, --set-markup names Markdown for rdoc too', async (context) => {
    const { files } = await run([...MIGRATE, '--set-markup', '.'], { '.yardopts': '', 'a.rb': ruby('+a+') }, context)
    expect(files).toMatchObject({ '.yardopts': '--markup markdown\n', '.rdoc_options': 'markup: markdown\n' })
  })
})

test('a directive in a page is reported', async () => {
  const codes = []
  await rewrite(':title: A\n\nB\n', { onWarning: ({ code }) => codes.push(code) })
  expect(codes).toEqual(['read-otherwise'])
})

test('rewrite takes format and tags', async () => {
  expect(await rewrite(ruby('+a+'), { path: 'a.rb', format: 'markdown' })).toBe(ruby('+a+'))
  const text = ruby('+a+\n# @example +b+')
  expect(await rewrite(text, { path: 'a.rb' })).toContain('@example +b+')
  expect(await rewrite(text, { path: 'a.rb', tags: false })).toContain('@example `b`')
})

describe('YARD', () => {
  test('the rarer tags have their places', () => {
    const tags = '@since 1\n@version 2\n@author Me\n@api beta\n@return [R]\n@yieldreturn [Y]\n@yieldparam p [P]\n'
    expect(flat(convert(`Text.\n${tags}@abstract\n@todo Do.\n@private`, new ToText(), { tags: true }))).toMatch(
      /^(?=.*Abstract.*Text)(?=.*Do\..*Text)(?=.*Private.*Text).*Text.*P.*Y.*Returns R(?=.*1)(?=.*2)(?=.*Me)(?=.*beta)/,
    )
    expect(convert('@deprecated', new ToHtml(), { tags: true })).toContain('rdoc-deprecated')
  })

  test('--tags and --no-tags switch the reading of tags', async () => {
    expect((await start(['--tags', '--to', 'text'], { input: '@return [A]' })).stdout).toContain('Returns')
    const files = { 'a.rb': inCart('# @param other [A]', 'def a(b); end') }
    expect([
      (await run(['--check', '.'], files)).status,
      (await run(['--check', '--no-tags', '.'], files)).status,
    ]).toEqual([1, 0])
  })

  test('a page has links in braces only beside a .yardopts, and no includes', async () => {
    const files = { 'a.rb': inCart(), 'a.md': '{Cart it} {include:Cart} {render:Cart}' }
    expect(textOf(await read(files), 'a.md')).toBe(files['a.md'])
    expect(textOf(await read({ ...files, '.yardopts': '' }), 'a.md')).toBe('it {include:Cart} {render:Cart}')
  })

  test('declarations work without their !, except @!parse', async () => {
    const tags = ['@method a', '@attribute b', '@attr c', '@attr_reader d', '@parse def e; end']
    const project = await read({ 'a.rb': inCart(...tags.flatMap((tag) => [`# ${tag}`, ''])) })
    expect(project.names()).toEqual(['Cart', 'Cart#a', 'Cart#b', 'Cart#c', 'Cart#d'])
  })

  test('an attached macro holds in any class', async () => {
    const macro = inCart('# @!macro [attach] field', '#   @!method $1', 'def self.field(*); end')
    expect((await read({ 'a.rb': `${macro}class Till\n  field :sum\nend\n` })).names()).toContain('Till#sum')
  })

  test.each([
    [90_000, 1, false],
    [110_000, 1, true],
    [90_000, 24, false],
    [90_000, 28, true],
  ])('a macro of %i characters, used %i times, is too much: %s', async (size, uses, isTooMuch) => {
    const calls = Array.from({ length: uses }, (_, index) => `# @!macro m\ndef a${index}; end`)
    const project = await read({
      'a.rb': `# @!macro m\n#   ${'a'.repeat(size)}\n\nclass Cart\n${calls.join('\n')}\nend\n`,
    })
    expect(checkProject(project).some(({ code }) => code === 'unexpanded-text')).toBe(isTooMuch)
  })

  test('.yardopts names the readme and typed tags, and its other flags are passed over', async () => {
    const warnings = []
    const root = folderWith({
      '.yardopts': '--readme G.md --type-tag gives:Gives --type-name-tag takes:Takes --embed-mixins --query true',
      'G.md': 'a',
      'README.md': 'a',
      'a.rb': inCart('# @gives [A] b', '# @takes c [D] e', 'def a; end'),
    })
    const project = await readProject(['.'], { root, onWarning: ({ message }) => warnings.push(message) })
    expect([project.mainPage.file, warnings]).toEqual(['G.md', ['--query true is ignored: it would run Ruby']])
    expect(textOf(project, 'Cart#a')).toBe('Gives A — b Takes c (D) — e')
  })

  test('a comment beside code or above a class variable is not shown', async () => {
    const project = await read({
      '.yardopts': '',
      'a.rb': inCart('# Above.', '@@a = 1', 'def b; end # Beside.', 'C = 1 # Beside.'),
    })
    expect(project.names().map((name) => textOf(project, name))).toEqual(['', '', ''])
  })
})

test.concurrent('an unknown markup and a file without documentation have their codes', async (context) => {
  const cwd = folderWith({ 'a.rb': ruby(':markup: foo\n# a'), 'b.rb': 'x = 1\n' }, context)
  expect((await run(['--check', 'a.rb'], cwd)).stdout).toContain('[unknown-markup]')
  expect((await run(['b.rb'], cwd)).stderr).toContain('[nothing-documented]')
})

test.concurrent('what stays RDoc is reported, and is no error', async (context) => {
  const files = {
    'a.rb': `# :markup: rdoc\n\n${ruby('+a+')}`,
    'b.rb': `# :markup: rd\n\n${ruby('+a+')}`,
    'c.rdoc': '`a b`\n'.repeat(8),
  }
  const result = await run([...MIGRATE, '.'], files, context)
  expect([result.status, result.files, result.stderr.match(/\[not-migrated\]/g).length]).toEqual([0, files, 3])
})

test.concurrent.for([
  ['.rdoc_options', ['--set-markup']],
  ['.yardopts', []],
])('whenever a run is killed, %s has changed before any source file', async ([settings, args], context) => {
  const cwd = folderWith({ [settings]: '', 'a.rb': ruby('+a+'), 'b.rb': ruby('+b+') }, context)
  const STATES = folderWith({}, context)
  await start([...MIGRATE, ...args, '.'], { cwd, env: { NODE_OPTIONS: FAULTY_DISK, FAULT: 'kill', STATES } })
  const states = readdirSync(STATES).map((moment) => filesIn(join(STATES, moment)))
  const begun = states.filter((files) => `${files['a.rb']}${files['b.rb']}`.includes('`'))
  expect([...new Set(begun.map((files) => files[settings]))]).toEqual([expect.stringContaining('markdown')])
})

test.concurrent('--ignore takes a list, and a JSON report has the fields that the guide names', async (context) => {
  const args = ['--check', '--report', 'json', '--ignore', 'flag-becomes-dash,phrase-in-word-pair', '.']
  const { stdout } = await run(args, { 'a.rdoc': 'Use --all, +a b+ and c[1] <tt>.' }, context)
  const words = expect.any(String)
  const fields = { file: 'a.rdoc', message: words, fix: words, position: expect.any(Object) }
  expect(JSON.parse(stdout)).toEqual([
    { ...fields, code: 'accidental-link', edits: expect.any(Array) },
    { ...fields, code: 'unclosed-tag' },
  ])
})

test('a marker at the top answers the warning markdown-file', async () => {
  const text = ruby('Gives `a b`.').repeat(8)
  expect(checkProject(await read({ 'a.rb': text }))).toMatchObject([{ code: 'markdown-file' }])
  expect(checkProject(await read({ 'a.rb': MARKER + text }))).toEqual([])
})

test("a method of Ruby's class is not checked, and neither is a word that the code mentions", async () => {
  const cart = (code) => ({ 'a.rb': inCart('# rdoc-ref:String#gone Cart#made', 'def a; end', code) })
  expect(checkProject(await read(cart('%w[made].each { define_method(_1) {} }')))).toEqual([])
  expect(checkProject(await read(cart('')))).toMatchObject([{ message: expect.stringContaining('Cart#made') }])
})

test('ToMarkdown without a store reports a reference', () => {
  const codes = []
  convert('{a}[rdoc-ref:Cart]', new ToMarkdown({ onWarning: ({ code }) => codes.push(code) }))
  expect(codes).toEqual(['unresolved-reference'])
})

describe.concurrent('the command migrates', () => {
  test('with --lenient and --code-language', async (context) => {
    const args = [...MIGRATE, '--lenient', '--code-language', 'text', '.']
    expect((await run(args, { 'a.rdoc': 'Use `a b`:\n\n  x = 1\n' }, context)).files).toEqual({
      'a.md': 'Use `a b`:\n\n```text\nx = 1\n```\n',
    })
  })

  test('only the links in comments that are Markdown already', async (context) => {
    const filesWith = (page) => ({
      [page]: 'A\n',
      'a.rb': MARKER + ruby(`+a+  _b_ [c](${page})`),
      'b.rbs': `# +a+  _b_ [c](${page})\nclass B\nend\n`,
    })
    expect((await run([...MIGRATE, '.'], filesWith('a.rdoc'), context)).files).toEqual(filesWith('a.md'))
  })

  test.for([
    ['does not parse', { 'a.rb': '# +a+\nclass\n' }],
    ['has a new name that is taken', { 'a.rdoc': '+a+\n', 'a.md': 'Mine\n' }],
    [
      'cannot be written back exactly',
      { 'a.rdoc': Buffer.concat([Buffer.from('+a+ café '), Buffer.from([0x92, 10])]) },
    ],
  ])('the others, and exits with 1, if a file %s', async ([, left], context) => {
    const cwd = folderWith({ ...left, 'b.rb': ruby('+b+') }, context)
    const before = filesIn(cwd)
    const { status, files } = await run([...MIGRATE, '.'], cwd)
    expect([status, files]).toEqual([1, { ...before, 'b.rb': MARKER + ruby('`b`') }])
  })
})

test('a first comment that opens with a licence stays', async () => {
  const licence = '# Licensed under the +MIT+ License.\n\n'
  expect(await rewrite(licence + ruby('+a+'), { path: 'a.rb' })).toBe(MARKER + licence + ruby('`a`'))
})

test('the comment of an attribute in C stays', async () => {
  const c = '\n\n\nvoid Init_a(void) {\n  /* The +b+. */\n  rb_define_attr(rb_cObject, "b", 1, 0);\n}\n'
  const codes = []
  expect(await rewrite(c, { path: 'a.c', onWarning: ({ code }) => codes.push(code) })).toBe(c)
  expect(codes).toEqual(['not-migrated'])
})

test('rewrite takes tabWidth and limits, and keeps the targets of links', async () => {
  expect(await rewrite('A:\n\n  a\n  b\t)\n', { tabWidth: 2 })).toContain('\nb )\n')
  await expect(rewrite('* * * a\n', { limits: { nesting: 2 } })).rejects.toThrow('nested')
  expect(await rewrite('{a}[b.rdoc]\n')).toBe('[a](b.rdoc)\n')
})

describe('more of YARD', () => {
  test.for(['@deprecated', '@abstract', '@note a', '@todo a', '@private', '@api private'])(
    'a site has a badge for %s',
    async (tag) => {
      const site = await siteOf({ 'a.rb': inCart(`# ${tag}`, 'def a; end') })
      expect(site.read('Cart.html')).toContain('class="badge')
    },
  )

  test('@see and names in braces are links, and an example is Ruby', async () => {
    const comment = ['# {.build} {Cart::LIMIT}', '# @see #b', '# @see https://e.org/a', '# @example', '#   not ) Ruby']
    const site = await siteOf({
      'a.rb': inCart('LIMIT = 1', 'def self.build; end', 'def b; end', ...comment, 'def z; end'),
    })
    expect(site.read('Cart.html').split('id="method-i-z"')[1]).toMatch(
      /#method-c-build".*#LIMIT".*<pre class="ruby".*#method-i-b".*href="https:..e.org.a"/s,
    )
  })

  test("a comment's own @param and @option replace the copied ones", async () => {
    const tags = (word) => [`# @param a [A] ${word}`, `# @option a [B] :b ${word}`]
    const original = [...tags('old'), '# @param c [C] kept', 'def x(a, c); end']
    const text = textOf(
      await read({ 'a.rb': inCart(...original, '# (see #x)', ...tags('new'), 'def y(a, c); end') }),
      'Cart#y',
    )
    expect(text.match(/old|new|kept/g).sort()).toEqual(['kept', 'new', 'new'])
  })

  test('an attribute is read-write by default, and @param makes a call a method', async () => {
    const lines = ['# @!attribute a', '', '# @!attribute [w] b', '', '# @param x [A]', 'property :c']
    const { members } = (await read({ 'a.rb': inCart(...lines) })).lookup('Cart')
    expect(members.map(({ access, kind }) => access ?? kind)).toEqual(['read-write', 'write', 'method'])
  })
})
