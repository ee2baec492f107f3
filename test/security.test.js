// The promises of docs/security.md, in its order. These are kept by other files:
//   a Document from elsewhere is checked and filtered   api.test.js, "a tree from elsewhere"
//   raw HTML stays in its host, and becomes text        raw-html.test.js
//   idPrefix                                            html-ids.test.js
//   loadRi                                              ri.test.js
//   --serve                                             serve.test.js
//   time and memory                                     hostile/hostile.test.js, bench/hostile.js
//   the table of limits                                 docs.test.js, api.test.js, markdown.test.js, markdown-limits.test.js
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { convert, Markup, PreProcess, parse, ToAnsi, ToHtml, ToMarkdown, ToText } from 'rdoc-markup'
import { createFileReader } from 'rdoc-markup/node'
import { describe, expect, test } from 'vitest'
import { run } from './support/command.js'
import { folderWith } from './support/files.js'
import { elementsOf } from './support/html.js'

const MARKDOWN = { format: 'markdown' }
const html = (text, options) => convert(text, new ToHtml(options), MARKDOWN).trim()
const SCHEMES = ['javascript', 'vbscript', 'data', 'file', 'JaVaScRiPt']

test('your own handlers and tags are trusted', () => {
  const markup = new Markup().addRegexpHandling(/X/, 'x')
  const formatter = new ToHtml({ markup, handlers: { x: () => '<script>' } }).addTag('strong', '<blink>', '</blink>')
  expect(formatter.convert('X *a*').trim()).toBe('<p><script> <blink>a</blink></p>')
})

describe('in HTML', () => {
  test('text is escaped, in code and attributes too', () => {
    expect(html('\\<a> & `<b>` ![c"d](e "<f>")')).toBe(
      '<p>&lt;a&gt; &amp; <code>&lt;b&gt;</code> <img src="e" alt="c&quot;d" title="&lt;f&gt;"></p>',
    )
  })

  test.each(SCHEMES)('a link or image to %s: leaves its label', (scheme) => {
    expect(html(`[a](${scheme}:x) ![b](${scheme}:x)`)).toBe('<p>a b</p>')
    expect(html(`<a href="${scheme}:x">a</a><img src=" ${scheme}:x">`)).toBe('<p><a>a</a><img></p>')
  })

  test('an entity cannot spell such a scheme', () => {
    expect(html('<a href="java&#115;cript:x">a</a> <a href="javascript&colon;x">b</a>')).toBe(
      '<p><a>a</a> <a>b</a></p>',
    )
  })

  test('listed elements pass without style, class or handlers, and other tags are text', () => {
    expect(html('a <kbd style="b" class="c" onclick="d" title="e">f</kbd> <form>')).toBe(
      '<p>a <kbd title="e">f</kbd> &lt;form&gt;</p>',
    )
  })

  test('a document chooses its ids, and can show images from other sites', () => {
    const elements = elementsOf(html('# Login\n\n<img id="logo" src="https://example.org/a.png">', { pipe: true }))
    const values = elements.flatMap(({ attrs }) => attrs.map(({ value }) => value))
    expect(values).toEqual(['login', 'logo', 'https://example.org/a.png'])
  })

  test('unsafe lets every URL and all raw HTML through', () => {
    expect(html('[a](javascript:x) <form></div>', { unsafe: true })).toBe(
      '<p><a href="javascript:x">a</a> <form></div></p>',
    )
  })
})

describe('in Markdown', () => {
  test('text is escaped', () => {
    expect(convert('<script> \\*a\\*', new ToMarkdown())).toBe('\\<script> \\*a\\*\n')
  })

  test.each(SCHEMES)('a link to %s: leaves its label', (scheme) => {
    expect(convert(`{a}[${scheme}:x]`, new ToMarkdown())).toBe('a\n')
  })

  test('raw HTML from Markdown is kept', () => {
    expect(convert('<script>a</script>', new ToMarkdown(), MARKDOWN)).toBe('<script>a</script>\n')
  })
})

test.each([ToText, ToAnsi])(
  'in a terminal, controls and overrides are visible, even from entities: %#',
  (Formatter) => {
    const output = convert(
      'a\x1b[2J\u202eb\n\n<p>&#27;[2J&#x202e; <a href="&#27;[2J">c</a></p>',
      new Formatter(),
      MARKDOWN,
    )
    expect(output).toContain('a␛[2J')
    expect(output).not.toContain('\x1b[2J')
    expect(output).not.toContain('\u202e')
  },
)

describe('files', () => {
  const FILES = { 'work/a': 'working', 'docs/b': 'beside', 'shared/c': 'shared', secret: 'secret' }

  test('none is read without a reader', () => {
    const file = join(folderWith(FILES), 'secret')
    expect(parse(`:include: ${file}`, { directives: true }).children).toEqual([])
  })

  test('the reader stays inside its three folders, whatever a link says', () => {
    const root = folderWith(FILES)
    symlinkSync(join(root, 'secret'), join(root, 'work/link'))
    const readFile = createFileReader({ cwd: join(root, 'work'), path: '../docs/page', includePath: ['../shared'] })
    const text = ['a', 'b', 'c', 'link', '../secret', join(root, 'secret')]
      .map((name) => `:include: ${name}\n\n`)
      .join('')
    expect(convert(text, new ToText(), { directives: new PreProcess({ readFile }) })).toBe(
      'working\n\nbeside\n\nshared\n',
    )
  })

  test('the command includes any file in those folders, but not with --no-directives', () => {
    const cwd = folderWith({ '.env': 'hunter2', 'a.rdoc': ':include: .env' })
    expect(run(['a.rdoc', '--to', 'text'], { cwd }).stdout).toBe('hunter2\n')
    expect(run(['a.rdoc', '--to', 'text', '--no-directives'], { cwd }).stdout).toBe(':include: .env\n')
  })
})

describe('limits', () => {
  test('--limit changes one', () => {
    const { status, stdout } = run(['--to', 'html', '--limit', 'nesting=200'], { input: `${'* '.repeat(150)}a` })
    expect([status, stdout.split('<ul>').length - 1]).toEqual([0, 150])
  })

  test('nesting cannot be raised past 250', () => {
    expect(parse('a', { limits: { nesting: 250 } }).children).toHaveLength(1)
    expect(() => parse('a', { limits: { nesting: 251 } })).toThrow(/250/)
  })

  test('for expansion, a short input counts as 50,000 characters', () => {
    const read = (uses) =>
      parse(`${'[a] '.repeat(uses)}\n\n[a]: /${'b'.repeat(999)}`, { ...MARKDOWN, limits: { expansion: 1 } })
    expect(read(45).children).toHaveLength(1)
    expect(() => read(55)).toThrow(expect.objectContaining({ code: 'output-too-large' }))
  })
})
