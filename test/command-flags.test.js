// The flags that say how the command reads and writes a text.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { printed, run, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { CART_SOURCE } from './support/project.js'

test.concurrent.for([
  ['tomdoc', 'Public: Adds.\n\nitem - What to add.', '<dt>item'],
  ['rd', '((*a*))', '<em>a</em>'],
])('--from %s reads that format', async ([format, input, html]) => {
  expect(await printed(['--from', format], { input })).toContain(html)
})

test.concurrent("a comment's call-seq is code above its text", async () => {
  expect(await printed(['--comment', 'ruby'], { input: '# Adds.\n#\n# :call-seq:\n#   add(item)' })).toMatch(
    /^\s*<pre.*add\(item\)<\/pre>\s*<p>Adds/s,
  )
})

test.concurrent('a whole page is highlighted unless that is refused', async () => {
  expect(await printed(['--standalone'], { input: '  x = 1' })).toMatch(/<pre[^>]*><span/)
  expect(await printed(['--standalone', '--no-highlight'], { input: '  x = 1' })).toContain('>x = 1</pre>')
})

test.concurrent('only Ruby gets its tag in Markdown, and --code-language tags all code', async () => {
  const tagsWith = async (...flags) =>
    (await printed(['--to', 'markdown', ...flags], { input: '  x = 1\n\nOr:\n\n  not ) Ruby' })).match(/(?<=```)\w+/g)
  expect([await tagsWith(), await tagsWith('--code-language', 'sh')]).toEqual([['ruby'], ['sh', 'sh']])
})

describe.concurrent('flags', () => {
  test('--pipe carries out no directives, and ignores the flags that rdoc ignores there', async () => {
    const args = ['--pipe', '--all', '--verbose', '--charset', 'utf-8', '--op', 'doc']
    expect(await start(args, { input: ':include: a' })).toEqual({
      stdout: '\n<p>:include: a</p>\n',
      stderr: '',
      status: 0,
    })
  })

  test('--pipe with --comment does carry them out', async () => {
    expect((await start(['--pipe', '--comment', 'ruby'], { input: '# :markup: markdown\n# **a**' })).stdout).toContain(
      '<strong>a',
    )
  })

  test('-t, -f, -w and -o are the formats, the width and the file', async (context) => {
    const cwd = folderWith({}, context)
    await start(['-t', 'text', '-f', 'markdown', '-w', '3', '-o', 'out'], { input: '**a** bc', cwd })
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('a\nbc\n')
  })

  test('-o is the folder beside --ri, and --tab-width is the tab width', async (context) => {
    const cwd = folderWith({ 'a.rb': 'class A; end' }, context)
    await start(['--ri', '-o', 'out'], { cwd })
    expect(existsSync(join(cwd, 'out/cache.ri'))).toBe(true)
    expect((await start(['--pipe', '--tab-width', '3'], { input: '\ta\tb' })).stdout).toContain('a  b')
  })

  test('there are no translations', async (context) => {
    const cwd = folderWith({ 'a.rb': 'class A; end' }, context)
    expect((await start(['--site', '--locale', 'fr'], { cwd })).stderr).toContain('--locale is ignored')
  })
})

test("the command tells Markdown from a file's ending, or from --from", () => {
  const cwd = folderWith({ 'a.md': '**a b**' })
  expect(run(['--to', 'text', 'a.md'], { cwd }).stdout).toBe('a b\n')
  expect(run(['--to', 'text', '--from', 'markdown'], { input: '**a b**' }).stdout).toBe('a b\n')
})

test('--markup names the format of comments, and --from reads source as one page', async () => {
  const cwd = folderWith({ 'a.rb': '# *a*\nclass A\n  def b; end\nend\n' })
  expect(await printed(['--markup', 'markdown', 'a.rb'], { cwd })).toContain('<em>a</em>')
  expect((await start(['--from', 'rdoc', 'a.rb'], { cwd })).stderr).toContain('[whole-source-file]')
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
  const cwd = folderWith({ 'cart.rb': CART_SOURCE })
  for (const args of [['cart.rb'], ['--store', '.', '--lookup', 'Cart']]) {
    expect(await printed(args, { cwd })).toContain('>x = 1</pre>')
    expect(await printed([...args, '--highlight'], { cwd })).toContain('<span style="color')
  }
})

test('--context and --base-url say where names lead', async () => {
  const args = ['--store', folderWith({ 'cart.rb': CART_SOURCE }), '--context', 'Cart', '--base-url', 'https://e.org/']
  expect(await printed(args, { input: '#add' })).toContain('"https://e.org/Cart.html#method-i-add"')
})
