import { execFileSync } from 'node:child_process'
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { FAULTY_DISK, start } from './support/command.js'
import { folderWith } from './support/files.js'

const MARKER = '# :markup: markdown\n\n'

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
  'README.rdoc': '= Shop\n\nSee {the guide}[doc/guide_rdoc.html] and doc/guide.rdoc.\n',
  'NEWS.md': '* An  _odd_  [guide](doc/guide.rdoc#use), [it][r]\n\n[r]: README.rdoc\n',
  'doc/guide.rdoc': 'Go {home}[rdoc-ref:README.rdoc@Shop], +now+.',
  'lib/shop.rb': '# :include: ../doc/guide.rdoc\nmodule Shop; end\n',
}
const AFTER = {
  '.document': 'README.md # first\ndoc/*.md\nlib\nNEWS.md\n',
  '.rdoc_options': 'main_page: README.md\n',
  'README.md': '# Shop\n\nSee [the guide](doc/guide_md.html) and doc/guide.md.\n',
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
