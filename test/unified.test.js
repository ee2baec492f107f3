import fc from 'fast-check'
import { convert, parse, Store, ToHtml } from 'rdoc-markup'
import { rdocParse, rdocRehype, rdocRemark, rdocStringify, remarkRdoc } from 'rdoc-markup/unified'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeHighlight from 'rehype-highlight'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { anyText, check } from './properties/arbitraries.js'
import { MARKDOWN } from './support/convert.js'
import { elementsOf, visibleText } from './support/html.js'

test('RDoc to Markdown, with warnings as messages', () => {
  const file = unified()
    .use(rdocParse)
    .use(rdocRemark)
    .use(remarkGfm)
    .use(remarkStringify)
    .processSync('= T\n\n<s>a</s> +b+ --force')
  expect(String(file)).toBe('# T\n\n~~a~~ `b` --force\n')
  expect(file.messages).toMatchObject([{ ruleId: 'flag-becomes-dash', source: 'rdoc-markup', line: 3, column: 14 }])
})

test('Markdown to RDoc, with the positions of what degrades', () => {
  const file = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRdoc)
    .use(rdocStringify)
    .processSync('# T\n\n[a *b*][c]\n\n- [x] d\n\n[c]: /u')
  expect(String(file)).toBe('= T\n\n{a _b_}[/u]\n\n* ☑ d\n')
  expect(file.messages).toMatchObject([{ ruleId: 'no-rdoc-syntax', line: 5 }])
})

test('Markdown gains no live directive as RDoc, and RDoc keeps its own', () => {
  const written = (processor) => String(processor.use(rdocStringify).processSync(':include: a'))
  expect(written(unified().use(remarkParse).use(remarkRdoc))).toBe('\\:include: a\n')
  expect(written(unified().use(rdocParse, { format: 'markdown' }))).toBe('\\:include: a\n')
  expect(written(unified().use(rdocParse))).toBe(':include: a\n')
})

test('RDoc to sanitised HTML', () => {
  const processor = unified().use(rdocParse).use(rdocRehype, { pipe: true }).use(rehypeSanitize).use(rehypeStringify)
  expect(String(processor.processSync('= T\n\n"a" {b}[javascript:f()]'))).toBe(
    '<h1 id="user-content-t">T</h1>\n<p>“a” b</p>',
  )
})

const toHast = (options, format) => unified().use(rdocParse, { format }).use(rdocRehype, options)
const htmlOf = (processor, text) => String(processor.use(rehypeStringify).processSync(text))

test('rehype-highlight colours plain code, in its own language or in codeLanguage', () => {
  const processor = toHast({ plain: true, codeLanguage: 'ruby' }, 'markdown').use(rehypeHighlight)
  expect(htmlOf(processor, '    nil\n\n```sql\nselect\n```')).toBe(
    '<pre><code class="hljs language-ruby"><span class="hljs-literal">nil</span>\n</code></pre>\n' +
      '<pre><code class="hljs language-sql"><span class="hljs-keyword">select</span>\n</code></pre>',
  )
})

test('rehype-autolink-headings gives a plain heading its only link', () => {
  const processor = toHast({ plain: true }).use(rehypeAutolinkHeadings, { behavior: 'wrap' })
  expect(htmlOf(processor, '= Usage')).toBe('<h1 id="usage"><a href="#usage">Usage</a></h1>')
})

test('a name in a plain heading is not linked, so that the heading can be', () => {
  const store = Store.fromJSON({ modules: [{ name: 'Cart' }] })
  const processor = toHast({ plain: true, store }).use(rehypeAutolinkHeadings, { behavior: 'wrap' })
  expect(htmlOf(processor, '= Cart +Cart+')).toBe(
    '<h1 id="cart-cart"><a href="#cart-cart">Cart <code>Cart</code></a></h1>',
  )
})

test('a link to a legacy anchor, which plain headings lack, leads to the heading', () => {
  expect(htmlOf(toHast({ plain: true, idPrefix: 'p' }), '{a}[#label-Set+up]\n\n= Set up')).toBe(
    '<p><a href="#p-set-up">a</a></p>\n<h1 id="p-set-up">Set up</h1>',
  )
})

test('every anchor is alive after rehype-sanitize, when the prefix is ours', () => {
  const processor = toHast({ plain: true, idPrefix: 'user-content' }, 'markdown')
    .use(rehypeRaw)
    .use(rehypeSanitize, { clobberPrefix: '' })
    .use(rehypeAutolinkHeadings)
  const html = htmlOf(processor, '[a](#usage) <a href="#usage">b</a>[^c]\n\n# Usage\n\n[^c]: d')
  const values = (wanted) => elementsOf(html).flatMap(({ attrs }) => attrs.filter(({ name }) => name === wanted))
  const ids = values('id').map(({ value }) => `#${value}`)
  expect(ids).toEqual(['#user-content-footmark-1', '#user-content-usage', '#user-content-foottext-1'])
  expect(new Set(values('href').map(({ value }) => value))).toEqual(new Set(ids))
})

test('a plain lettered list keeps its letters without a style', () => {
  expect(htmlOf(toHast({ plain: true }), 'a. b')).toBe('<ol type="a"><li><p>b</p></li></ol>')
})

test.each([false, true])('a store turns names into links, with plain: %s', (plain) => {
  const store = Store.fromJSON({ version: 1, modules: [{ name: 'Shop::Cart', kind: 'class' }] })
  const file = toHast({ plain, store, context: 'Shop::Cart' })
    .use(rehypeStringify)
    .processSync('Cart +Cart+ {a}[rdoc-ref:Cart] {b}[rdoc-ref:Gone]')
  const link = '<a href="Cart.html"><code>Cart</code></a>'
  expect(String(file)).toBe(`<p>${link} ${link} <a href="Cart.html">a</a> b</p>`)
  expect(file.messages).toMatchObject([{ ruleId: 'unresolved-reference' }])
})

test.each([
  [rdocRehype, { codelanguage: 'ruby' }, 'Write codeLanguage'],
  [rdocRehype, { typograhpy: false }, 'Write typography'],
  [rdocParse, { lenint: true }, 'Write lenient'],
])('a misspelt option is a message: %#', (plugin, options, note) => {
  const file = toHast({}).use(plugin, options).use(rehypeStringify).processSync('a')
  expect(file.messages).toMatchObject([{ ruleId: 'unknown-option', note }])
})

test.each(['rdoc', 'markdown'])('rdocRehype gives the elements and text that ToHtml does, from %s', (format) => {
  const processor = unified()
    .use(rdocParse, { format })
    .use(rdocRehype)
    .use(rehypeStringify, { allowDangerousHtml: true })
  const shapeOf = (html) => [visibleText(html), elementsOf(html).map(({ tagName, attrs }) => [tagName, attrs])]
  // Around raw tags that are left open, even white space between blocks changes what a browser builds.
  const whole = fc.oneof(
    anyText.map((text) => text.replace(format === 'rdoc' ? /\0/g : /[<\0]/g, '')),
    fc.constant('<kbd onclick=f>a</kbd>'),
  )
  check([whole], (text) => {
    expect(shapeOf(String(processor.processSync(text)))).toEqual(shapeOf(convert(text, new ToHtml(), { format })))
  })
})

test.each([
  [rdocRemark, 'inlineCode'],
  [rdocRehype, (node) => node.tagName === 'code'],
])('positions survive a step: %#', (plugin, is) => {
  const starts = []
  visit(unified().use(plugin).runSync(parse('a\n\n* b +c+')), is, (node) => void starts.push(node.position.start))
  expect(starts).toEqual([{ line: 3, column: 5, offset: 7 }])
})

test('unist-util-visit reaches labels, and its changes are written', () => {
  const document = parse('[+a+] {b}[link:old.html] http://old.org')
  visit(document, (node) => {
    if (node.type === 'code') node.value = 'renamed'
    if (node.type === 'link') node.url = node.url.replace('old', 'new')
  })
  expect(unified().use(rdocStringify).stringify(document)).toBe(
    '[+renamed+] {b}[link:new.html] {old.org}[http://new.org]\n',
  )
})

test('a limit is a fatal message', () => {
  expect(() => unified().use(rdocParse).parse('* '.repeat(200))).toThrow(
    expect.objectContaining({ fatal: true, ruleId: 'nesting-too-deep', line: 1 }),
  )
})

describe('unified', () => {
  test('the plugins take the options of their formatters, and remarkRdoc takes limits', () => {
    const written = (processor, text) => String(processor.processSync(text))
    const rdoc = () => unified().use(rdocParse)
    expect(written(rdoc().use(rdocStringify, { width: 3 }), 'a bc')).toBe('a\nbc\n')
    expect(written(rdoc().use(rdocRemark, { codeLanguage: 'c' }).use(remarkStringify), '  a')).toBe('```c\na\n```\n')
    const shallow = unified()
      .use(remarkParse)
      .use(remarkRdoc, { limits: { nesting: 1 } })
      .use(rdocStringify)
    expect(() => written(shallow, '> > a')).toThrow(expect.objectContaining({ ruleId: 'nesting-too-deep' }))
  })

  test('raw HTML is filtered, and an id that the author wrote out gets no prefix', () => {
    const written = (format, text) =>
      String(
        unified()
          .use(rdocParse, { format })
          .use(rdocRehype, { idPrefix: 'p' })
          .use(rehypeStringify, { allowDangerousHtml: true })
          .processSync(text),
      )
    expect(written('markdown', 'a <b id="c" onclick="d">e</b>')).toBe('<p>a <b id="c">e</b></p>')
    expect(written('rdoc', '{a}[rdoc-label:b:c]')).toContain('id="c"')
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
