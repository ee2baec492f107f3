// The layers of the source tree, and what docs/architecture.md says of it.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'

const page = readFileSync('docs/architecture.md', 'utf8')
const listed = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => [`${folder}/${entry.name}`, ...(entry.isDirectory() ? listed(`${folder}/${entry.name}`) : [])])

test('the files, names and scripts that the page mentions exist', () => {
  const paths = ['packages', 'toolkit', 'apps', 'src', 'scripts', 'test'].flatMap(listed)
  const files = page.match(/(?<=`)(?:[\w/-]+\.[jt]s|(?:packages|toolkit|apps|test)\/[\w/-]+)(?=`)/g)
  expect(files.filter((file) => !paths.some((path) => `/${path}`.endsWith(`/${file}`)))).toEqual([])

  const sources = paths.filter((path) => path.endsWith('.ts')).map((path) => readFileSync(path, 'utf8'))
  const names = page.match(/(?<=`)(?!FUZZ_)(?:[A-Z]\w+|[a-z]+[A-Z]\w+)(?=`)/g)
  expect(names.filter((name) => !sources.some((text) => new RegExp(`\\b${name}\\b`).test(text)))).toEqual([])

  const scripts = /^\| Script .*?\n\n/ms.exec(page)[0].match(/(?<=^\| (?:`\w+`, )?`)\w+/gm)
  expect(Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).scripts)).toEqual(expect.arrayContaining(scripts))
})

test('the entry that has convert reaches only the first layer', () => {
  const options = { bundle: true, write: false, metafile: true, format: 'esm', platform: 'node' }
  const { inputs } = buildSync({ entryPoints: ['src/index.ts'], ...options }).metafile
  expect(
    [...new Set(Object.keys(inputs).map((path) => /^(?:packages|toolkit|apps)\b/.exec(path)?.[0]))].filter(Boolean),
  ).toEqual(['packages'])
})

test('the check of layers fails on an import that is undeclared, leads to a later layer or stage, or closes a circle', () => {
  const manifest = (name, needed) => JSON.stringify({ name, dependencies: needed && { [needed]: '*' } })
  const cwd = folderWith({
    'package.json': '{}',
    'tsconfig.json': '{"compilerOptions": {"paths": {}}}',
    'packages/a/package.json': manifest('a', 'b'),
    'packages/a/src/a.ts': "import 'b'",
    'toolkit/b/package.json': manifest('b', 'a'),
    'toolkit/b/src/b.ts': "import 'a'",
    'apps/c/package.json': manifest('c'),
    'apps/c/src/c.ts': "import 'a'",
    'apps/c/src/one.ts': "import type { Two } from './two.js'",
    'apps/c/src/two.ts': "import './one.js'",
    'toolkit/project/package.json': manifest('project'),
    'toolkit/project/src/files/finder.ts': "import type { Links } from '../pages/links.js'",
  })
  expect(spawnSync(process.execPath, [resolve('scripts/check-layers.js')], { cwd, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /a depends on b, which is in a later.*a and b depend on each other.*c.ts imports a,.*finder.ts imports \S+, which is of a later stage.*one.ts is in a circle/s,
    ),
  })
})
