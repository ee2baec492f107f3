import * as lib from 'rdoc-markup'
import * as core from 'rdoc-markup/core'
import { describe, expect, test } from 'vitest'
import { formatters } from './hostile/pipelines.js'
import { elementsOf, unsafeParts } from './support/html.js'

const { convert, MarkupError, parse, ToHtml, ToLabel, ToTableOfContents, ToTtOnly, tokenize } = lib
const failure = (code, more) => expect.objectContaining({ name: 'MarkupError', code, ...more })

test('the exports', async () => {
  const shared =
    'Formatter Markup MarkupError PreProcess Store ToAnsi ToBs ToHtml ToHtmlCrossref ToHtmlSnippet ToLabel ToRdoc ToTableOfContents ToText ToTtOnly convert defaultLimits defaultTheme parse tokenize'
  const entries = {
    'rdoc-markup': `${shared} ToMarkdown`,
    'rdoc-markup/core': shared,
    'rdoc-markup/browser': `${shared} ToMarkdown bindPreview`,
    'rdoc-markup/browser/core': `${shared} bindPreview`,
    'rdoc-markup/highlight': 'createHighlighter',
    'rdoc-markup/node': 'createFileReader loadRi readDocument',
    'rdoc-markup/project': 'checkProject readProject',
    'rdoc-markup/rewrite': 'rewrite',
    'rdoc-markup/site': 'writeSite',
    'rdoc-markup/unified': 'rdocParse rdocRehype rdocRemark rdocStringify remarkRdoc',
  }
  for (const [entry, names] of Object.entries(entries))
    expect(Object.keys(await import(entry)).sort()).toEqual(names.split(' ').sort())
})

test('core shares its classes with the main entry, and says where Markdown is', () => {
  expect(core.ToHtml).toBe(ToHtml)
  expect(() => core.parse('a', { format: 'markdown' })).toThrow(
    failure('unknown-format', { message: expect.stringContaining("'rdoc-markup'") }),
  )
})

test('tokenize reads the rest of a line again after a marker', () => {
  expect(tokenize('== T\n* 1. x\n\n  a:: b\n---').map(({ type, value, indent }) => [type, value, indent])).toEqual([
    ['heading', 'T', 0],
    ['bullet', '*', 0],
    ['number', '1.', 2],
    ['text', 'x', 5],
    ['note', 'a', 2],
    ['text', 'b', 6],
    ['rule', '---', 0],
  ])
})

test.each([
  ['a byte-order mark, CRLF and tabs', '\ufeff*\ta\r\n\tb \\* +code+\r\n', {}, { line: 2, column: 7 }],
  ['a comment', '  # :nodoc:\n  # a\n  # b +code+', { comment: 'ruby' }, { line: 3, column: 7 }],
  ['Markdown after front matter', '---\na: 1\n---\r\nb `code`', { format: 'markdown' }, { line: 4, column: 3 }],
])('positions point into the original text, through %s', (_, text, options, place) => {
  const find = (node) => (node.type === 'code' ? node : node.children?.map(find).find(Boolean))
  const { start, end } = find(parse(text, options)).position
  expect(start).toMatchObject(place)
  expect(text.slice(start.offset, end.offset)).toMatch(/^[+`]code[+`]$/)
})

test('sourcePositions marks blocks with their lines', () => {
  expect(convert('a\n\n* b', new ToHtml({ sourcePositions: true }))).toBe(
    '\n<p data-line="1">a</p>\n<ul data-line="3"><li>\n<p data-line="3">b</p>\n</li></ul>\n',
  )
})

test('a long text renders as its tree does, also for a subclass that takes over the document', () => {
  const text = '= Same\n\n"text"\n\n'.repeat(700)
  class Counting extends ToHtml {
    document(node) {
      return String(node.children.length)
    }
  }
  expect(convert(text, new ToHtml())).toBe(convert(parse(text), new ToHtml()))
  expect(convert(text, new Counting())).toBe('1400')
})

test('ToLabel gives the current and the legacy anchor', () => {
  expect(new ToLabel().convert("* What's +new+?")).toBe('-whats-new')
  expect(new ToLabel().legacy("What's +new+?")).toBe('label-What-27s+new-3F')
})

test('ToTableOfContents gives the ids that ToHtml writes', () => {
  const text = '= A\n=== A\n* == *A*\n== A 1'
  const ids = elementsOf(convert(text, new ToHtml({ pipe: true }))).flatMap(({ attrs }) =>
    attrs.map(({ value }) => value),
  )
  expect(convert(text, new ToTableOfContents()).map(({ id }) => id)).toEqual(ids)
  expect(convert('= A', new ToTableOfContents({ idPrefix: 'class-b' }))[0].id).toBe('class-b-a')
  expect(convert(text, new ToTableOfContents({ depth: 2 }))).toEqual([
    { level: 1, text: 'A', id: 'a' },
    { level: 2, text: 'A', id: 'a-2' },
    { level: 2, text: 'A 1', id: 'a-1-1' },
  ])
})

test('ToTtOnly lists inline code', () => {
  expect(convert('+a+ and\n[<tt>b c</tt>] *d*\n\n       block', new ToTtOnly())).toEqual(['a', 'b c'])
})

describe('limits', () => {
  test.each([
    ['lists', (depth) => `${'* '.repeat(depth)}x`, {}],
    ['quotes', (depth) => '>>>\n'.repeat(depth), {}],
    ['tags', (depth) => `${'<b>'.repeat(depth)}x${'</b>'.repeat(depth)}`, {}],
    ['Markdown quotes', (depth) => `${'>'.repeat(depth)}x`, { format: 'markdown' }],
    ['RD styles', (depth) => `${'((*'.repeat(depth)}x${'*))'.repeat(depth)}`, { format: 'rd' }],
    ['TomDoc arguments', (depth) => `${'a - '.repeat(depth)}x`, { format: 'tomdoc' }],
  ])('%s nest 100 deep, and deeper on request', (_, nest, options) => {
    expect(parse(nest(100), options).children).toHaveLength(1)
    expect(() => parse(nest(101), options)).toThrow(failure('nesting-too-deep', { position: expect.any(Object) }))
    const deepest = parse(nest(250), { ...options, limits: { nesting: 250 } })
    for (const create of Object.values(formatters)) expect(convert(deepest, create())).toBeDefined()
  })

  test('the length of the input counts expanded tabs', () => {
    expect(() => parse('abcdef', { limits: { inputLength: 5 } })).toThrow(failure('input-too-large'))
    expect(() => parse('\ta', { limits: { inputLength: 5 } })).toThrow(failure('input-too-large'))
  })
})

test.each([
  [() => convert(5, new ToHtml()), 'input'],
  [() => convert('a'), 'formatter'],
  [() => convert('a', ToHtml), 'formatter'],
  [() => parse(Buffer.from('a')), 'text'],
  [() => parse('a', { format: 'tex' }), 'options.format must be one of rdoc, markdown, tomdoc, rd'],
  [() => parse('a', { tabWidth: 0 }), 'options.tabWidth'],
  [() => parse('a', { limits: { depth: 1 } }), 'options.limits'],
  [() => new ToHtml({ unsafe: 'false' }), 'options.unsafe'],
  [() => new ToHtml({ highlighter: Promise.resolve() }), 'options.highlighter'],
  [() => new lib.ToAnsi({ width: '60' }), 'options.width'],
  [() => new lib.ToHtmlCrossref({}), 'options.store'],
])('a wrong argument is named: %#', (call, name) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(name)
})

test.each(Object.entries(formatters))('%s works on the next document after it threw', (_, create) => {
  const formatter = create()
  const text = '= A\n\n* "a <b>{b +c+}[d]</b>'
  const before = convert(text, formatter)
  // The throw comes from deep inside, with a list, a style and a link open. ToLabel visits no nodes, and throws at the top.
  const method = formatter instanceof ToLabel ? 'document' : 'code'
  formatter[method] = () => {
    throw new Error('broken')
  }
  expect(() => convert(text, formatter)).toThrow('broken')
  delete formatter[method]
  expect(convert(text, formatter)).toEqual(before)
})

describe('a tree from elsewhere', () => {
  const documentOf = (...children) => ({ type: 'document', children })

  test('is as safe as a parsed one, whichever field is hostile', () => {
    const tree = parse(
      '# h\n\n3. [x] [a](u "t") ![b](u "t") <i>c</i>[^n]\n\n```x\ny\n```\n\na|b\n:-|-\n\n<p>\n\n[^n]: d',
      { format: 'markdown' },
    )
    const fieldsOf = (node) => [
      ...Object.keys(node).map((key) => [node, key]),
      ...(node.children ?? []).flatMap(fieldsOf),
    ]
    let rendered = 0
    for (const [node, key] of fieldsOf(tree)) {
      const original = node[key]
      for (const attack of [
        '"><script>f()</script>',
        ['1 onclick=f'],
        'javascript:f()',
        { start: { line: '"><script>' } },
      ]) {
        node[key] = attack
        try {
          expect(unsafeParts(convert(tree, new ToHtml({ sourcePositions: true })))).toEqual([])
          rendered++
        } catch (error) {
          expect(error).toBeInstanceOf(MarkupError)
        }
      }
      node[key] = original
    }
    expect(rendered).toBeGreaterThan(20)
  })

  test('is refused if it is malformed, endless or from a later version', () => {
    const endless = { type: 'blockQuote', children: [] }
    endless.children.push(endless)
    expect(() => convert(documentOf({ type: 'text', value: 'a' }), new ToHtml())).toThrow(failure('invalid-document'))
    expect(() => convert(documentOf(endless), new ToHtml())).toThrow(failure('nesting-too-deep'))
    expect(() => convert({ ...documentOf(), version: 2 }, new ToHtml())).toThrow('version 1')
  })
})
