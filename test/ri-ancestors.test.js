import { dump } from '@hyrious/marshal'
import { convert, Store, ToHtmlCrossref } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { comment, moduleFile } from './support/ri.js'

function openStore() {
  return loadRi(
    folderWith({
      'cache.ri': dump({ [Symbol.for('modules')]: ['Basket', 'Cart', 'Countable'] }),
      'Basket/cdesc-Basket.ri': moduleFile('NormalClass', 'Basket', comment(), { methods: ['add', 'size'] }),
      'Countable/cdesc-Countable.ri': moduleFile('NormalModule', 'Countable', comment(), { methods: ['size'] }),
      'Cart/cdesc-Cart.ri': moduleFile('NormalClass', 'Cart', comment(), {
        superclass: 'Basket',
        includes: [['Countable']],
      }),
    }),
  )
}

test.each([
  ['its superclass', 'Cart#add', 'Basket.html#method-i-add'],
  ['an included module, before the superclass', 'Cart#size', 'Countable.html#method-i-size'],
])('a class in an ri folder inherits a method from %s', (_, reference, url) => {
  const ri = openStore()
  for (const store of [ri, Store.fromJSON(JSON.stringify(ri))]) {
    expect(convert(reference, new ToHtmlCrossref({ store }))).toContain(`<a href="${url}">`)
  }
})
