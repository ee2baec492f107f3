import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { characterEntities } from 'character-entities'
import { build } from 'esbuild'
import { convert, ToHtml } from 'rdoc-markup'
import { expect, test } from 'vitest'

const shipped = (name) => readFileSync(new URL(`../dist/browser/${name}`, import.meta.url), 'utf8')

async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    metafile: true,
    ...options,
  })
  return {
    code: outputFiles[0].text,
    size: gzipSync(outputFiles[0].contents).length,
    inputs: Object.keys(metafile.inputs).join('\n'),
  }
}

test('convert and ToHtml from core take at most 36 kB gzipped, and core never loads micromark', async () => {
  const { size, inputs } = await bundle("export { convert, ToHtml } from 'rdoc-markup/core'")
  expect(size).toBeLessThanOrEqual(36_000)
  expect(inputs).toContain('dist/core.js')
  expect(inputs).not.toMatch(/micromark|mdast|shiki/)
})

test('the whole main entry takes at most 115 kB gzipped, bundled by a user or as shipped', async () => {
  expect((await bundle("export * from 'rdoc-markup'")).size).toBeLessThanOrEqual(115_000)
  for (const name of ['rdoc-markup.js', 'rdoc-markup.global.js'])
    expect(gzipSync(shipped(name)).length).toBeLessThanOrEqual(115_000)
})

test('core runs in a worker however it is bundled, and with the worker condition it knows every entity', async () => {
  const textWith = async (conditions) => {
    const { code } = await bundle("export { ToText } from 'rdoc-markup/core'", {
      format: 'iife',
      globalName: 'lib',
      conditions,
    })
    const { ToText } = runInContext(`${code}; lib`, createContext({}))
    return new ToText().convert({ type: 'document', children: [{ type: 'htmlBlock', value: '<p>&eacute; &check;' }] })
  }
  expect([await textWith([]), await textWith(['worker'])]).toEqual(['é &check;\n', 'é ✓\n'])
})

test('the classic script sets one global, needs no DOM, Node or eval, and knows every entity', () => {
  expect(shipped('rdoc-markup.global.js') + shipped('rdoc-markup-core.global.js')).not.toMatch(/[^\0-\x7f]/)
  const context = createContext({}, { codeGeneration: { strings: false } })
  runInContext(shipped('rdoc-markup.global.js'), context)
  expect(Object.keys(context)).toEqual(['RdocMarkup'])
  const text = `<b onclick="f()">a</b> ${Object.keys(characterEntities)
    .map((name) => `&${name};`)
    .join(' ')}`
  const { RdocMarkup } = context
  expect(RdocMarkup.convert(text, new RdocMarkup.ToHtml(), { format: 'markdown' })).toBe(
    convert(text, new ToHtml(), { format: 'markdown' }),
  )
})

test('the classic scripts are ASCII, so that they read the same in a page of any encoding', () => {
  for (const name of ['rdoc-markup.global.js', 'rdoc-markup-core.global.js'])
    expect(String(shipped(name))).not.toMatch(/[^\0-\x7f]/)
})

test('the import names lead to the ready files', () => {
  const files = { browser: 'rdoc-markup.js', 'browser/core': 'rdoc-markup-core.js', 'style.css': 'rdoc-markup.css' }
  for (const [name, file] of Object.entries(files))
    expect(createRequire(import.meta.url).resolve(`rdoc-markup/${name}`)).toBe(resolve('dist/browser', file))
})

test('the classic script of core sets RdocMarkup, without Markdown', () => {
  const context = createContext({}, { codeGeneration: { strings: false } })
  runInContext(readFileSync('dist/browser/rdoc-markup-core.global.js', 'utf8'), context)
  const { convert, ToText } = context.RdocMarkup
  expect(convert('*a*', new ToText())).toBe('a\n')
  expect(() => convert('a', new ToText(), { format: 'markdown' })).toThrow("'rdoc-markup'")
})
