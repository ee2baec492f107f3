import { convert, Markup, parse, ToAnsi, ToHtml, ToMarkdown, ToRdoc, ToText } from 'rdoc-markup'
import { expect, test } from 'vitest'

const html = (text, options) =>
  convert(text, new ToHtml(options))
    .trim()
    .replace(/^<p>|<\/p>$/g, '')
const wiki = () => new Markup().addRegexpHandling(/\b([A-Z][a-z]+[A-Z]\w+)/, 'wikiWord')

test('the classic example: WikiWords become links, and two kinds of mark strike through', () => {
  const markup = wiki().addWordPair('{', '}', 'strike').addHtml('no', 'strike')
  const handlers = { wikiWord: (word) => `<a href="/wiki/${word}">${word}</a>` }
  expect(html("FrontPage's {old} <no>not this</no> {a}[b] +InCode+ \\NotThis", { markup, handlers })).toBe(
    '<a href="/wiki/FrontPage">FrontPage</a>’s <del>old</del> <del>not this</del> <a href="b">a</a> <code>InCode</code> NotThis',
  )
})

test('addTag writes a style of your own, or replaces a built-in one', () => {
  const markup = new Markup().addHtml('key', 'keyboard').addWordPair('%', '%', 'mark')
  const formatter = new ToHtml({ markup }).addTag('keyboard', '<kbd>', '</kbd>').addTag('code', '<tt>', '</tt>')
  expect(formatter.convert('<key>q</key> %plain% <tt>"<"</tt>')).toContain(
    '<kbd>q</kbd> plain <tt>&quot;&lt;&quot;</tt>',
  )
  expect(new ToRdoc({ markup }).convert('<key>q</key> %plain%')).toBe('<key>q</key> %plain%\n')
  expect(parse('%a%', { markup }).children[0].children[0]).toMatchObject({ type: 'styled', style: 'mark' })
})

test('nodes from a handler are escaped, and work in every format', () => {
  const options = {
    markup: wiki(),
    handlers: {
      wikiWord: (word) => [{ type: 'link', url: `/${word}`, children: [{ type: 'text', value: `<${word}>` }] }],
    },
  }
  expect(html('FrontPage {OtherPage}[x]', options)).toBe(
    '<a href="/FrontPage">&lt;FrontPage&gt;</a> <a href="x">&lt;OtherPage&gt;</a>',
  )
  expect(convert('FrontPage', new ToMarkdown(options))).toBe('[\\<FrontPage>](/FrontPage)\n')
  expect(convert('FrontPage', new ToText(options))).toBe('<FrontPage> (/FrontPage)\n')
  expect(convert('FrontPage', new ToRdoc(options))).toBe('{<FrontPage>}[/FrontPage]\n')
})

test('a string from a handler is written as it is', () => {
  const options = { markup: wiki(), handlers: { wikiWord: (word) => `[[${word}]]` } }
  for (const Formatter of [ToMarkdown, ToAnsi, ToRdoc])
    expect(convert('a FrontPage', new Formatter(options))).toContain('a [[FrontPage]]')
})

test('the earliest match wins, then the earliest added; empty matches and missing handlers leave text', () => {
  const markup = new Markup()
    .addRegexpHandling(/x*/u, 'empty')
    .addRegexpHandling(/bc/, 'first')
    .addRegexpHandling(/b|ab/, 'second')
    .addRegexpHandling(/#(\d)/, 'group')
    .addRegexpHandling(/</, 'constructor')
  const handlers = {
    empty: () => '?',
    first: (text) => `1(${text})`,
    second: (text) => `2(${text})`,
    group: (text) => `3(${text})`,
  }
  expect(html('😀 bc abc #4 <', { markup, handlers })).toBe('😀 1(bc) 2(ab)c #3(4) &lt;')
})

test('a subclass of ToMarkdown may return a string', () => {
  class Teletype extends ToMarkdown {
    code({ value }) {
      return `<tt>${value}</tt>`
    }
  }
  expect(new Teletype().convert('+a+ b')).toBe('<tt>a</tt> b\n')
})

test('a subclass overrides one method and calls super', () => {
  class Boxed extends ToHtml {
    verbatim(node) {
      return `<figure>${super.verbatim(node).trim()}</figure>`
    }
  }
  expect(new Boxed().convert('*   a\n\n  b')).toContain('</ul>\n<figure><pre>b</pre></figure>')
})
