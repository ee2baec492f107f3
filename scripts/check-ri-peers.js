// Exchanges ri data with each Ruby whose `bin` folder is named. Its `ri` must show all that `--ri` writes, in each of its
// formats, and `loadRi` must read what its `rdoc --ri` writes.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { convert, ToText } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
/** It has every kind of block and record. */
const PROJECT = here('../test/ri-project')
/** What each name must show, beyond being found. */
const SHOWN = {
  Kiln: [/^== .*Firing/m, 'bullet', 'numbered', 'lower', 'upper', 'labelled', 'noted', 'quoted', 'Kiln.new', 'hottest'],
  'Kiln#fire': ['fire(hours) -> kiln', /^=== .*Safety/m],
  'Kiln#burn': ['alias for Kiln#fire'],
  'Kiln#heat': ['In degrees'],
  'Kiln::build': ['Makes one'],
  Oven: ['A hot box'],
  'Oven#fire': ['Safety'],
  'guide.md': [/^= .*Guide/m, 'Cone', '1222', 'fenced', 'raw text', 'footnote text', 'é'],
}

const env = { ...process.env, LANG: 'C.UTF-8', RI: '' }
const work = mkdtempSync(join(tmpdir(), 'rdoc-markup-'))
const ours = join(work, 'ours')

function shownBy(bin, args) {
  const options = { env, encoding: 'utf8' }
  const { stdout, stderr, status } = spawnSync(
    join(bin, 'ri'),
    ['-T', '--no-standard-docs', '-d', ours, ...args],
    options,
  )
  assert.deepEqual({ stderr, status }, { stderr: '', status: 0 }, `${bin}/ri ${args.join(' ')}\n${stderr}`)
  return stripVTControlCharacters(stdout).replace(/.\x08/gu, '')
}

function checkRi(bin) {
  const store = loadRi(ours)
  const asked = (name) => (store.lookup(name).kind === 'page' ? `${ours}:${name}` : name)
  for (const format of ['ansi', 'bs', 'markdown', 'rdoc'])
    shownBy(bin, ['-f', format, '--all', ...store.names().map(asked)])
  for (const [name, parts] of Object.entries(SHOWN)) {
    const text = shownBy(bin, ['-f', 'bs', asked(name)])
    for (const part of parts)
      assert(part.test?.(text) ?? text.includes(part), `${bin}/ri ${name} does not show ${part}:\n${text}`)
  }
}

function checkRdoc(bin, theirs) {
  execFileSync(join(bin, 'rdoc'), ['--quiet', '--ri', '--op', theirs], { cwd: PROJECT, env })
  execFileSync(process.execPath, [here('check-ri.js'), theirs])
  const textOf = (name) => convert(loadRi(theirs).lookup(name).document, new ToText())
  assert.match(textOf('Kiln'), /^## Firing.*bullet.*labelled.*quoted/ms)
  assert.match(textOf('guide.md'), /^# Guide.*Cone.*1222.*fenced/ms)
}

try {
  const bins = process.argv.slice(2)
  assert(bins.length > 0, 'Name the bin folder of at least one Ruby')
  execFileSync(process.execPath, [here('../dist/cli/main.cjs'), '--ri', '--root', '.', '--out-dir', ours], {
    cwd: PROJECT,
  })
  for (const [index, bin] of bins.entries()) {
    checkRi(bin)
    checkRdoc(bin, join(work, `theirs-${index}`))
    console.log(`Exchanged ri data with ${bin}`)
  }
} finally {
  rmSync(work, { recursive: true })
}
