import { convert, parse, Store, ToHtml, ToHtmlCrossref } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { MARKDOWN } from './support/convert.js'

const html = (text) => convert(text, new ToHtml({ pipe: true }), MARKDOWN).replace(/\n(?=<|$)|(?<=>)\n/g, '')

// biome-ignore format: one line for each example
test.for([
  ['Shop\n====\n## Cart ##\n#tag', '<h1 id="shop">Shop</h1><h2 id="cart">Cart</h2><p>#tag</p>'],
  ['***both*** un*believ*able snake_case_name * no *', '<p><em><strong>both</strong></em> un<em>believ</em>able snake_case_name * no *</p>'],
  ['`` a`b `` *not `closed*`', '<p><code>a`b</code> *not <code>closed*</code></p>'],
  ['\\*plain\\* &copy; &#65; &nonesuch;', '<p>*plain* © A &amp;nonesuch;</p>'],
  ['one  \ntwo\\\nthree', '<p>one<br>two<br>three</p>'],
  ['[The  Cart] [x](<a(b> \'T\') <https://e.org>\n\n[the cart]: /cart', '<p><a href="/cart">The  Cart</a> <a href="a(b" title="T">x</a> <a href="https://e.org">https://e.org</a></p>'],
  ['> quoted\nlazily\n___', '<blockquote><p>quoted\nlazily</p></blockquote><hr>'],
  ['It was\n1999. Then\n- a\n+ b', '<p>It was\n1999. Then</p><ul><li><p>a</p></li></ul><ul><li><p>b</p></li></ul>'],
  ['- item\n\n      code\n\n~~~~\n~~~\n~~~~', '<ul><li><p>item</p><pre><code>code</code></pre></li></ul><pre><code>~~~</code></pre>'],
  ['<div>\n*raw*\n\n*read*\n</div>', '<div>*raw*\n<p><em>read</em></p></div>'],
])('CommonMark reads %j', ([text, expected]) => expect(html(text)).toBe(expected))

test('rdoc-ref: links to a name, in a link, alone or after a word, and rdoc-image: is an image', () => {
  const store = Store.fromJSON({ modules: [{ name: 'Cart', methods: [{ name: 'add', singleton: false }] }] })
  const text = '[a label](rdoc-ref:Cart#add) rdoc-ref:Cart#add Word[rdoc-ref:Cart#add]'
  const linked = convert(text, new ToHtmlCrossref({ store }), MARKDOWN).replace(/<\/?code>/g, '')
  expect(linked.match(/(?<=href="Cart.html#method-i-add">)[^<]+/g)).toEqual(['a label', 'Cart#add', 'Word'])
  expect(html('rdoc-image:a.png:b')).toBe('<p><img src="a.png" alt="b"></p>')
})

test('front matter may start with comments, and stands only at the very start', () => {
  expect(parse('---\n# note\ntitle: A\n---\n', MARKDOWN).frontMatter).toBe('# note\ntitle: A')
  expect(parse('\n---\ntitle: A\n---\n', MARKDOWN).frontMatter).toBeUndefined()
})
