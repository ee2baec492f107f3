import { execFileSync } from 'node:child_process'
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { FAULTY_DISK, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { classWith, MARKER, MIGRATE, runIn, textsIn } from './support/project.js'

const migrate = (cwd, { paths = ['.'], mode = '--write', env } = {}) =>
  start(['--to', 'markdown', mode, ...paths], { cwd, env })

/** One character for each byte. */
function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile())
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'latin1')]))
}

const BEFORE = {
  '.document': 'README.rdoc # first\ndoc/*.rdoc\nlib\nNEWS.md\n',
  '.rdoc_options': 'main_page: README.rdoc\n',
  'README.rdoc': '= Shop\n\nSee {the guide}[doc/guide_rdoc.html].\n',
  'NEWS.md': '* An  _odd_  [guide](doc/guide.rdoc#use), [it][r]\n\n[r]: README.rdoc\n',
  'doc/guide.rdoc': 'Go {home}[rdoc-ref:README.rdoc@Shop], +now+.',
  'lib/shop.rb': '# :include: ../doc/guide.rdoc\nmodule Shop; end\n',
}
const AFTER = {
  '.document': 'README.md # first\ndoc/*.md\nlib\nNEWS.md\n',
  '.rdoc_options': 'main_page: README.md\n',
  'README.md': '# Shop\n\nSee [the guide](doc/guide_md.html).\n',
  'NEWS.md': '* An  _odd_  [guide](doc/guide.md#use), [it][r]\n\n[r]: README.md\n',
  'doc/guide.md': 'Go [home](rdoc-ref:README.md@Shop), `now`.',
  'lib/shop.rb': `${MARKER}# :include: ../doc/guide.md\nmodule Shop; end\n`,
}

test.concurrent('--diff writes nothing, and gives a patch for git that renames pages and lets their names follow', async (context) => {
  const gemspec = { 'shop.gemspec': "files = ['README.rdoc']\n" }
  const cwd = folderWith({ ...BEFORE, ...gemspec }, context)
  const { stdout, stderr, status } = await migrate(cwd, { mode: '--diff' })
  expect(status).toBe(0)
  expect(stderr).toMatch(/^shop\.gemspec:1:11: .*README\.md \[old-name\]\nWould change 6 files, 2 of them renamed/)
  expect(filesIn(cwd)).toEqual({ ...BEFORE, ...gemspec })
  execFileSync('git', ['apply'], { cwd, input: stdout })
  expect(filesIn(cwd)).toEqual({ ...AFTER, ...gemspec })
})

test.concurrent('a site that was written before is not searched for old names', async (context) => {
  const site = {
    'out/.rdoc-markup-site': '0a index.html\n',
    'out/index.html': 'README_rdoc.html',
    'out/own': 'README.rdoc',
  }
  const { stderr } = await migrate(folderWith({ 'README.rdoc': 'a', ...site }, context), { mode: '--diff' })
  expect(stderr.match(/^out.[^:]+/gm)).toEqual([join('out', 'own')])
})

test.concurrent('after a kill at any moment each file is wholly old or new, and a second run finishes the job', async (context) => {
  const [cwd, states] = [folderWith(BEFORE, context), folderWith({}, context)]
  await migrate(cwd, { env: { NODE_OPTIONS: FAULTY_DISK, FAULT: 'kill', STATES: states } })
  expect(filesIn(cwd)).toEqual(AFTER)
  const moments = readdirSync(states)
  expect(moments.length).toBeGreaterThan(15)
  for (const moment of moments) {
    const files = Object.entries(filesIn(join(states, moment))).filter(([name]) => !name.endsWith('.tmp'))
    for (const [name, content] of files) expect([BEFORE[name], AFTER[name]]).toContain(content)
  }
  expect((await migrate(states, { paths: moments })).stderr).toMatch(/^Changed [^\n]*\n$/)
  for (const moment of moments) expect(filesIn(join(states, moment))).toEqual(AFTER)
})

test.concurrent('a full disk, and a file that is saved meanwhile, damage nothing', async (context) => {
  const env = { NODE_OPTIONS: FAULTY_DISK, FAULT: 'disk' }
  const ruby = (word) => `# +${word}+\nclass A; end\n`
  const includer = '# FULL\n# :include: part.rdoc\nclass A; end\n'
  const cwd = folderWith({ 'a.rb': includer, 'b.rb': ruby('EDITED'), 'c.rb': ruby('c'), 'part.rdoc': '+a+\n' }, context)
  const { stderr, status } = await migrate(cwd, { env })
  expect(status).toBe(1)
  expect(stderr).toContain('Cannot write a.rb: the disk is full')
  expect(stderr).toContain('Cannot write b.rb: it has changed since it was read')
  expect(stderr).toContain('Changed 1 file. Not written: 3 files.')
  expect(filesIn(cwd)).toEqual({
    'a.rb': includer,
    'part.rdoc': '+a+\n',
    'part.md': '`a`\n',
    'b.rb': 'saved meanwhile\n',
    'c.rb': `${MARKER}# \`c\`\nclass A; end\n`,
  })

  const pages = { ...BEFORE, 'doc/last.rdoc': 'FULL\n' }
  const project = folderWith(pages, context)
  expect((await migrate(project, { env })).status).toBe(1)
  expect(filesIn(project)).toEqual(pages)
})

test.concurrent('encodings, modes and links stay, and what cannot be done safely is left', async (context) => {
  const shiftJis = (code) => `# coding: shift_jis\n\n${code === '+a+' ? '' : MARKER}# \x95\x5c ${code}\nclass A; end\n`
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le').toString('latin1')
  const left = {
    'broken.rb': '# +a+\nclass\n',
    'taken.rdoc': 'Old\n',
    'taken.md': 'Mine\n',
    'part.rdoc': '+a+\n',
    'test/outside.rb': '# :include: ../part.rdoc\nclass A; end\n',
    'links.md': '[a](taken.rdoc)\n',
  }
  const files = { ...left, 'test/real.rb': shiftJis('+a+'), 'wide.rdoc': utf16('é +a+\r\n') }
  const cwd = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text, 'latin1')])),
    context,
  )
  chmodSync(join(cwd, 'test/real.rb'), 0o775)
  symlinkSync('test/real.rb', join(cwd, 'link.rb'))
  const { stderr, status } = await migrate(cwd)
  expect(status).toBe(1)
  expect(stderr).toMatch(/part\.rdoc: .*test\/outside\.rb includes it/)
  expect(stderr).toMatch(/taken\.md exists already/)
  expect(stderr).toMatch(/broken\.rb:\d+:\d+: The file does not parse/)
  const ruby = shiftJis('`a`')
  expect(filesIn(cwd)).toEqual({ ...left, 'test/real.rb': ruby, 'link.rb': ruby, 'wide.md': utf16('é `a`\r\n') })
  expect(lstatSync(join(cwd, 'link.rb')).isSymbolicLink()).toBe(true)
  expect(statSync(join(cwd, 'link.rb')).mode & 0o777).toBe(0o775)
})

test.concurrent('a project can be migrated bit by bit', async (context) => {
  const ruby = (head, code, page) => `${head}# A ${code}.\n#\n# :include: ../${page}\nmodule A; end\n`
  const cwd = folderWith(
    {
      'read me.rdoc': '{Up}[read%20me_rdoc.html]\n',
      'part.rdoc': '= Part\n',
      'lib/a.rb': ruby('', '+a+', 'part.rdoc'),
    },
    context,
  )
  expect((await migrate(cwd, { paths: ['lib'] })).stderr).toContain(
    'it includes ../part.rdoc, which is not migrated with it',
  )
  expect(filesIn(cwd)['lib/a.rb']).toBe(ruby(`${MARKER}# :markup: rdoc\n`, '+a+', 'part.rdoc'))
  await migrate(cwd)
  expect(filesIn(cwd)).toEqual({
    'read me.md': '[Up](read%20me_md.html)\n',
    'part.md': '# Part\n',
    'lib/a.rb': ruby(MARKER, '`a`', 'part.md'),
  })
})

test.concurrent('--to rdoc --write formats pages and nothing else', async (context) => {
  const ruby = '# -   a\nclass A; end\n'
  const cwd = folderWith(
    { 'a.rdoc': ':title: A\r\n\r\n=A\r\n-   b\r\n', 'b.rdoc': '[a]\n\n    b\n', 'a.rb': ruby },
    context,
  )
  expect((await start(['--to', 'rdoc', '--write', '.'], { cwd })).status).toBe(0)
  expect(filesIn(cwd)).toEqual({ 'a.rdoc': ':title: A\r\n\r\n= A\r\n\r\n* b\r\n', 'b.rdoc': '[a] b\n', 'a.rb': ruby })
})

test.concurrent('--out-dir changes only the links of a file that is Markdown already', async (context) => {
  const text = (target) => `Title\n=====\n\n+  [a](${target}) and \`[a](a.rdoc)\`\n`
  const cwd = folderWith({ 'in/a.rdoc': 'A\n', 'in/b.md': text('a.rdoc') }, context)
  await start(['--to', 'markdown', '--out-dir', 'out', 'in'], { cwd })
  expect(filesIn(join(cwd, 'out'))).toEqual({ 'a.md': 'A\n', 'b.md': text('a.md') })
})

test.concurrent('only the targets of links follow a page, and other mentions are reported', async (context) => {
  const ruby = (head, link) => `${head}# Copies NEWS.rdoc, see ${link}.\nclass A; end\n`
  const page = (name) =>
    `[NEWS.rdoc][r] <a href="${name}">NEWS.rdoc</a> \`[a](NEWS.rdoc)\` a]: NEWS.rdoc\n\n[r]: ${name}\n`
  const cwd = folderWith(
    { 'NEWS.rdoc': 'A\n', 'a.md': page('NEWS.rdoc'), 'a.rb': ruby('', '{NEWS.rdoc}[NEWS.rdoc]') },
    context,
  )
  const { stderr } = await migrate(cwd)
  expect(filesIn(cwd)).toEqual({
    'NEWS.md': 'A\n',
    'a.md': page('NEWS.md'),
    'a.rb': ruby(MARKER, '[NEWS.rdoc](NEWS.md)'),
  })
  expect(stderr).toMatch(/a\.rb:3:10: .*\[old-name\]/)
})

test.concurrent('a mistaken comment stays RDoc until it is mended, even a private one', async (context) => {
  const ruby = (comment) => `class A\n  private\n\n${comment}\n  def a; end\nend\n`
  const cwd = folderWith({ 'a.rb': ruby('  # Reads rates[:euro].') }, context)
  expect((await migrate(cwd)).stderr).toContain('1 comment looks mistaken, and stays RDoc. Run --check --fix')
  expect(filesIn(cwd)['a.rb']).toBe(MARKER + ruby('  # :markup: rdoc\n  # Reads rates[:euro].'))
  expect((await start(['--check', '--fix', '.'], { cwd })).stderr).toContain('made 1 fix')
  await migrate(cwd)
  expect(filesIn(cwd)['a.rb']).toBe(MARKER + ruby('  # Reads `rates[:euro]`.'))
})

describe.concurrent('--set-markup', () => {
  const setMarkup = (cwd, paths = ['.'], more = {}) => migrate(cwd, { paths: ['--set-markup', ...paths], ...more })
  const ruby = (comment) => `# ${comment}\nclass A; end\n`

  test.for([
    ['# Mine\r\ntitle: Shop # too', '# Mine\r\ntitle: Shop # too\r\nmarkup: markdown\r\n'],
    [
      '--- !ruby/object:RDoc::Options\nmarkup: "rdoc" # a\n',
      '--- !ruby/object:RDoc::Options\nmarkup: "markdown" # a\n',
    ],
    ['markup:\ntitle: "markup: a"\n', 'markup: markdown\ntitle: "markup: a"\n'],
    ['  title: Shop\n...\n', '  markup: markdown\n  title: Shop\n...\n'],
    ['{ title: Shop }\n', '{ markup: markdown, title: Shop }\n'],
  ])('keeps the rest of %j', async ([before, after], context) => {
    const cwd = folderWith({ '.rdoc_options': before, 'a.rb': ruby('+a+'), 'b.rb': ruby('b') }, context)
    expect((await setMarkup(cwd)).stderr).toBe('Changed 2 files.\n')
    expect(filesIn(cwd)).toEqual({ '.rdoc_options': after, 'a.rb': ruby('`a`'), 'b.rb': ruby('b') })
  })

  test('makes the file, in a patch too, and leaves plain pages RDoc', async (context) => {
    const files = { 'a.rb': ruby('+a+'), LICENSE: 'No +warranty+.\n' }
    const [cwd, patched] = [folderWith(files, context), folderWith(files, context)]
    execFileSync('git', ['apply'], { cwd: patched, input: (await setMarkup(cwd, ['.'], { mode: '--diff' })).stdout })
    await setMarkup(cwd)
    for (const folder of [cwd, patched])
      expect(filesIn(folder)).toEqual({ ...files, '.rdoc_options': 'markup: markdown\n', 'a.rb': ruby('`a`') })
    expect((await start(['LICENSE'], { cwd })).stdout).toContain('<code>warranty</code>')
  })

  test('marks a comment that stays RDoc, in C too, and a later run takes that mark off', async (context) => {
    const c = (comment, constant) =>
      `#include "ruby.h"\n\n\n/* ${comment} */\nvoid Init_a(void) {\n  cA = rb_define_class("A", rb_cObject);\n  /* ${constant} */\n  rb_define_const(cA, "K", Qnil);\n}\n`
    const cwd = folderWith({ 'a.rb': `${ruby('+a b+')}\n${ruby('+c+')}`, 'a.c': c('A +b c+.', 'A +k+.') }, context)
    await setMarkup(cwd)
    expect(filesIn(cwd)).toMatchObject({
      'a.rb': `${MARKER}# :markup: rdoc\n${ruby('+a b+')}\n${ruby('`c`')}`,
      'a.c': c('A +b c+.\n *\n * :markup: rdoc', 'A `k`.'),
    })
    await start(['--check', '--fix', '.'], { cwd })
    await migrate(cwd)
    expect(filesIn(cwd)['a.c']).toBe(c('A `b c`.', 'A `k`.'))
  })

  test.for([
    ['is not named', ['a.rb'], ruby('+b+'), 'b.rb is not among the files'],
    ['is excluded by a flag', ['--exclude', 'b.rb', '.'], ruby('+b+'), 'b.rb is not among the files'],
    ['does not parse', ['.'], '# +b+\nclass\n', 'does not parse'],
    ['cannot be converted', ['.'], ruby('+b+\r c'), 'carriage return'],
  ])('changes nothing if a file %s', async ([, paths, other, reason], context) => {
    const files = { 'a.rb': ruby('+a+'), 'b.rb': other }
    const cwd = folderWith(files, context)
    expect(await setMarkup(cwd, paths)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) })
    expect(filesIn(cwd)).toEqual(files)
  })

  test('counts the test folder inside a library among the files that are left out', async (context) => {
    const cwd = folderWith({ 'lib/a.rb': ruby('+a+'), 'lib/test/b.rb': ruby('+b+'), 'test/c.rb': ruby('+c+') }, context)
    expect((await setMarkup(cwd)).stderr).toContain('lib/test/b.rb is not among the files')
    expect((await setMarkup(cwd, ['.', 'lib/test'])).stderr).toBe('Changed 3 files.\n')
  })

  test('may leave out a file that reads the same either way', async (context) => {
    const cwd = folderWith({ 'a.rb': ruby('+a+'), 'b.rb': ruby('Plain.') }, context)
    expect((await setMarkup(cwd, ['a.rb'])).stderr).toBe('Changed 2 files.\n')
  })

  test('makes no settings if a file cannot be written', async (context) => {
    const cwd = folderWith({ 'a.rb': ruby('+FULL+') }, context)
    await setMarkup(cwd, ['.'], { env: { NODE_OPTIONS: FAULTY_DISK, FAULT: 'disk' } })
    expect(filesIn(cwd)).toEqual({ 'a.rb': ruby('+FULL+') })
  })
})

describe.concurrent('migrating', () => {
  test('the file in the guide becomes what the guide shows', async (context) => {
    const [before, after] = [...readFileSync('docs/migrating.md', 'utf8').matchAll(/^(`+)ruby\n(.*?)^\1$/gms)]
    const cwd = folderWith({ 'cart.rb': before[2], 'doc/guide.rdoc': '= Guide\n' }, context)
    await start([...MIGRATE, '.'], { cwd })
    expect(readFileSync(join(cwd, 'cart.rb'), 'utf8')).toBe(after[2])
  })

  test('a plain page is renamed if it is named', async (context) => {
    const { files } = await runIn(
      [...MIGRATE, 'README', 'notes.txt'],
      { README: '+a+\n', 'notes.txt': '+b+\n' },
      context,
    )
    expect(files).toEqual({ 'README.md': '`a`\n', 'notes.md': '`b`\n' })
  })

  test('--set-markup reports a file that looks like Markdown, and leaves it', async (context) => {
    const text = classWith('Gives `a b`.').repeat(8)
    const { files, stderr } = await runIn(
      [...MIGRATE, '--set-markup', '.'],
      { 'a.rb': text, 'b.rb': classWith('+b+') },
      context,
    )
    expect(files).toEqual({ '.rdoc_options': 'markup: markdown\n', 'a.rb': text, 'b.rb': classWith('`b`') })
    expect(stderr).toMatch(/^a\.rb.*Markdown/)
  })

  test('a page stays if its new name would break a symbolic link', async (context) => {
    const cwd = folderWith({ 'a.rdoc': '+a+\n' }, context)
    symlinkSync('a.rdoc', join(cwd, 'b.rdoc'))
    expect(await runIn([...MIGRATE, '.'], cwd)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('[not-migrated]'),
      files: { 'a.rdoc': '+a+\n', 'b.rdoc': '+a+\n' },
    })
  })

  test('another hard link keeps the old text', async (context) => {
    const cwd = folderWith({ 'a.rb': classWith('+a+') }, context)
    linkSync(join(cwd, 'a.rb'), join(cwd, 'a.old'))
    expect((await runIn([...MIGRATE, 'a.rb'], cwd)).files).toEqual({
      'a.rb': MARKER + classWith('`a`'),
      'a.old': classWith('+a+'),
    })
  })

  test.skipIf(process.getuid?.() === 0)('a read-only file is left with an error', async (context) => {
    const cwd = folderWith({ 'a.rb': classWith('+a+') }, context)
    chmodSync(join(cwd, 'a.rb'), 0o444)
    expect(await runIn([...MIGRATE, '.'], cwd)).toMatchObject({ status: 1, files: { 'a.rb': classWith('+a+') } })
  })

  test('formatting takes --width and --diff', async (context) => {
    const page = { 'a.rdoc': 'one two three four five six seven\n' }
    const { stdout, files } = await runIn(['--to', 'rdoc', '--diff', '--width', '20', '.'], page, context)
    expect([stdout, files]).toEqual([expect.stringContaining('+one two three four\n+five six seven\n'), page])
  })

  test('beside a .yardopts, --set-markup names Markdown for rdoc too', async (context) => {
    const { files } = await runIn(
      [...MIGRATE, '--set-markup', '.'],
      { '.yardopts': '', 'a.rb': classWith('+a+') },
      context,
    )
    expect(files).toMatchObject({ '.yardopts': '--markup markdown\n', '.rdoc_options': 'markup: markdown\n' })
  })
})

test.concurrent('what stays RDoc is reported, and is no error', async (context) => {
  const files = {
    'a.rb': `# :markup: rdoc\n\n${classWith('+a+')}`,
    'b.rb': `# :markup: rd\n\n${classWith('+a+')}`,
    'c.rdoc': '`a b`\n'.repeat(8),
  }
  const result = await runIn([...MIGRATE, '.'], files, context)
  expect([result.status, result.files, result.stderr.match(/\[not-migrated\]/g).length]).toEqual([0, files, 3])
})

test.concurrent.for([
  ['.rdoc_options', ['--set-markup']],
  ['.yardopts', []],
])('whenever a run is killed, %s has changed before any source file', async ([settings, args], context) => {
  const cwd = folderWith({ [settings]: '', 'a.rb': classWith('+a+'), 'b.rb': classWith('+b+') }, context)
  const STATES = folderWith({}, context)
  await start([...MIGRATE, ...args, '.'], { cwd, env: { NODE_OPTIONS: FAULTY_DISK, FAULT: 'kill', STATES } })
  const states = readdirSync(STATES).map((moment) => textsIn(join(STATES, moment)))
  const begun = states.filter((files) => `${files['a.rb']}${files['b.rb']}`.includes('`'))
  expect([...new Set(begun.map((files) => files[settings]))]).toEqual([expect.stringContaining('markdown')])
})

describe.concurrent('the command migrates', () => {
  test('with --lenient and --code-language', async (context) => {
    const args = [...MIGRATE, '--lenient', '--code-language', 'text', '.']
    expect((await runIn(args, { 'a.rdoc': 'Use `a b`:\n\n  x = 1\n' }, context)).files).toEqual({
      'a.md': 'Use `a b`:\n\n```text\nx = 1\n```\n',
    })
  })

  test('only the links in comments that are Markdown already', async (context) => {
    const filesWith = (page) => ({
      [page]: 'A\n',
      'a.rb': MARKER + classWith(`+a+  _b_ [c](${page})`),
      'b.rbs': `# +a+  _b_ [c](${page})\nclass B\nend\n`,
    })
    expect((await runIn([...MIGRATE, '.'], filesWith('a.rdoc'), context)).files).toEqual(filesWith('a.md'))
  })

  test.for([
    ['does not parse', { 'a.rb': '# +a+\nclass\n' }],
    ['has a new name that is taken', { 'a.rdoc': '+a+\n', 'a.md': 'Mine\n' }],
    [
      'cannot be written back exactly',
      { 'a.rdoc': Buffer.concat([Buffer.from('+a+ café '), Buffer.from([0x92, 10])]) },
    ],
  ])('the others, and exits with 1, if a file %s', async ([, left], context) => {
    const cwd = folderWith({ ...left, 'b.rb': classWith('+b+') }, context)
    const before = textsIn(cwd)
    const { status, files } = await runIn([...MIGRATE, '.'], cwd)
    expect([status, files]).toEqual([1, { ...before, 'b.rb': MARKER + classWith('`b`') }])
  })
})
