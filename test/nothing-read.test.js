// A run that has not read a project's source says so, and fails.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readProject } from 'rdoc-markup/project'
import { expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'

const GEM = { 'README.md': '# Kite\n', 'lib/kite.rb': '# Flies.\nclass Kite; end\n' }
const MODES = [
  ['--check', '.'],
  ['--coverage'],
  ['--site', '--out-dir', 'out'],
  ['--ri', '--out-dir', 'out'],
  ['--to', 'markdown', '--write', '.'],
]

test.concurrent.for(MODES)('%s fails if the settings leave all source out', async (args, context) => {
  const cwd = folderWith({ ...GEM, '.yardopts': 'src/**/*.rb' }, context)
  const { stdout, stderr, status } = await start(args, { cwd })
  expect([status, existsSync(join(cwd, 'out'))]).toEqual([1, false])
  expect(stderr).toContain('No source file is read in ., although there is lib/kite.rb')
  expect(stdout + stderr).toContain('.yardopts: No file matches src/**/*.rb')
})

test.concurrent.for([{ '.document': 'README.md' }, { '.rdoc_options': 'exclude: [lib]' }])(
  'with %j, --check does not say that there are no warnings',
  async (settings, context) => {
    const { stderr, status } = await start(['--check', '.'], { cwd: folderWith({ ...GEM, ...settings }, context) })
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^rdoc-markup: No source file[^\n]+\n$/)])
  },
)

test.concurrent.for([
  ['pages that are named', GEM, ['README.md']],
  ['source that a flag excludes', GEM, ['--exclude', 'lib', '.']],
  ['a script beside pages', { 'README.md': '', 'tools/a.rb': '', '.document': '*.md' }, ['.']],
  ['a name in .document that only a build makes', { ...GEM, '.document': 'lib config.rb' }, ['.']],
])('%s: the check passes', async ([, files, args], context) => {
  expect((await start(['--check', ...args], { cwd: folderWith(files, context) })).status).toBe(0)
})

test.concurrent.for([
  [{ '.yardopts': 'lib/**/*.rb etx/*.c' }, '.yardopts: No file matches etx/*.c'],
  [{ '.yardopts': '- GUIDE.md' }, '.yardopts: No file matches GUIDE.md'],
  [{ 'doc/.document': '*.rdoc a.md' }, 'doc/.document: No file matches *.rdoc a.md'],
])('%j fails the check', async ([settings, message], context) => {
  const { stdout, status } = await start(['--check', '.'], { cwd: folderWith({ ...GEM, ...settings }, context) })
  expect([status, stdout]).toEqual([1, expect.stringContaining(message)])
})

test.concurrent('--write fails in a folder that has nothing to read', async (context) => {
  const { stderr, status } = await start(MODES.at(-1), { cwd: folderWith({ 'a.json': '' }, context) })
  expect([status, stderr]).toEqual([1, expect.stringContaining('There are no source files or pages')])
})

test.each([
  '--output doc',
  '--out doc --mark markdown',
  '--output_dir doc',
  '--use-cache .cache',
  '-c --title Kites',
  '--yardopts other',
  '--non-transitive-tag api',
])('the value in %j is not taken for a glob', async (flags) => {
  const warnings = []
  const root = folderWith({ ...GEM, '.yardopts': flags })
  const project = await readProject(['.'], { root, onWarning: (warning) => warnings.push(warning) })
  expect([project.names(), warnings]).toEqual([['Kite', 'README.md'], []])
})
