import { execFileSync, spawnSync } from 'node:child_process'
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

/** As large, but quick to read. */
const LARGE = Object.fromEntries(
  ['A', 'B', 'C'].map((name) => [`${name}.rb`, `class ${name}; end\n__END__\n${'filler\n'.repeat(60_000)}`]),
)

/** Gives the list of the files that `--ri` writes, with their hashes. `preload` runs first in the main thread. */
function riWith(threads, { preload = '', wrapper = [] } = {}) {
  const cwd = folderWith({ ...LARGE, '.preload.cjs': preload })
  const command = [process.execPath, '-r', './.preload.cjs', COMMAND, '--ri', '--out-dir', 'out']
  const [program, ...args] = [...wrapper, ...command]
  const env = { PATH: process.env.PATH, RDOC_MARKUP_THREADS: threads }
  const stdout = execFileSync(program, args, { cwd, env, encoding: 'utf8' })
  return { stdout, list: readFileSync(join(cwd, 'out/.rdoc-markup-site'), 'utf8') }
}

/** Prints a dot for each thread that is asked for, and lets only so many start. */
const allowing = (count) => `const threads = require('node:worker_threads')
  let left = ${count}
  threads.Worker = class extends threads.Worker {
    constructor(...args) {
      require('node:fs').writeSync(1, '.')
      if (left-- <= 0) throw Object.assign(new Error('EAGAIN'), { code: 'ERR_WORKER_INIT_FAILED' })
      super(...args)
    }
  }`

test.each([0, 1])('the main thread does the work when only %i of the others can start', (count) => {
  const { stdout, list } = riWith('4', { preload: allowing(count) })
  expect(stdout.length).toBeGreaterThan(count)
  expect(list).toBe(riWith('1').list)
})

test.skipIf(spawnSync('prlimit', ['--version']).status !== 0)('no thread starts when addresses are limited', () => {
  expect(riWith('4', { preload: allowing(9), wrapper: ['prlimit', `--as=${2 ** 36}`] })).toEqual(riWith('1'))
})

test.each([
  ['/proc/self/limits', 'Max processes             20      20      processes\n'],
  ['/sys/fs/cgroup/pids.max', '20\n'],
])('no thread starts when %s allows few', (path, text) => {
  const other = JSON.stringify(join(folderWith({ limit: text }), 'limit'))
  const redirect = `const fs = require('node:fs')
    for (const name of ['lstatSync', 'openSync']) {
      const original = fs[name]
      fs[name] = (path, ...rest) => original(path === '${path}' ? ${other} : path, ...rest)
    }`
  expect(riWith('4', { preload: `${redirect}\n${allowing(9)}` }).stdout).toBe('')
})
