import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { convert, defaultLimits, parse, ToTableOfContents } from 'rdoc-markup'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { riFiles } from './support/ri.js'

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (path) => parse(readFileSync(path, 'utf8'), { format: 'markdown' })
const _wordsOf = ({ value, children = [] }) => value ?? children.map(_wordsOf).join('')

/** Runs an example in a folder that holds the files that the docs speak of. It lies in the package, to import it by name. */
async function runExample(code, name) {
  const ri = Object.entries(riFiles()).map(([path, content]) => [`doc/ri/${path}`, content])
  const folder = folderWith({ 'README.rdoc': '= Shop', ...Object.fromEntries(ri) })
  const file = resolve(`dist/example-${name.replace(/\W/g, '-')}.js`)
  const asserted = code.replace(/^(.+) \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2)')
  const home = process.cwd()
  writeFileSync(file, `import assert from 'node:assert/strict'\n${asserted}`)
  process.chdir(folder)
  try {
    await import(file)
  } finally {
    process.chdir(home)
    rmSync(file)
  }
}

describe.each(pages)('%s', (page) => {
  const document = read(page)
  for (const { value, position } of document.children.filter(({ language }) => language === 'js')) {
    test(`the example at line ${position.start.line}`, async () => {
      expect(value).toContain(' // => ')
      await runExample(value, `${page}-${position.start.line}`)
    })
  }

  test('links only to what is in the package', () => {
    const dead = []
    visit(document, ['link', 'image'], ({ url }) => {
      const [path, anchor] = url.split('#')
      const file = path ? join(dirname(page), path) : page
      const isAlive =
        existsSync(file) && (!anchor || convert(read(file), new ToTableOfContents()).some(({ id }) => id === anchor))
      const isPacked = /^(?:README\.md|LICENSE|docs|examples)\b/.test(file)
      if (!url.startsWith('https:') && !(isAlive && isPacked)) dead.push(url)
    })
    expect(dead).toEqual([])
  })
})

test('the documented limits are the real ones', () => {
  const page = readFileSync('docs/security.md', 'utf8')
  for (const [name, value] of Object.entries(defaultLimits))
    expect(page).toContain(`| \`${name}\` | ${value.toLocaleString('en')} |`)
})

test('the page about the tree names every type and field that the readers give', () => {
  const page = readFileSync('docs/tree.md', 'utf8')
  const names = new Set()
  const stored = Object.values(JSON.parse(readFileSync('test/stored/documents-1.json', 'utf8')))
  JSON.stringify([stored, parse(readFileSync('examples/tour.rdoc', 'utf8'))], (_, value) => {
    if (value?.type) for (const name of [value.type, ...Object.keys(value)]) names.add(name)
    return value
  })
  expect(names.size).toBeGreaterThan(40)
  expect([...names].filter((name) => !new RegExp(`\`${name}\\??\``).test(page))).toEqual([])
})

test('the table of packages names each in its folder', () => {
  const rows = readFileSync('docs/architecture.md', 'utf8').match(
    /(?<=^\| `)(?:packages|toolkit|apps)\/[\w-]+(?=` \|)/gm,
  )
  const folders = ['packages', 'toolkit', 'apps'].flatMap((layer) =>
    readdirSync(layer).map((name) => `${layer}/${name}`),
  )
  expect(rows.sort()).toEqual(folders.sort())
})
