// The colours and the pager of the command.
import { spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMMAND, printed } from './support/command.js'
import { folderWith } from './support/files.js'
import { CART_SOURCE } from './support/project.js'

test.concurrent.for([
  [{ COLORTERM: 'truecolor', TERM: 'xterm-256color' }, undefined],
  [{ COLORFGBG: '15;0', TERM: 'xterm' }, undefined],
  [{ COLORFGBG: '15;0', TERM: 'xterm-256color' }, '38;5;'],
  [{ COLORFGBG: '15;0', TERM: 'xterm-256color', COLORTERM: 'truecolor' }, '38;2;'],
])('the depth of colours under %j', async ([env, depth]) => {
  const shown = await printed(['--to', 'ansi'], { input: '  x = 1', env })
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

test('COLORFGBG gives exact colours, and FORCE_COLOR their depth and a coloured lookup', async () => {
  const code = (FORCE_COLOR) => printed(['--to', 'ansi'], { input: '  x = 1', env: { COLORFGBG: '15;0', FORCE_COLOR } })
  expect([await code('2'), await code('3')]).toEqual([
    expect.stringContaining('[38;5;'),
    expect.stringContaining('[38;2;'),
  ])
  const args = ['--store', folderWith({ 'cart.rb': CART_SOURCE }), '--lookup', 'Cart']
  expect(await printed(args, { env: { FORCE_COLOR: '1' } })).toContain('\x1b[')
})

test('--color never and --hyperlinks reach the terminal', async () => {
  const input = '*a* {b}[https://e.org]'
  expect(await printed(['--to', 'ansi', '--color', 'never'], { input })).not.toContain('\x1b')
  expect(await printed(['--to', 'ansi', '--hyperlinks'], { input })).toContain('\x1b]8;;https://e.org')
})

test.runIf(process.platform === 'linux' && spawnSync('script', ['--version']).status === 0)(
  'RI_PAGER goes before PAGER for a lookup alone, and --pipe has no pager',
  () => {
    const cwd = folderWith({ 'cart.rb': CART_SOURCE, 'a.rdoc': 'a\n\nb\n\nc' })
    const env = { PATH: process.env.PATH, TERM: 'xterm', PAGER: 'echo usual; cat', RI_PAGER: 'echo ri; cat' }
    const pagerOf = (flags) => {
      const line = `stty cols 40 rows 4; "${process.execPath}" "${COMMAND}" ${flags}`
      const { stdout } = spawnSync('script', ['-qec', line, '/dev/null'], { cwd, env, encoding: 'utf8' })
      return /^(?:usual|ri|\s*<p>)/.exec(stdout)[0].trim()
    }
    expect(['--store . --lookup Cart', 'a.rdoc', '--pipe < a.rdoc'].map(pagerOf)).toEqual(['ri', 'usual', '<p>'])
  },
)
