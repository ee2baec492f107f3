// What the manual promises of Markdown: its syntax, its limits and its way through unified.
import { convert, parse, Store, ToHtml, ToHtmlCrossref, ToMarkdown } from 'rdoc-markup'
import { rdocParse, rdocRehype, rdocRemark, rdocStringify, remarkRdoc } from 'rdoc-markup/unified'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'

const MARKDOWN = { format: 'markdown' }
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

test('italic text gets a tag where its marks would not count', () => {
  expect(new ToMarkdown().convert('の<em>「本」</em>を')).toBe('の<em>「本」</em>を\n')
})

test('ToMarkdown leaves out an image with an unsafe URL', () => {
  expect(convert('![a](data:b)', new ToMarkdown(), MARKDOWN)).toBe('a\n')
})

describe('the default limits', () => {
  function outcomeOf(text, limits) {
    try {
      parse(text, { ...MARKDOWN, limits })
      return 'read'
    } catch (error) {
      return error.code
    }
  }
  const links = (uses) => `${'[a]\n\n'.repeat(uses)}[a]: /${'b'.repeat(9999)}\n\n`

  test('link definitions may add 20 times the input, which counts as 50,000 characters at least', () => {
    expect([links(99), links(101)].map((text) => outcomeOf(text))).toEqual(['read', 'output-too-large'])
    const long = (uses) => links(uses).padEnd(100_000, 'c')
    expect([long(199), long(201)].map((text) => outcomeOf(text))).toEqual(['read', 'output-too-large'])
  })

  test('the padding of a table counts as expansion', () => {
    const table = (rows) => `${'a|'.repeat(500)}\n${'-|'.repeat(500)}\n${'b\n'.repeat(rows)}`
    expect([table(5), table(2500)].map((text) => outcomeOf(text))).toEqual(['read', 'output-too-large'])
  })

  test.for([
    ['marks in a paragraph', (count) => 'a] '.repeat(count)],
    ['marks in a cell', (count) => `a|b\n-|-\n${'c] '.repeat(count)}|${'d] '.repeat(count)}`],
    ['dots in a URL', (count) => `www.e.org/a${'.'.repeat(count)}b`],
  ])('%s are counted up to 2,000', ([, text]) => {
    expect([outcomeOf(text(1900)), outcomeOf(text(2100))]).toEqual(['read', 'markdown-too-complex'])
  })

  test('marks are refused sooner in a very long paragraph', () => {
    expect(outcomeOf(`${'`a` '.repeat(30_000)}${'b] '.repeat(1900)}`)).toBe('markdown-too-complex')
  })

  test('a paragraph holds thousands of links, a top-level list thousands of items, and a fence 41,000 lines', () => {
    expect(parse('[a](b)'.repeat(2100), MARKDOWN).children[0].children).toHaveLength(2100)
    expect(parse('- a\n  - b\n'.repeat(2100), MARKDOWN).children[0].children).toHaveLength(2100)
    expect(outcomeOf(`***\n~~~\n${'a\n'.repeat(41_000)}~~~`)).toBe('read')
  })

  test('lazy lines count as containers', () => {
    const quote = (lazy) => `> a\n${'b\n'.repeat(lazy)}`
    expect([90, 200].map((lazy) => outcomeOf(quote(lazy), { markdownContainers: 100 }))).toEqual([
      'read',
      'markdown-too-complex',
    ])
  })

  test('a block of over 4,000 lines may hold fewer containers', () => {
    const quote = (lines) => `${'> a\n'.repeat(lines - 1900)}${'b\n'.repeat(1900)}`
    expect([outcomeOf(quote(4000)), outcomeOf(quote(4400))]).toEqual(['read', 'markdown-too-complex'])
  })

  test('a block may have 40,000 lines', () => {
    const block = (lines) => `<div>\n${'a\n'.repeat(lines)}`
    expect([outcomeOf(block(39_900)), outcomeOf(block(40_100))]).toEqual(['read', 'markdown-too-complex'])
  })
})

describe('through unified', () => {
  test('remark-gfm carries tables, strikethrough, tasks and footnotes, in and out', () => {
    const text = '| a |\n| - |\n| b |\n\n* [x] ~~c~~[^d]\n\n[^d]: e\n'
    const out = unified().use(rdocParse, MARKDOWN).use(rdocRemark).use(remarkGfm).use(remarkStringify)
    expect(String(out.processSync(text))).toBe(text)
    const into = unified().use(remarkParse).use(remarkGfm).use(remarkRdoc)
    expect(convert(into.runSync(into.parse(text)), new ToHtml())).toBe(convert(text, new ToHtml(), MARKDOWN))
  })

  test('front matter is the yaml node that remark-frontmatter reads and writes', () => {
    const yaml = { type: 'yaml', value: 'title: A' }
    expect(unified().use(rdocRemark).runSync(parse('---\ntitle: A\n---\n', MARKDOWN)).children).toMatchObject([yaml])
    const document = unified()
      .use(remarkRdoc)
      .runSync({ type: 'root', children: [yaml] })
    expect(document).toMatchObject({ frontMatter: 'title: A', children: [] })
  })

  test('raw HTML becomes raw nodes, and rehype-raw makes elements of them', () => {
    const toHast = () => unified().use(rdocParse, MARKDOWN).use(rdocRehype)
    const [paragraph] = toHast().runSync(parse('a <kbd>b</kbd>', MARKDOWN)).children
    expect(paragraph.children.map(({ type }) => type)).toEqual(['text', 'raw', 'text', 'raw'])
    expect(String(toHast().use(rehypeRaw).use(rehypeStringify).processSync('a <kbd>b</kbd>'))).toBe(
      '<p>a <kbd>b</kbd></p>',
    )
  })

  test('a Document that a plugin has changed is checked and filtered', () => {
    const changed = (change) =>
      unified()
        .use(rdocParse)
        .use(() => change)
    const linked = changed(({ children }) => void Object.assign(children[0].children[0], { url: 'javascript:b' }))
    expect(String(linked.use(rdocRehype).use(rehypeStringify).processSync('a[b]'))).toBe('<p>a</p>')
    const broken = changed(({ children }) => void children.push({ type: 'text', value: 'b' }))
    expect(() => broken.use(rdocStringify).processSync('a')).toThrow(
      expect.objectContaining({ ruleId: 'invalid-document' }),
    )
  })
})
