import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { COMMAND } from './support/command.js'
import { folderWith } from './support/files.js'

const method = (index) =>
  `  # Like #m${index + 1}, with +more+.\n  #\n  #   m${index}(:a)\n  def m${index}(a) = yield("é", a)\n`
const ruby = (name) => `class ${name}\n${Array.from({ length: 300 }, (_, index) => method(index)).join('')}end\n`
/** Over a megabyte, which is enough for two more threads. */
const FILES = {
  ...Object.fromEntries(Array.from({ length: 45 }, (_, index) => [`lib/c${index}.rb`, ruby(`C${index}`)])),
  'lib/c2a.rb': `class Deep; def a = ${'['.repeat(400)}${']'.repeat(400)}; end`,
  'lib/c3a.rb': 'class Broken; def a(',
}

/** A copy of the command whose threads start with this code. */
function commandWith(preamble) {
  const home = folderWith()
  for (const part of ['cli', 'site-assets'])
    cpSync(join(dirname(COMMAND), '..', part), join(home, part), { recursive: true })
  symlinkSync(join(dirname(COMMAND), '../../node_modules'), join(home, 'node_modules'))
  const thread = join(home, 'cli/thread.cjs')
  writeFileSync(thread, `${preamble};${readFileSync(thread, 'utf8')}`)
  return join(home, 'cli/main.cjs')
}

test('a site has the same bytes with one thread, with several, and with threads that fail', () => {
  const cwd = folderWith(FILES)
  const log = join(folderWith(), 'log')
  const siteWith = (command, threads) => {
    rmSync(join(cwd, 'out'), { recursive: true, force: true })
    execFileSync(process.execPath, [command, '--site', '--out-dir', 'out'], {
      cwd,
      env: { RDOC_MARKUP_THREADS: threads },
      stdio: 'pipe',
    })
    return readFileSync(join(cwd, 'out/.rdoc-markup-site'), 'utf8')
  }
  const logging = `const { postMessage } = MessagePort.prototype
    MessagePort.prototype.postMessage = function (...mail) {
      if (Array.isArray(mail[0])) require('fs').appendFileSync(${JSON.stringify(log)}, '.')
      return postMessage.apply(this, mail)
    }`
  const alone = siteWith(COMMAND, '1')
  expect(siteWith(commandWith(logging), '4')).toBe(alone)
  expect(readFileSync(log, 'utf8')).not.toBe('')
  expect(siteWith(commandWith('MessagePort.prototype.postMessage = () => process.exit(1)'), '4')).toBe(alone)
})
