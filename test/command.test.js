import { execFile, spawnSync } from 'node:child_process'
import { linkSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { convert, ToHtml } from 'rdoc-markup'
import { describe, expect, test } from 'vitest'
import { COMMAND, printed, start } from './support/command.js'
import { folderWith } from './support/files.js'

const input = '= Title\n\n*a* "b"\n\n  c = 1\n'
const read = (...path) => readFileSync(join(...path), 'utf8')

test.concurrent.for([
  [[], convert(input, new ToHtml())],
  [['--pipe'], convert(input, new ToHtml({ pipe: true }))],
  [['-p', '--markup=rdoc', '-'], convert(input, new ToHtml({ pipe: true }))],
  [['--pipe', '-qV', '--charset=utf-8', '--no-force-update'], convert(input, new ToHtml({ pipe: true }))],
  [['--to', 'text'], '# Title\n\na "b"\n\n  c = 1\n'],
  [['--to', 'rdoc'], input],
  [['--to', 'markdown', '--code-language', 'ruby'], '# Title\n\n**a** "b"\n\n```ruby\nc = 1\n```\n'],
  [['--to', 'snippet'], '<p>Title</p>\n<p><strong>a</strong> “b”</p>\n<pre>c = 1</pre>\n'],
  [['--to', 'toc'], 'Title\t#title\n'],
])('%j', async ([args, stdout]) => expect(await start(args, { input })).toEqual({ stdout, stderr: '', status: 0 }))

test.concurrent('labels, overstrike, width and comments', async () => {
  expect((await start(['--to', 'label'], { input: 'Two +Words+\n' })).stdout).toBe('two-words\n')
  expect((await start(['--to', 'bs', '--width', '3'], { input: '*a* bc' })).stdout).toBe('a\ba\nbc\n')
  expect((await start(['--to', 'text', '--comment', 'ruby'], { input: '# Adds.\n#: () -> void' })).stdout).toBe(
    '  () -> void\n\nAdds.\n',
  )
})

test.concurrent('a stored Document is read back', async () => {
  expect((await start(['--from', 'json'], { input: (await start(['--to', 'json'], { input })).stdout })).stdout).toBe(
    convert(input, new ToHtml()),
  )
})

test.concurrent('--to ansi keeps its colours in a pipe, highlights without a warning, and honours NO_COLOR', async () => {
  const env = { COLORTERM: 'truecolor' }
  expect(await start(['--to', 'ansi', '--background', 'dark'], { input, env })).toMatchObject({
    stdout: expect.stringContaining('\x1b[38;2;'),
    stderr: '',
  })
  expect(
    (await start(['--to', 'ansi', '--background', 'dark', '--no-highlight'], { input, env })).stdout,
  ).not.toContain('\x1b[38;2;')
  expect((await start(['--to', 'ansi'], { input, env: { NO_COLOR: '1' } })).stdout).not.toContain('\x1b')
  expect(
    (await start(['--to', 'ansi', '--color', 'always'], { input: '*a*', env: { NO_COLOR: '1' } })).stdout,
  ).toContain('\x1b')
})

test.concurrent('FORCE_COLOR goes before NO_COLOR, can switch colour off, and changes no format', async () => {
  const shown = async (env, ...args) => (await start(args, { input: '*a*', env })).stdout
  expect(await shown({ FORCE_COLOR: '1', NO_COLOR: '1' }, '--to', 'ansi')).toContain('\x1b[1m')
  expect(await shown({ FORCE_COLOR: '0' }, '--to', 'ansi')).toBe('a\n')
  expect(await shown({ FORCE_COLOR: '1' })).toContain('<strong>')
})

describe.runIf(process.platform === 'linux' && spawnSync('script', ['--version']).status === 0)('a terminal', () => {
  async function onTerminal(context, text, flags, env) {
    const line = `stty cols 16 rows 4; "${process.execPath}" "${COMMAND}" a.rdoc ${flags}`
    const options = {
      cwd: folderWith({ 'a.rdoc': text }, context),
      env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
    }
    return (await promisify(execFile)('script', ['-qec', line, '/dev/null'], options)).stdout
  }
  const long = 'a\n\nb\n\nc'
  const PAGER = 'echo "$LESS"; tr a-z A-Z'

  test.concurrent('gets ANSI at its width, and no pager while that fits', async (context) => {
    expect(await onTerminal(context, '*aaaa* bbbb cccc dddd', '', { PAGER })).toBe(
      '  \x1b[1maaaa\x1b[0m bbbb cccc\r\n  dddd\r\n',
    )
  })

  test.concurrent('gets long output through the pager, unless that is refused or missing', async (context) => {
    expect(await onTerminal(context, long, '', { PAGER })).toMatch(/^-R FX\s+A\s+B\s+C\s+$/)
    expect(await onTerminal(context, long, '--no-pager', { PAGER })).toMatch(/^\s+a\s+b\s+c\s+$/)
    expect(await onTerminal(context, long, '', { PAGER: 'no-such-pager' })).toMatch(/no-such-pager.*\s+a\s+b\s+c\s+$/)
  })

  test.concurrent('gives the pager colours beside its own settings, and the terminal on standard error, where more reads keys', async (context) => {
    const env = { PAGER: 'test -t 2 && echo "$LESS"', LESS: '--ignore-case' }
    expect(await onTerminal(context, long, '', env)).toBe('-R --ignore-case\r\n')
  })
})

test.concurrent('an error has its position, also when the name of the file is a word of the message', async (context) => {
  const cwd = folderWith({ a: '* * b' }, context)
  expect((await start(['a', '--limit', 'nesting=1'], { cwd })).stderr).toMatch(/^rdoc-markup: a:1:3: Markup/)
})

test.concurrent('RDoc to HTML loads no other part of the command, and a directive can still switch to Markdown', async (context) => {
  const spy = "process.on('exit', () => console.error(Object.keys(require.cache).length))"
  const env = { NODE_OPTIONS: `--require "${join(folderWith({ 'spy.cjs': spy }, context), 'spy.cjs')}"` }
  // They are the spy, the launcher, the first chunk and the bundler's few helpers.
  for (const args of [[], ['--pipe']]) expect((await start(args, { input, env })).stderr).toBe('4\n')
  expect((await start([], { input: ':markup: markdown\n*a*' })).stdout).toBe('\n<p><em>a</em></p>\n')
})

test.concurrent('includes, and their switches', async (context) => {
  const cwd = folderWith({ 'a.rdoc': ':include: b', 'lib/b': 'found' }, context)
  expect((await start(['a.rdoc', '--include', 'lib'], { cwd })).stdout).toContain('found')
  expect((await start(['a.rdoc'], { cwd })).stderr).toMatch(/^a.rdoc:1:1: b is not included/)
  expect((await start(['a.rdoc', '--no-directives'], { cwd })).stdout).toContain(':include: b')
})

test.concurrent('as a formatter for .rdoc files it leaves directives and hidden parts as they are', async () => {
  const text = ':title: T\n:main: a\n\n<tt>a</tt>\n\n--\nkept   as typed\n++\n:include: b\n\n* c\n\n    :include: d\n'
  const { stdout } = await start(['--to', 'rdoc'], { input: text })
  expect(stdout).toBe(text.replace('<tt>a</tt>', '+a+'))
  expect((await start(['--to', 'rdoc'], { input: stdout })).stdout).toBe(stdout)
})

test.concurrent('a coding comment is corrected, because the output is UTF-8', async () => {
  expect((await start(['--to', 'rdoc'], { input: Buffer.from('# coding: iso-8859-1\n\xe9', 'latin1') })).stdout).toBe(
    '# coding: utf-8\n\né\n',
  )
})

test.concurrent('--standalone is a whole page that asks for nothing else', async () => {
  const { stdout } = await start(['--standalone'], { input: `:title: A <b>\n${input}\n== Part` })
  for (const part of ['<title>A &lt;b&gt;</title>', '<nav', 'href="#part"', 'light-dark(', '<pre class="ruby"><span'])
    expect(stdout).toContain(part)
  expect(stdout).not.toMatch(/<link|<script|url\(|@import/)
})

test.concurrent('--check prints warnings and exits with 1', async (context) => {
  const cwd = folderWith(
    {
      'doc/a.rdoc': 'ok\n\nSee params[:id] and rdoc-ref:Gone',
      'doc/b.md': 'fine',
      'store.json': '{"modules": []}',
    },
    context,
  )
  const { stdout, status } = await start(['--check', 'doc', '--store', 'store.json'], { cwd })
  expect(stdout).toMatch(/^doc.a.rdoc:3:5: .* \[accidental-link\]\ndoc.a.rdoc:3:21: .* \[unresolved-reference\]\n$/)
  expect(status).toBe(1)
  expect(await start(['--check', 'doc/b.md'], { cwd })).toEqual({
    stdout: '',
    stderr: 'Checked 1 file: no warnings.\n',
    status: 0,
  })
})

describe('writing files', () => {
  test.concurrent("-o takes the format from the file's ending, and never overwrites an input", async (context) => {
    const cwd = folderWith({ 'a.rdoc': '= A' }, context)
    await start(['a.rdoc', '-o', 'out/a.md'], { cwd })
    expect(read(cwd, 'out/a.md')).toBe('# A\n')
    expect((await start(['a.rdoc', '-o', './a.rdoc'], { cwd })).stderr).toContain('is an input')
    expect(read(cwd, 'a.rdoc')).toBe('= A')
  })

  test.concurrent('--out-dir keeps the links between documents working', async (context) => {
    const links =
      '{1}[sub/b.rdoc#label-Two+Words] {2}[rdoc-ref:b@Two+Words] {3}[link:files/doc/sub/b_rdoc.html] {4}[other.rdoc] {5}[c%23.rdoc]'
    const cwd = folderWith(
      {
        'doc/a.rdoc': links,
        'doc/sub/b.rdoc': '{up}[../a.rdoc] {pdf}[link:c.pdf]',
        'doc/c#.rdoc': 'c',
        'doc/skipped.png': '',
      },
      context,
    )
    expect(await start(['--to', 'markdown', 'doc', '--out-dir', 'md'], { cwd })).toEqual({
      stdout: '',
      stderr: '',
      status: 0,
    })
    expect(read(cwd, 'md/a.md')).toBe(
      '[1](sub/b.md#two-words) [2](sub/b.md#two-words) [3](sub/b.md) [4](other.rdoc) [5](c%23.md)\n',
    )
    expect(read(cwd, 'md/sub/b.md')).toBe('[up](../a.md) [pdf](../c.pdf)\n')
  })

  test.concurrent('a bad file, a clash and an input in the way are reported, and the rest are done', async (context) => {
    const cwd = folderWith(
      {
        'bad.rdoc': '\0\0\0',
        'twin.rdoc': 'a',
        'twin.rd': 'b',
        'own.md': '_kept_',
        'good.rdoc': 'c',
      },
      context,
    )
    const { stderr, status } = await start(['--to', 'markdown', '.', '--out-dir', '.'], { cwd })
    expect(stderr.trim().split('\n')).toEqual(
      [/bad.rdoc is a binary/, /own.md is an input/, /would both/, /would both/].map((line) =>
        expect.stringMatching(line),
      ),
    )
    expect(status).toBe(1)
    expect(readdirSync(cwd).sort()).toEqual(['bad.rdoc', 'good.md', 'good.rdoc', 'own.md', 'twin.rd', 'twin.rdoc'])
    expect(read(cwd, 'own.md')).toBe('_kept_')
  })
})

test.concurrent.for([
  [['none.rdoc'], '', 1, 'Cannot read none.rdoc: no such file'],
  [['--to', 'pdf'], '', 2, 'use one of html, text, ansi'],
  [['--widht=3'], '', 2, 'There is no flag --widht. Did you mean --width?'],
  [['--cover'], '', 2, 'Did you mean --coverage?'],
  [['--zebra'], '', 2, 'There is no flag --zebra (see --help)'],
  [['--dry-run', '--to', 'markdown', '--write'], '', 2, 'would not stop --write from writing'],
  [['--fix'], '', 2, '--fix needs --check'],
  [['-w'], '', 2, '--width needs a value'],
  [['--title', '--pipe'], '', 2, '--title needs a value'],
  [['--pipe=yes'], '', 2, '--pipe takes no value'],
  [['--encoding', 'klingon'], 'a', 1, 'klingon'],
  [['--from', 'json'], '{"type": "x"}', 1, 'Not a valid Document'],
  [['--limit', 'nesting=1'], '* * a', 1, '<stdin>:1:3: Markup is nested more than 1 levels deep'],
  [['\x1b[2J'], '', 1, '␛[2J'],
])('%j fails with one line', async ([args, text, status, message]) => {
  const result = await start(args, { input: text })
  expect(result).toEqual({ stdout: '', stderr: expect.stringMatching(/^rdoc-markup: .*\n$/), status })
  expect(result.stderr).toContain(message)
})

test.concurrent.skipIf(process.platform === 'win32')('a closed pipe is silent', async () => {
  const { stdout, stderr } = spawnSync('sh', ['-c', '"$0" "$1" | head -c 4', process.execPath, COMMAND], {
    input: 'a\n\n'.repeat(30_000),
    encoding: 'utf8',
  })
  expect({ stdout, stderr }).toEqual({ stdout: '\n<p>', stderr: '' })
})

test.concurrent('--version, and --help by job within 80 columns', async () => {
  expect((await start(['--version'])).stdout).toBe(`${JSON.parse(read('package.json')).version}\n`)
  const help = (await start(['--help'])).stdout
  expect(help).toMatch(/^Check\n +--check .*^Migrate\n +--write /ms)
  expect(help).not.toMatch(/^.{81}/m)
})

test.concurrent('--help names every flag of the table', async () => {
  const table = readFileSync('apps/cli/src/flag-table.ts', 'utf8')
  const flags = [...table.matchAll(/^ {4}'?([a-z-]+)'?: \{.*help: /gm)].map(([, name]) => `--${name}`)
  expect(flags.length).toBeGreaterThan(60)
  expect((await printed(['--help'])).match(/(?<=^ +(?:-\w, )?)--[a-z-]+/gm)).toEqual(expect.arrayContaining(flags))
})

test('--out-dir replaces a file in one step, and takes no hidden page and no image', async () => {
  const cwd = folderWith({ 'doc/a.rdoc': 'rdoc-image:a.png', 'doc/a.png': '', 'doc/.b.rdoc': '', 'out/a.html': 'Old' })
  // Writing into the old file would show through its second name.
  linkSync(join(cwd, 'out/a.html'), join(cwd, 'old'))
  await start(['--to', 'html', 'doc', '--out-dir', 'out'], { cwd })
  const texts = ['old', 'out/a.html'].map((path) => readFileSync(join(cwd, path), 'utf8'))
  expect([readdirSync(join(cwd, 'out')), ...texts]).toEqual([['a.html'], 'Old', expect.stringContaining('<img')])
})
