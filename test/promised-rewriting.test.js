// What the guides to checking, migrating and YARD say, where no other test holds it.
import { chmodSync, linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { convert, ToHtml, ToText } from 'rdoc-markup'
import { checkProject, readProject } from 'rdoc-markup/project'
import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test } from 'vitest'
import { FAULTY_DISK, start } from './support/command.js'
import { folderWith } from './support/files.js'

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
    const cart = (code) => ({ 'a.rb': inCart(`# ${code}`, 'def a; end # :nodoc:') })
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
