// Each test is about one check that protects users' files, and fails if that check alone is taken out.
import { chownSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test } from 'vitest'
import { FAULTY_DISK, start } from './support/command.js'
import { folderWith } from './support/files.js'

const FIX = ['--check', '--fix']
const MIGRATE = ['--to', 'markdown', '--write']
const FORMAT = ['--to', 'rdoc', '--write']

/** Runs the command in a new folder, and gives its files afterwards. Texts have one character for each byte. */
async function runIn(files, args, context, env) {
  const bytes = Object.entries(files).map(([name, text]) => [name, Buffer.from(text, 'latin1')])
  const cwd = folderWith(Object.fromEntries(bytes), context)
  const result = await start(args, { cwd, env })
  const names = readdirSync(cwd, { recursive: true }).filter((name) => statSync(join(cwd, name)).isFile())
  const texts = names.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(cwd, name), 'latin1')])
  return { ...result, files: Object.fromEntries(texts) }
}

const inC = (prose) => `/*\n * Document-module: A\n *\n * ${prose}\n */\nvoid Init_a(void) { rb_define_module("A"); }\n`

describe.concurrent('a change is refused', () => {
  // biome-ignore format: one line for each example
  test.for([
    ['is generated', { '.gitignore': 'a.rb\n', 'lib/a.rb': '# +a b+\nclass A; end\n' }, [...FIX, 'lib/a.rb'], 'git does not keep it'],
    ['is read as what it is not', { 'a.rb': 'puts " +a b+ "\n' }, [...FIX, '--from', 'rdoc', 'a.rb'], 'the flags have it read as'],
    ['does not parse', { 'a.rb': '# +a b+\nclass A\n' }, [...FIX, '.'], 'it does not parse'],
    ['has bytes that a fix would lose', { 'a.rdoc': '\xef\xbb\xbf+a b+ \xff\n' }, [...FIX, '.'], 'it cannot be written back'],
    ['has bytes that migration would lose', { 'a.rdoc': '\xef\xbb\xbf+a+ \xff\n' }, [...MIGRATE, '.'], 'it cannot be written back'],
    ['has bytes that formatting would lose', { 'a.rdoc': '\xef\xbb\xbf=A \xff\n' }, [...FORMAT, '.'], 'it cannot be written back'],
  ])('if the file %s', async ([, before, args, reason], context) => {
    const { files, stderr, status } = await runIn(before, args, context)
    expect(files).toEqual(before)
    expect(stderr).toContain(`is left as it is, because ${reason}`)
    expect(status).toBe(1)
  })

  test('if the new name is taken, while the other pages go on and link to the old name', async (context) => {
    // As long as the result, so that only its bytes tell them apart.
    const taken = { 'a.rdoc': 'Old\n', 'a.md': 'Own\n' }
    const { files, stderr } = await runIn({ ...taken, 'b.rdoc': '{A}[a_rdoc.html]\n' }, [...MIGRATE, '.'], context)
    expect(files).toEqual({ ...taken, 'b.md': '[A](a_rdoc.html)\n' })
    expect(stderr).toContain('a.rdoc cannot be renamed, because a.md exists already')
  })

  // Earlier checks are meant to keep such changes from the gate, so this test imports it from the source.
  test('whoever asks for it, if a statement would differ or the file would no longer parse', async () => {
    const { planChange } = await import('../toolkit/project/src/files/change.ts')
    const { Workspace } = await import('../toolkit/project/src/files/workspace.ts')
    const loose = Workspace.loose({})
    const file = loose.withText('a.c', 'int a;\n', { saved: {} })
    const broken = { ...file, source: { ...file.source, problems: [{ code: 'syntax-error' }] } }
    for (const changed of [loose.withText('a.c', 'int b;\n'), broken])
      expect(() => planChange({}, file, changed)).toThrow('its code, its encoding or a magic comment would change')
  })
})

describe.concurrent('a file that somebody saves during the run keeps what was saved', () => {
  const SAVE = 'saved meanwhile\n'
  const saving = (name) => ({ NODE_OPTIONS: FAULTY_DISK, FAULT: 'disk', SAVED: name })

  // The pages are as long as what is saved, so that only their bytes tell them apart.
  test.for([
    ['fixed', FIX, 'b.rdoc', '+EDITED a+ here\n'],
    ['formatted', FORMAT, 'b.rdoc', '=EDITED heading\n'],
    ['migrated', MIGRATE, 'b.rb', '# +EDITED+\nclass B; end\n'],
  ])('while it is %s in place', async ([, args, name, text], context) => {
    const { files, stderr, status } = await runIn({ [name]: text }, [...args, '.'], context, saving(name))
    expect(files).toEqual({ [name]: SAVE })
    expect(stderr).toContain(`Cannot write ${name}: it has changed since it was read`)
    expect(status).toBe(1)
  })

  test('before its new name is written, and then no page is renamed', async (context) => {
    const before = { 'a.rdoc': 'EDITED\n', 'b.rdoc': '+b+\n' }
    const { files, stderr } = await runIn(before, [...MIGRATE, '.'], context, saving('b.rdoc'))
    expect(files).toEqual({ ...before, 'b.rdoc': SAVE })
    expect(stderr).toContain('Cannot write b.rdoc: it has changed since it was read')
  })

  test('before its old name is removed', async (context) => {
    const { files, stderr } = await runIn({ 'b.rdoc': 'EDITED\n' }, [...MIGRATE, '.'], context, saving('b.rdoc'))
    expect(files['b.rdoc']).toBe(SAVE)
    expect(stderr).toContain('Cannot write b.rdoc: it has changed since it was read')
  })

  test('under the name that a page was to get', async (context) => {
    const { files, stderr } = await runIn({ 'b.rdoc': 'EDITED\n' }, [...MIGRATE, '.'], context, saving('b.md'))
    expect(files).toEqual({ 'b.rdoc': 'EDITED\n', 'b.md': SAVE })
    expect(stderr).toContain('Cannot write b.rdoc: b.md exists already')
  })
})

// `rewrite` has no gate behind it, so here these checks are the only ones.
describe('a text stays RDoc', () => {
  test('if a directive would get another value', async () => {
    await expect(rewrite(':custom: +a+\n')).rejects.toMatchObject({ code: 'not-migrated' })
  })

  test('if its Markdown would change which lines of a Ruby comment start with =end', async () => {
    const output = await rewrite('=begin rdoc\n=endless +a+\n=end\nclass A; end\n', { path: 'a.rb' })
    expect(output).toContain('=begin rdoc\n:markup: rdoc\n=endless +a+\n=end\n')
  })

  test.each(['Takes <b>/</b>.', 'Takes <b>a/</b>.'])(
    'if its Markdown would end or start a comment in C: %s',
    async (prose) => {
      expect(await rewrite(inC(prose), { path: 'a.c' })).toBe(inC(prose))
    },
  )
})

test.concurrent('a page is not formatted if it would then read otherwise', async (context) => {
  // The form feed is an example, which the writer drops as white space.
  const before = { 'a.rdoc': '=Title\n\nText\n  \f\n' }
  const { files, stderr, status } = await runIn(before, [...FORMAT, '.'], context)
  expect(files).toEqual(before)
  expect(stderr).toMatch(/a\.rdoc:4:\d+: The page is left as it is, because formatting would change this part/)
  expect(status).toBe(1)
})

test.concurrent.for([
  ['start a list', '[[a](/x) b', 'markdown-link'],
  [
    'change an example, by moving the margin of its list',
    '[+a b+] x\n#         y\n#\n#           z',
    'phrase-in-word-pair',
  ],
  ['leave a tag that closes nothing', '\\+a[1]+', 'accidental-link'],
])('a fix is not made if it would %s, and those in other comments are', async ([, prose, code], context) => {
  const ruby = (other) => `# Text.\n#\n# ${prose}\nclass A; end\n\n# ${other}\nclass B; end\n`
  const { files, stdout } = await runIn({ 'a.rb': ruby('+c d+') }, [...FIX, '.'], context)
  expect(files).toEqual({ 'a.rb': ruby('<tt>c d</tt>') })
  expect(stdout).toContain(`[${code}]`)
})

test.concurrent('a fix is not made if it would change a directive', async (context) => {
  const before = { 'a.rdoc': ':custom: *a b*\n' }
  const { files, stdout } = await runIn(before, [...FIX, '.'], context)
  expect(files).toEqual(before)
  expect(stdout).toContain('[phrase-in-word-pair]')
})

test('a C comment that loses an opening mark does not gain a closing one', async () => {
  // With marks this would have `**/**`.
  const before = inC('Globs: /*, <b>/</b>')
  expect(await rewrite(before, { path: 'a.c' })).toBe(before)
})

// Only root may give a file away.
test.runIf(process.getuid?.() === 0)('a changed file keeps its owner', async (context) => {
  const cwd = folderWith({ 'a.rdoc': '+a b+\n' }, context)
  chownSync(join(cwd, 'a.rdoc'), 1234, 5678)
  await start([...FIX, '.'], { cwd })
  expect(readFileSync(join(cwd, 'a.rdoc'), 'utf8')).toBe('<tt>a b</tt>\n')
  expect(statSync(join(cwd, 'a.rdoc'))).toMatchObject({ uid: 1234, gid: 5678 })
})

test.concurrent('a tab width below 1 is refused, and a name that only ends like VERSION is written', async (context) => {
  const before = { '.rdoc_options': 'tab_width: 0\n', CONVERSION: '+a b+\n' }
  const { files, stdout, stderr } = await runIn(before, [...FIX, 'CONVERSION'], context)
  expect(stdout + stderr).toContain('tab_width is ignored')
  expect(files.CONVERSION).toBe('<tt>a b</tt>\n')
})
