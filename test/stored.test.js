// What users have stored must open whole in every release. Never change a file in stored/: add one for a new version.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { convert, Store, ToHtml, ToRdoc } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { siteOf } from './support/site.js'

const stored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), 'utf8')

test('Documents of version 1', () => {
  for (const { document, html, rdoc } of JSON.parse(stored('documents-1.json'))) {
    expect(convert(document, new ToHtml({ signatures: true }))).toBe(html)
    if (rdoc) expect(convert(document, new ToRdoc())).toBe(rdoc)
  }
})

test('a Store of version 1', () => {
  const store = Store.fromJSON(stored('store-1.json'))
  expect(store.toJSON()).toEqual(JSON.parse(stored('store-1.json')))
  expect(store.resolve('#size', 'A::B').url).toBe('A.html#attribute-i-size')
})

test("a site's list of version 1", async () => {
  const out = folderWith({ '.rdoc-markup-site': stored('site-list-1.txt'), 'Old/Page.html': 'old\n' })
  expect((await siteOf({ 'a.rb': 'class A; end' }, { out })).removed).toEqual(['Old/Page.html'])
})

test('ri data of version 1', () => {
  const entries = loadRi(fileURLToPath(new URL('stored/ri-1', import.meta.url))).entries()
  const texts = entries.map(({ name, document }) => `# ${name}\n${convert(document, new ToRdoc())}`)
  expect(texts.join('\n')).toBe(stored('ri-1.txt'))
})
