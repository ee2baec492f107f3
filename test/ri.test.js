import { symlinkSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { dump } from '@hyrious/marshal'
import fc from 'fast-check'
import { convert, MarkupError, Store, ToHtmlCrossref, ToRdoc } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'
import { expect, test } from 'vitest'
import { run } from './support/command.js'
import { folderWith } from './support/files.js'
import { comment, markup, methodFile, riFiles } from './support/ri.js'

const open = (changes) => loadRi(folderWith({ ...riFiles(), ...changes }))

test.each([
  ['Shop::Cart', 'Holds *items*; see #add.\n\n+size+:: How many.\n'],
  ['Shop::Cart::LIMIT', 'The most items.\n'],
  ['Shop::Cart#add', '  add(item) -> self\n\nAdds +item+.\n\n  cart.add(1)\n'],
  ['Shop::Cart.<<', '  add(item) -> self\n\nAdds +item+.\n\n  cart.add(1)\n'],
  ['Shop::Cart#empty?', '  empty?(item)\n\n  () -> bool\n\nTells.\n'],
  ['doc/guide.rdoc', '== Old\n\n=== _New_\n'],
])('the entry for %s', (name, rdoc) => {
  expect(convert(open().lookup(name).document, new ToRdoc({ signatures: true }))).toBe(rdoc)
})

test('it is a Store, which can be saved as JSON', () => {
  const ri = open()
  const { document, context } = ri.lookup('Shop::Cart')
  for (const store of [ri, Store.fromJSON(JSON.stringify(ri))]) {
    expect(convert(document, new ToHtmlCrossref({ store, context }))).toContain('<a href="Cart.html#method-i-add">')
  }
})

test('a damaged, unknown or endless file is an error that names it, once it is needed', () => {
  const endless = comment()
  endless[Symbol.for('@parts')].push(endless, endless)
  for (const content of [
    'not Marshal',
    dump([1]),
    methodFile('add', comment(markup('Surprise'))),
    methodFile('add', endless),
  ]) {
    const store = open({ 'Shop/Cart/add-i.ri': content })
    expect(store.lookup('Shop::Cart#empty?')).toBeDefined()
    expect(() => store.lookup('Shop::Cart#add')).toThrow(
      expect.objectContaining({ code: 'invalid-ri-file', message: expect.stringContaining('add-i.ri') }),
    )
  }
})

test('a file with any one byte changed gives an entry or a MarkupError', () => {
  const original = riFiles()['Shop/Cart/add-i.ri']
  for (const [at, byte] of fc.sample(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { seed: 7, numRuns: 150 })) {
    const store = open({ 'Shop/Cart/add-i.ri': Uint8Array.from(original, (old, index) => (index === at ? byte : old)) })
    try {
      expect(convert(store.lookup('Shop::Cart#add').document, new ToRdoc())).toBeTypeOf('string')
    } catch (error) {
      expect(error).toBeInstanceOf(MarkupError)
    }
  }
})

test('neither a name nor a link leads outside the folder', () => {
  const files = Object.entries(riFiles()).map(([name, content]) => [`ri/${name}`, content])
  const folder = folderWith({
    ...Object.fromEntries(files),
    'page-out.ri': riFiles()['doc/page-guide_rdoc.ri'],
    'ri/cache.ri': dump({ [Symbol.for('modules')]: ['Shop'], [Symbol.for('pages')]: ['../out'] }),
  })
  unlinkSync(join(folder, 'ri/Shop/cdesc-Shop.ri'))
  symlinkSync(join(folder, 'page-out.ri'), join(folder, 'ri/Shop/cdesc-Shop.ri'))
  for (const name of ['../out', 'Shop'])
    expect(() => loadRi(join(folder, 'ri')).lookup(name)).toThrow('is not a file inside')
  expect(() => loadRi(folder)).toThrow('not an ri folder')
})

test('--lookup prints an entry with its call-seq, and suggests near names', () => {
  const store = ['--store', folderWith(riFiles())]
  expect(run([...store, '--lookup', 'Shop::Cart#add', '--to', 'text']).stdout).toBe(
    '# Shop::Cart#add\n\n  add(item) -> self\n\nAdds item.\n\n  cart.add(1)\n',
  )
  expect(run([...store, '--lookup', 'Shop::Cart', '--to', 'markdown']).stdout).toContain(
    '## Instance methods\n\n- `#add`\n- `#<<`\n- `#empty?`',
  )
  expect(run([...store, '--lookup', 'Shop::Cart#abd'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean Shop::Cart#add'),
  })
})
