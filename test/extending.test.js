import { convert, Formatter, Markup, parse, ToAnsi, ToHtml, ToMarkdown, ToRdoc, ToText } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { MARKDOWN } from './support/convert.js'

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

test('a pattern passes over code, URLs, suppressed names and the one word between marks of RDoc', () => {
  const markup = new Markup().addRegexpHandling(/Old/, 'word')
  const formatter = new ToText({ markup, handlers: { word: () => 'New' } })
  expect(formatter.convert('<tt>Old</tt> https://e.org/Old \\Old *Old* <b>Old</b>')).toBe(
    'Old https://e.org/Old Old Old New\n',
  )
  expect(convert('`Old` \\Old *Old*', formatter, MARKDOWN)).toBe('Old Old New\n')
})

test('a handler is told the whole match and whether it is in a link, and may return nothing', () => {
  const calls = []
  const number = (text, { match, inLink }) => void calls.push([text, match[0], inLink])
  const formatter = new ToHtml({ markup: new Markup().addRegexpHandling(/<(\d)/, 'number'), handlers: { number } })
  expect(formatter.convert('<1 {<2}[a]')).toBe('\n<p>&lt;1 <a href="a">&lt;2</a></p>\n')
  expect(calls).toEqual([
    ['1', '<1', false],
    ['2', '<2', true],
  ])
})

test('a method of ToMarkdown gets mdast nodes from super, and may return them', () => {
  class Bold extends ToMarkdown {
    code(node) {
      return [{ type: 'strong', children: super.code(node) }]
    }
  }
  expect(new Bold().convert('+a+')).toBe('**`a`**\n')
})

test('a formatter of your own has handlers, tags, reset and parts that are no strings', () => {
  class ToParts extends Formatter {
    reset() {
      this.count = 0
    }
    join(parts) {
      return parts.flat()
    }
    raw(text) {
      return [{ raw: text }]
    }
    document(node) {
      return this.renderAll(node.children)
    }
    paragraph(node) {
      return this.renderAll(node.children)
    }
    text() {
      return [++this.count]
    }
  }
  const markup = new Markup().addRegexpHandling(/b/, 'b').addHtml('key', 'key')
  const formatter = new ToParts({ markup, handlers: { b: () => 'B' } }).addTag('key', '(', ')')
  formatter.convert('a')
  expect(formatter.convert('b<key>c</key>')).toEqual([{ raw: 'B' }, { raw: '(' }, 1, { raw: ')' }])
})

test("the option markup goes before the formatter's", () => {
  const [own, given] = ['strong', 'emphasis'].map((style) => new Markup().addHtml('u', style))
  expect(convert('<u>a</u>', new ToHtml({ markup: own }))).toContain('<strong>a')
  expect(convert('<u>a</u>', new ToHtml({ markup: own }), { markup: given })).toContain('<em>a')
})
