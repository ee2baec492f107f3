// What the page about the command promises, where no other test holds it.
import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMMAND, start } from './support/command.js'
import { folderWith } from './support/files.js'

const printed = async (args, input, env) => (await start(args, { input, env })).stdout

test.concurrent('--help names every flag of the table', async () => {
  const table = readFileSync('apps/cli/src/flag-table.ts', 'utf8')
  const flags = [...table.matchAll(/^ {4}'?([a-z-]+)'?: \{.*help: /gm)].map(([, name]) => `--${name}`)
  expect(flags.length).toBeGreaterThan(60)
  expect((await printed(['--help'])).match(/(?<=^ +(?:-\w, )?)--[a-z-]+/gm)).toEqual(expect.arrayContaining(flags))
})

test.concurrent.for([
  ['tomdoc', 'Public: Adds.\n\nitem - What to add.', '<dt>item'],
  ['rd', '((*a*))', '<em>a</em>'],
])('--from %s reads that format', async ([format, input, html]) => {
  expect(await printed(['--from', format], input)).toContain(html)
})

test.concurrent('--encoding goes before detection', async () => {
  expect(await printed(['--encoding', 'latin1', '--to', 'text'], 'é')).toBe('Ã©\n')
})

test.concurrent('--pipe carries out no directive', async () => {
  const input = ':title: Shop\n\nText'
  expect([await printed([], input), await printed(['--pipe'], input)]).toEqual([
    '\n<p>Text</p>\n',
    expect.stringContaining(':title: Shop'),
  ])
})

test.concurrent("a comment's call-seq is code above its text", async () => {
  expect(await printed(['--comment', 'ruby'], '# Adds.\n#\n# :call-seq:\n#   add(item)')).toMatch(
    /^\s*<pre.*add\(item\)<\/pre>\s*<p>Adds/s,
  )
})

test.concurrent('a whole page is highlighted unless that is refused', async () => {
  expect(await printed(['--standalone'], '  x = 1')).toMatch(/<pre[^>]*><span/)
  expect(await printed(['--standalone', '--no-highlight'], '  x = 1')).toContain('>x = 1</pre>')
})

test.concurrent('only Ruby gets its tag in Markdown, and --code-language tags all code', async () => {
  const tagsWith = async (...flags) =>
    (await printed(['--to', 'markdown', ...flags], '  x = 1\n\nOr:\n\n  not ) Ruby')).match(/(?<=```)\w+/g)
  expect([await tagsWith(), await tagsWith('--code-language', 'sh')]).toEqual([['ruby'], ['sh', 'sh']])
})

test.concurrent.for([
  [{ COLORTERM: 'truecolor', TERM: 'xterm-256color' }, undefined],
  [{ COLORFGBG: '15;0', TERM: 'xterm' }, undefined],
  [{ COLORFGBG: '15;0', TERM: 'xterm-256color' }, '38;5;'],
  [{ COLORFGBG: '15;0', TERM: 'xterm-256color', COLORTERM: 'truecolor' }, '38;2;'],
])('the depth of colours under %j', async ([env, depth]) => {
  const shown = await printed(['--to', 'ansi'], '  x = 1', env)
  expect([shown.includes('\x1b['), /38;[25];/.exec(shown)?.[0]]).toEqual([true, depth])
})

describe.runIf(process.platform === 'linux' && spawnSync('script', ['--version']).status === 0)('on a terminal', () => {
  function shown(flags, variables) {
    const cwd = folderWith({
      'a.rb': '# One.\n#\n# Two.\nclass A; end',
      'bin/less': '#!/bin/sh\necho "less $LESS"; cat',
    })
    chmodSync(join(cwd, 'bin/less'), 0o755)
    const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH, TERM: 'xterm', ...variables }
    const line = `stty cols 40 rows 4; "${process.execPath}" "${COMMAND}" ${flags}`
    return spawnSync('script', ['-qec', line, '/dev/null'], { cwd, env, encoding: 'utf8' }).stdout
  }

  test('the pager is less if none is named', () => {
    expect(shown('a.rb')).toMatch(/^less -R.*Two/s)
  })

  test('--no-pager in the variable RI holds for a lookup', () => {
    expect(shown('--store . --lookup A')).toMatch(/^less/)
    expect(shown('--store . --lookup A', { RI: '--no-pager' })).toMatch(/^(?!less).*Two/s)
  })
})
