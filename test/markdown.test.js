import { readFileSync } from 'node:fs'
import MarkdownIt from 'markdown-it'
import { convert, parse, ToHtml, ToMarkdown, ToRdoc } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { elementsOf, visibleText } from './support/html.js'

const markdown = { format: 'markdown' }
const lowLimits = { ...markdown, limits: { markdownMarks: 100, markdownContainers: 30 } }
const tour = readFileSync(new URL('../examples/tour.rdoc', import.meta.url), 'utf8')

test.each([
  ['the tour', tour],
  [
    'text that looks like Markdown',
    '\\# a \\*b* \\_c_ \\[d](e) <f> &amp; 1) g \\`h` ~~i~~ | j |\n\n<tt>`k`</tt>(l) +m+! <b>n.</b>o <em>p<b>q</b></em>\n\n  ```\n  r',
  ],
])('markdown-it finds the same content in the Markdown for %s', (_, text) => {
  const direct = convert(text, new ToHtml({ pipe: true, typography: false }))
  const second = new MarkdownIt({ html: true }).render(convert(text, new ToMarkdown()))
  // Markdown shows a URL's scheme, parts labels with punctuation, and keeps the marks of RDoc's hand-made footnotes.
  const words = (html) => visibleText(html).replace(/https|[:/,]|[*^](?=1)/g, '')
  const count = (html, name) => elementsOf(html).filter(({ tagName }) => tagName === name).length
  expect(words(second)).toBe(words(direct))
  for (const name of ['h1', 'h2', 'pre', 'code', 'em', 'img', 'blockquote', 'hr'])
    expect(count(second, name), name).toBe(count(direct, name))
})

test('a long document is read in windows, and nothing shows of their edges', () => {
  const section = (index) =>
    `## S${index}\n\n[far] and [^n]\n\n- a\n  - b\n\n\`\`\`\n${'- code\n\n'.repeat(index * 5)}\`\`\`\n\nterm\n: one\n\nother\n: two\n\n`
  const text = `${Array.from({ length: 10 }, (_, index) => section(index)).join('')}[far]: /url\n\n[^n]: Note.\n`
  const { children } = parse(text, lowLimits)
  expect(children.map(({ type }) => type)).toEqual([
    ...Array(10).fill(['heading', 'paragraph', 'list', 'verbatim', 'list']).flat(),
    'footnote',
  ])
  for (const { type, children: inner, position } of children) {
    if (type === 'paragraph')
      expect(inner.map((node) => node.url ?? node.number ?? node.value)).toEqual(['/url', ' and ', 1])
    if (type === 'heading') expect(text.slice(position.start.offset, position.end.offset)).toMatch(/^## S\d+$/)
  }
})

test('code does not count against the limits', () => {
  expect(parse(`\`\`\`\n${'>>>> [[[ *** ]]]\n'.repeat(300)}\`\`\`\n\n# a`, lowLimits).children).toHaveLength(2)
})

test.each([
  ['marks', '[a](b'.repeat(300), 'markdown-too-complex'],
  ['inner lists', `- all\n${'  - a\n    - b\n'.repeat(40)}`, 'markdown-too-complex'],
  ['a long URL used often', `[a]: ${'u'.repeat(9000)}\n\n${'[a]\n\n'.repeat(200)}`, 'output-too-large'],
])('too many %s is an error with a position', (_, text, code) => {
  expect(() => parse(text, lowLimits)).toThrow(expect.objectContaining({ code, position: expect.any(Object) }))
})

test.each([
  ['closers without openers', 'a* b] '],
  ['open comments', 'a <!--'],
  ['open titles after a defined label', '[a](b ('],
  ['images in images', '![!['],
  ['pairs whose opener hides in code', '` *a` b* '],
])('%s count as loose marks', (_, piece) => {
  expect(() => parse(`[a]: u\n\n${piece.repeat(150)}`, lowLimits)).toThrow('limits.markdownMarks')
})

test.each([
  ['badges', '[![CI](https://example.org/a_(b).svg "Title")](https://example.org)\n', 'link'],
  ['badges by reference', '[![CI][a]][a]\n', 'link'],
  ['code spans', '`a`, snake_case, 1 * 2 < 3\n', 'code'],
  ['bold names', '**[a](b)** and **`c` d_e**,\n', 'strong'],
  ['tags', 'a <img src="b">\n', 'htmlInline'],
])('a wall of %s counts for little', (_, line, type) => {
  const [paragraph] = parse(`[a]: u\n\n${line.repeat(110)}`, lowLimits).children
  expect(paragraph.children.filter((node) => node.type === type).length).toBeGreaterThanOrEqual(110)
})

test('a nested list may be of any length, and is still one list', () => {
  const entries = '7. release\n   - change\n     - detail\n'.repeat(30)
  const options = { ...markdown, limits: { markdownContainers: 20 } }
  const summary = ({ start, loose, children, position }) => [start, loose, children.length, position.end.line]
  expect(parse(entries, options).children.map(summary)).toEqual([[7, false, 30, 90]])
  expect(parse(`${entries}\n8. last`, options).children.map(summary)).toEqual([[7, true, 31, 92]])
})

test('front matter is kept as data, but a rule and a heading are not front matter', () => {
  expect(parse('---\ntitle: A\n---\nb', markdown).frontMatter).toBe('title: A')
  expect(parse('---\nTitle\n---', markdown).children.map(({ type }) => type)).toEqual(['rule', 'heading'])
})

test('a function may choose the language of code that names none', () => {
  const codeLanguage = (code) => (code.startsWith('def') ? 'ruby' : undefined)
  expect(convert('    def a; end\n\n~~~\n$ b\n~~~\n~~~c\ndef\n~~~', new ToMarkdown({ codeLanguage }), markdown)).toBe(
    '```ruby\ndef a; end\n```\n\n```\n$ b\n```\n\n```c\ndef\n```\n',
  )
})

test('a suppressed name is not linked', () => {
  const store = { resolve: (name) => (name === 'Cart' ? { kind: 'class', name, url: 'Cart.html' } : undefined) }
  expect(convert('\\Cart or Cart', new ToMarkdown({ store }), markdown)).toBe('Cart or [`Cart`](Cart.html)\n')
})

test('a footnote that nothing refers to keeps its text', () => {
  expect(convert('a\n\n[^b]: Lonely.', new ToHtml(), markdown)).toContain('Lonely.')
})

test('ToRdoc warns once for each thing that it has no syntax for', () => {
  const warnings = []
  convert('a|b\n-|-\n\n- [ ] <hr> \\*', new ToRdoc(), { ...markdown, onWarning: (warning) => warnings.push(warning) })
  expect(
    warnings.map(({ code, message, position }) => [code, /for (.*), so/.exec(message)[1], position.start.line]),
  ).toEqual([
    ['no-rdoc-syntax', 'a table', 1],
    ['no-rdoc-syntax', 'a task mark', 4],
    ['no-rdoc-syntax', 'raw HTML', 4],
  ])
})

test('a target in the label of a link is text, and keeps its backslash', () => {
  const [link] = parse('[see rdoc-ref:A\\b\\_c\\é](u)', { format: 'markdown' }).children[0].children
  expect(link.children.map(({ value }) => value).join('')).toBe('see rdoc-ref:A\\b_c\\é')
})

test('a definition list ends with its last item', () => {
  const [list] = parse('a\n: x\n\nb\n: \nc\n\n: d', { format: 'markdown' }).children
  expect(list.position.end).toEqual(list.children.at(-1).position.end)
})

test.for(['-\n[x] b', '- -\n  [x] b', '> -\n> [x] b'])('the brackets below an empty item are text, in %j', (text) => {
  expect(convert(text, new ToHtml(), { format: 'markdown' })).toContain('<p>[x] b</p>')
})

test.each([
  ['*a* [ www.e.org and\n   b@e.org.', ['*a*', ' [ ', 'www.e.org', ' and\n   ', 'b@e.org', '.']],
  ['[ xwww.e.org www.e.org', ['[ xwww.e.org ', 'www.e.org']],
  ['*a* [ www.e&#46;org', ['*a*', ' [ www.e&#46;org', ' [ www.e&#46;org']],
])('an address after an open bracket has its own position, unless it is spelled with escapes: %j', (text, typed) => {
  const [paragraph] = parse(text, markdown).children
  expect(paragraph.children.map(({ position }) => text.slice(position.start.offset, position.end.offset))).toEqual(
    typed,
  )
})

test('a suppressed name keeps its brackets beside an inline note', () => {
  const [name] = parse('\\Array#[] and a^[note]', markdown).children[0].children
  expect(name).toMatchObject({ value: 'Array#[]', suppressed: true })
})

test('a very long paragraph has the same text and positions as a short one', () => {
  const line = 'a&b! {c} &amp; `d` e@f.org *g&h* {i&j}[k.html] [l](m&n&amp;o) ends'
  const nodesOf = (lines) => parse(Array(lines).fill(line).join('\n'), markdown).children[0].children
  const [short, long] = [nodesOf(3), nodesOf(300)]
  expect(long.slice(0, short.length - 1)).toEqual(short.slice(0, -1))
  expect(long.length - 1).toBe((short.length - 1) * 100)
})
