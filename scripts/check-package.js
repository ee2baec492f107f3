// Installs the package as users do, from its tarball and from git, outside the checkout, and tries each install.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const tool = (name) => resolve('node_modules/.bin', name)
// Settings that pnpm exports to its scripts mean nothing to npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:npm_(?:package|lifecycle)|pnpm)_/i.test(name)),
)

function run(cwd, command, args, input) {
  try {
    return execFileSync(command, args, { cwd, env, input, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`)
  }
}

function tryInstall(folder, source) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  copyFileSync('test/package/consumer.ts', join(folder, 'consumer.ts'))
  run(folder, 'npm', ['install', source])
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    run(folder, tool('tsc'), [
      '--strict',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
      'consumer.ts',
    ])
  }
  const [html, ...rest] = JSON.parse(run(folder, process.execPath, ['consumer.js']))
  assert.match(html, /<figure>\n<pre class="ruby">.*<span/)
  assert.deepEqual(rest, [
    '**a**\n',
    'a',
    'root',
    'root',
    '= a\n\n  b = 1\n',
    'Larder/Shelf.html#method-i-add',
    true,
    '`a`\n',
  ])
  const command = join(folder, 'node_modules/.bin/rdoc-markup')
  assert.equal(run(folder, command, ['--to', 'markdown'], '*a*'), '**a**\n')
  const sample = 'node_modules/rdoc-markup/examples/larder'
  assert.match(run(folder, command, ['--store', sample, '--lookup', 'Larder::Shelf#add', '--to', 'text']), /add\(/)
  run(folder, command, ['--check', sample])
  run(folder, command, ['--site', '--out-dir', 'doc', sample])
  assert.match(
    run(folder, command, ['--standalone', '--from', 'markdown'], '<b>a</b>\n\n    1'),
    /<b>a<\/b>.*<pre class="ruby">/s,
  )
}

const scratch = mkdtempSync(join(tmpdir(), 'rdoc-markup-'))
try {
  run('.', 'npm', ['pack', '--pack-destination', scratch])
  const tarball = join(scratch, readdirSync(scratch)[0])
  run('.', tool('publint'), ['run', '--strict', tarball])
  run('.', tool('attw'), [tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'style.css'])
  tryInstall(join(scratch, 'tarball'), tarball)
  tryInstall(join(scratch, 'git'), `git+${pathToFileURL('.').href}`)
  console.log('The tarball passes publint and attw, and works when installed, as the git URL does')
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
