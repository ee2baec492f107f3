import fc from 'fast-check'
import { parse as parseHtml, serialize } from 'parse5'
import { convert, parse, ToHtml, ToHtmlSnippet, ToRdoc, ToText } from 'rdoc-markup'
import { rdocRehype } from 'rdoc-markup/unified'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { check } from './properties/arbitraries.js'

const MARKDOWN = { format: 'markdown' }
const html = (text) => convert(text, new ToHtml({ pipe: true }), MARKDOWN).replaceAll('\n', '')
const throughHast = unified().use(rdocRehype).use(rehypeStringify, { allowDangerousHtml: true })

test.each([
  ['<ul><li>a<li>b</ul>', '<ul><li>a</li><li>b</li></ul>'],
  ['<dl><div><dt>a<dd>b</div></dl>', '<dl><div><dt>a</dt><dd>b</dd></div></dl>'],
  ['<table><tr><td>a<td>b<tr><th>c</table>', '<table><tr><td>a</td><td>b</td></tr><tr><th>c</th></tr></table>'],
  ['<p>a<div>b</div></p>', '<p>a</p><div>b</div>'],
  ['<h1>a</h2>', '<h1>a</h1>'],
  ['<td>a</td><li>b</li>', ' a b'],
  ['> <div>\n\n</div>', '<blockquote><div></div></blockquote>'],
  ['<div>\n\n- </div>\n\na', '<div><ul><li></li></ul><p>a</p></div>'],
  ['- a <li> b </ul>', '<ul><li><p>a   b </p></li></ul>'],
  ['a <b>b\n\nc</b>', '<p>a <b>b</b></p><p>c</p>'],
  ['<b><i>a</b>b</i>', '<p><b><i>a</i></b><i>b</i></p>'],
  ['<details><summary>a</summary>\n\nb\n\n</details>\n\nc', '<details><summary>a</summary><p>b</p></details><p>c</p>'],
  ['<table><tr><td>\n\n- a\n\n</table>', '<table><tr><td><ul><li><p>a</p></li></ul></td></tr></table>'],
  ['<table>\n\na', '<table><td><p>a</p></td></table>'],
  ['# a <a name="b"></a>', '<h1 id="a-">a <a name="b"></a></h1>'],
  ['<div title="<!<!-- -->-- a">b', '<div title="&lt;!-- a">b</div>'],
])('%j gives %j', (text, expected) => {
  expect(html(text)).toBe(expected)
})

test('a footnote stands outside what raw HTML left open', () => {
  expect(html('<details>\n\na[^b]\n\n[^b]: c')).toContain('</p></details><hr>')
})

describe('raw HTML stays inside its host', () => {
  const NAMES =
    'a b blockquote br caption code dd details div dl dt em h1 h2 hr i li ol p pre rp rt ruby span summary table tbody td th thead tr ul'
  const name = fc.constantFrom(...NAMES.split(' '))
  const tag = fc.tuple(fc.constantFrom('<', '<', '</'), name).map(([start, element]) => `${start}${element}>`)
  const raw = (type) => fc.array(tag, { minLength: 1, maxLength: 5 }).map((tags) => ({ type, value: tags.join('x') }))
  const parent = (type, child, fields) =>
    fc.array(child, { minLength: 1, maxLength: 4 }).map((children) => ({ type, ...fields, children }))
  const leaf = fc.oneof({ weight: 4, arbitrary: raw('htmlInline') }, fc.constant({ type: 'text', value: 'x' }))
  const inline = fc.oneof(leaf, leaf, parent('emphasis', leaf), parent('link', leaf, { url: '/' }))
  const simple = fc.oneof(
    { weight: 4, arbitrary: raw('htmlBlock') },
    parent('paragraph', inline),
    parent('heading', inline, { level: 2 }),
    parent('table', parent('tableRow', parent('tableCell', leaf)), { align: [null, null, null, null] }),
  )
  const labelled = fc.tuple(parent('label', inline), simple).map((children) => ({ type: 'listItem', children }))
  const block = fc.oneof(
    { weight: 4, arbitrary: simple },
    parent('blockQuote', simple),
    parent('list', parent('listItem', simple), { kind: 'bullet' }),
    parent('list', labelled, { kind: 'note' }),
  )
  const HOSTS = [
    ['<div id="host">', '</div>'],
    ['<table><tbody><tr><td id="host">', '</td></tr></tbody></table>'],
    ['<ul><li id="host">', '</li></ul>'],
  ]

  function hostIn(node) {
    if (node.attrs?.some(({ value }) => value === 'host')) return node
    return node.childNodes?.map(hostIn).find(Boolean)
  }

  /** The page as a browser builds it, less what the host holds before its own last words. */
  function frameOf(page) {
    const document = parseHtml(`<!doctype html>${page}`)
    const host = hostIn(document)
    host.childNodes = host.childNodes.slice(-1)
    return serialize(document)
  }

  function expectContained(document) {
    const outputs = [new ToHtml().convert(document), new ToHtml({ pipe: true }).convert(document)]
    outputs.push(throughHast.stringify(throughHast.runSync(document)))
    for (const [start, end] of HOSTS) {
      const page = (output) => `<div>${start}${output}<u>last</u>${end}after</div>`
      const empty = frameOf(page(''))
      for (const output of outputs) expect(frameOf(page(output)), output).toBe(empty)
    }
  }

  test('in any tree', () => {
    check([parent('document', block, { directives: [], signatures: [] })], expectContained)
  })

  test('in any Markdown', () => {
    const mark = fc.constantFrom('\n\n', '\n\n', '\n', '\n> ', '\n- ', '\n  ', '\n# ', '*', '[', '](/)', 'x', '\n: ')
    check([fc.array(fc.oneof(tag, tag, mark), { maxLength: 30, size: 'max' })], (pieces) =>
      expectContained(parse(pieces.join(''), MARKDOWN)),
    )
  })
})

describe('as text', () => {
  const text = (markdown) => convert(markdown, new ToText(), MARKDOWN).trim()

  test.each([
    ['<p>&eacute; &NotEqualTilde; &#x1F600; &#150; &#0; &copy 2020 &nope; AT&T</p>', 'é ≂̸ 😀 – � © 2020 &nope; AT&T'],
    ['<p><a href="/a?b&amp;copy=1&copy=2">\n c\n</a></p>', 'c (/a?b&copy=1&copy=2)'],
    ['<p><img alt="a < b" src=c.png></p>', '[image: a < b] (c.png)'],
    ['<video src="a.mp4"></video>', 'a.mp4'],
    ['<p><a href="javascript:f()">a</a></p>', 'a'],
    ['a <a href="/b">*c*</a> d', 'a c (/b) d'],
    ['<div>a<script>if (b<c) d("</p>")</script><STYLE>e {}</STYLE> f</div>', 'a f'],
    ['a <script>b()</script>c', 'a c'],
    ['Use a <script> tag, or Array<String>.', 'Use a <script> tag, or Array<String>.'],
    ['<pre>\na  <a href="/b">b</a>\n c</pre>', 'a  b (/b)\n   c'],
  ])('%j gives %j', (markdown, expected) => {
    expect(text(markdown)).toBe(expected)
  })

  test('RDoc keeps links and images, and a snippet their words', () => {
    const markdown = '<p><a href="https://a.org"><img src="https://a.org/b.svg" alt="CI"></a></p>\n\nc <style>d</style>'
    expect(convert(markdown, new ToRdoc(), MARKDOWN)).toBe('{rdoc-image:https://a.org/b.svg:CI}[https://a.org]\n\nc\n')
    expect(convert(markdown, new ToHtmlSnippet(), MARKDOWN)).toBe('<p>CI</p>\n<p>c</p>\n')
  })
})

test('code in raw HTML stays code in RDoc, where plain text would get typography', () => {
  const markdown = 'Pass <code>--dry-run</code> -- or <kbd>"y"</kbd>.\n\n<p><tt>a--b</tt></p>'
  expect(convert(markdown, new ToRdoc(), { format: 'markdown' })).toBe(
    'Pass +--dry-run+ -- or <tt>"y"</tt>.\n\n+a--b+\n',
  )
})
