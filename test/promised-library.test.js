// What the pages about the library promise, where no other file tests it.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as lib from 'rdoc-markup'
import { createHighlighter } from 'rdoc-markup/highlight'
import { createFileReader, readDocument } from 'rdoc-markup/node'
import { readProject } from 'rdoc-markup/project'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { run } from './support/command.js'
import { folderWith } from './support/files.js'

const { convert, Formatter, Markup, PreProcess, parse, ToAnsi, ToHtml, ToMarkdown, ToRdoc, ToText } = lib
const formatters = { ...lib }
const markdown = { format: 'markdown' }
const textOf = (input, options) => convert(input, new ToText(), options)
const including = (text) => new PreProcess({ readFile: (path) => ({ path, text }) })

test("a formatter's own convert takes RDoc or a Document, and sends other formats to the function", () => {
  expect(new ToText().convert(parse('**a b**', markdown))).toBe('a b\n')
  for (const format of ['markdown', 'tomdoc', 'rd'])
    expect(() => new ToText().convert('a', { format })).toThrow('call convert or parse')
})

test.each(['ToHtml', 'ToHtmlCrossref', 'ToHtmlSnippet', 'ToAnsi', 'ToBs', 'ToText', 'ToRdoc', 'ToMarkdown'])(
  '%s takes handlers, tags and signatures',
  (name) => {
    const markup = new Markup().addRegexpHandling(/old/, 'word').addHtml('key', 'key')
    const store = lib.Store.fromJSON({ modules: [] })
    const formatter = new formatters[name]({ markup, store, signatures: true, handlers: { word: () => 'new' } })
    const comment = '# :call-seq:\n#   add(a)\n#\n# old <key>q</key>\n#: () -> void'
    expect(convert(comment, formatter.addTag('key', '(', ')'), { comment: 'ruby' })).toMatch(
      /add\(a\).*void.*new \(q\)/s,
    )
  },
)

test('the defaults: 78 columns, a margin of 2, and a snippet of 100 characters or 3 paragraphs', () => {
  const full = `${'a'.repeat(76)} b`
  for (const Writer of [ToText, ToRdoc]) {
    expect(new Writer().convert(full)).toBe(`${full}\n`)
    expect(new Writer().convert(`a${full}`)).toContain('\nb')
  }
  expect(new ToMarkdown().convert(`${full} ${full}`)).toBe(`${full} ${full}\n`)
  expect(new ToAnsi().convert('a')).toBe('  a\n')
  expect(new ToAnsi({ margin: 0 }).convert(full)).toBe(`${full}\n`)
  expect(new ToAnsi({ margin: 0 }).convert(`a${full}`)).toContain('\nb')
  expect(new lib.ToHtmlSnippet().convert('abcd '.repeat(30)).match(/abcd/g)).toHaveLength(20)
  expect(new lib.ToHtmlSnippet().convert('a\n\n'.repeat(5)).match(/<p>/g)).toHaveLength(3)
})

test('ToRdoc warns of the title of a link, and of a language other than Ruby', () => {
  const codes = []
  const onWarning = ({ code }) => codes.push(code)
  const written = ['[a](b "c")', '```c\na\n```', '```ruby\na\n```'].map((text) =>
    convert(text, new ToRdoc(), { ...markdown, onWarning }),
  )
  expect(written).toEqual(['{a}[b]\n', '  a\n', '  a\n'])
  expect(codes).toEqual(['no-rdoc-syntax', 'no-rdoc-syntax'])
})

test('pageLinks: false leaves a link to a file alone', () => {
  expect(new ToHtml({ pageLinks: false }).convert('a[b.md]')).toContain('href="b.md"')
})

test("background chooses between the highlighter's themes", () => {
  const token = { text: 'x', dark: { color: '#010203' }, light: { color: '#040506' } }
  const highlighter = { highlight: () => ({ lines: [[token]] }) }
  const shown = (background) => new ToAnsi({ highlighter, background, colors: 'truecolor' }).convert('  x')
  expect(shown('dark')).toContain('38;2;1;2;3m')
  expect(shown('light')).toContain('38;2;4;5;6m')
})

test('load adds a language, and a line of 400 characters or a block of over 100,000 stays plain', async () => {
  const highlighter = await createHighlighter({ langs: [] })
  const html = (code) => convert(`~~~c\n${code}\n~~~`, new ToHtml({ highlighter }), markdown)
  expect(html('int a;')).not.toContain('<span')
  await highlighter.load(['c'])
  expect(html(`int ${'a'.repeat(394)};`)).toContain('<span')
  expect(html(`int ${'a'.repeat(395)};`)).not.toContain('<span')
  expect(html(`int ${'a'.repeat(94)};\n`.repeat(1001))).not.toContain('<span')
})

test('a comment loses hidden parts in C, one that is never ended, and RBS that is no method type', () => {
  expect(textOf('/*\n * a\n *--\n * b\n *++\n * c\n */', { comment: 'c' })).toBe('a c\n')
  expect(textOf('# a\n#--\n# b', { comment: 'ruby' })).toBe('a\n')
  for (const line of ['@rbs!', '@rbs skip', '@rbs @items: T']) {
    const document = parse(`# a\n# ${line}`, { comment: 'ruby' })
    expect([textOf(document), document.signatures]).toEqual(['a\n', []])
  }
})

test('directives are off for a string and under --pipe, and on in the command', () => {
  const input = ':title: Shop\na'
  expect(textOf(input)).toContain(':title:')
  expect(run(['--pipe'], { input }).stdout).toContain(':title:')
  expect(run(['--to', 'text'], { input }).stdout).toBe('a\n')
  expect(run(['--standalone'], { input }).stdout).toContain('<title>Shop</title>')
})

test('the directives about definitions leave the text of a comment as it is', () => {
  for (const name of 'enddoc main section category args yields nodoc doc notnew'.split(' '))
    expect(textOf(`# a\n# :${name}:\n# b`, { comment: 'ruby' }), name).toBe('a b\n')
})

test('a directive in code is live in RDoc, and an indented include is live in Markdown and RD too', () => {
  const names = (text, options) => parse(text, { directives: true, ...options }).directives.map(({ name }) => name)
  for (const text of ['```\n:title: a\n```', 'a\n\n    :title: a']) expect(names(text)).toEqual(['title'])
  for (const format of ['markdown', 'rd'])
    expect(names('a\n\n    :title: a\n    :include: b', { format })).toEqual(['include'])
})

test('a page records a directive that it does not know, and hides what stands between -- and ++', () => {
  const document = parse(':adapter: sqlite\n--\nhidden\n++\nshown', { directives: true })
  expect(document.directives).toEqual([{ name: 'adapter', value: 'sqlite' }])
  expect(textOf(document)).toBe(':adapter: sqlite shown\n')
})

test('the format that an included file names holds for the whole text', () => {
  expect(textOf('**a b**\n\n:include: c', { directives: including(':markup: markdown\nc') })).toBe('a b\n\nc\n')
})

test("an include is found in the project's root last", () => {
  const files = { '.rdoc_options': 'markup: rdoc', 'doc/a.rdoc': ':include: b\n:include: c', 'doc/b': 'beside' }
  const cwd = folderWith({ ...files, b: 'no', c: 'root' })
  expect(run(['--to', 'text', 'a.rdoc'], { cwd: join(cwd, 'doc') }).stdout).toBe('beside root\n')
})

test('a byte-order mark goes before the option, and the option before a coding line, which may follow a shebang', () => {
  const read = (name, bytes, options) => textOf(readDocument(join(folderWith({ [name]: bytes }), name), options))
  const japanese = (head) => Buffer.concat([Buffer.from(head), Buffer.from('c6fccbdc', 'hex')])
  expect(read('a.rdoc', '\ufeffé', { encoding: 'euc-jp' })).toBe('é\n')
  expect(read('a.rdoc', Buffer.from('fffe0000e9000000', 'hex'))).toBe('é\n')
  expect(read('a.rdoc', japanese('# coding: koi8-r\n'), { encoding: 'euc-jp' })).toBe('日本\n')
  expect(read('a.rdoc', japanese('#!/bin/sh\n# coding: koi8-r\n'))).toContain('фЭкэ')
  for (const line of ['<!-- coding: koi8-r -->', '# -*- coding: koi8-r -*-'])
    expect(read('a.md', japanese(`${line}\n\n`))).toContain('фЭкэ')
})

test('RD has images and index terms', () => {
  expect(parse('((<IMG:a.png>))((:b:))', { format: 'rd' }).children[0].children).toMatchObject([
    { type: 'image', url: 'a.png' },
    { type: 'styled', style: 'index' },
  ])
})

test('text in samp and pre gets no typography', () => {
  for (const name of ['samp', 'pre'])
    expect(convert(`<${name}>a -- b</${name}>`, new ToHtml(), markdown)).toContain('a -- b')
})

test('ToMarkdown follows fromPath and unsafe, numbers letters, keeps badges, and wraps no table or code', () => {
  const written = (text, options, reading) => convert(text, new ToMarkdown(options), reading).trim()
  expect(written('a[link:b/c.html]', { fromPath: 'b/d.md' })).toBe('[a](c.html)')
  expect(written('a[javascript:b]', { unsafe: true })).toBe('[a](javascript:b)')
  expect(written('a. b')).toBe('1. b')
  expect(written('{rdoc-image:a.svg:CI}[b]')).toBe('[![CI](a.svg)](b)')
  expect(written('{<img src="a.svg" alt="CI">}[b]', {}, { lenient: true })).toBe('[![CI](a.svg)](b)')
  for (const text of ['| a b c |\n| ----- |', '```\na b c\n```', 'a<b title="c d">'])
    expect(written(text, { width: 1 }, markdown)).toBe(text)
})

test('ToMarkdown warns of a reference that it cannot link', () => {
  const warnings = []
  expect(new ToMarkdown({ onWarning: ({ message }) => warnings.push(message) }).convert('a[rdoc-ref:Cart]')).toBe('a\n')
  expect(warnings).toEqual([expect.stringContaining('Cart')])
})

test('a position counts UTF-16 code units, and ends after the last character', () => {
  expect(parse('😀 +a+').children[0].children[1].position).toEqual({
    start: { line: 1, column: 4, offset: 3 },
    end: { line: 1, column: 7, offset: 6 },
  })
})

test('a pattern passes over code, URLs, suppressed names and the one word between marks of RDoc', () => {
  const markup = new Markup().addRegexpHandling(/Old/, 'word')
  const formatter = new ToText({ markup, handlers: { word: () => 'New' } })
  expect(formatter.convert('<tt>Old</tt> https://e.org/Old \\Old *Old* <b>Old</b>')).toBe(
    'Old https://e.org/Old Old Old New\n',
  )
  expect(convert('`Old` \\Old *Old*', formatter, markdown)).toBe('Old Old New\n')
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

test("the command tells Markdown from a file's ending, or from --from", () => {
  const cwd = folderWith({ 'a.md': '**a b**' })
  expect(run(['--to', 'text', 'a.md'], { cwd }).stdout).toBe('a b\n')
  expect(run(['--to', 'text', '--from', 'markdown'], { input: '**a b**' }).stdout).toBe('a b\n')
})

test('source is read and never run, so a method that is made at run time needs a comment', async () => {
  const root = folderWith()
  const source = `File.write(${JSON.stringify(join(root, 'ran'))}, '')
class A\n  %w[b c].each { |name| define_method(name.succ) {} }\n\n  ##\n  # :method: d\n  # Declared.\nend\n`
  const project = await readProject(['.'], { root: folderWith({ 'a.rb': source }) })
  expect(project.names().filter((name) => name.startsWith('A#'))).toEqual(['A#d'])
  expect(existsSync(join(root, 'ran'))).toBe(false)
})

test('the tour is shown in colour, and has every kind of block, list and style of RDoc', () => {
  const { tour } = JSON.parse(readFileSync('package.json', 'utf8')).scripts
  expect(run(tour.split(' ').slice(2))).toMatchObject({ status: 0, stdout: expect.stringContaining('\x1b[') })
  const kinds = new Set()
  visit(readDocument('examples/tour.rdoc'), ({ kind, type }) => void kinds.add(kind ?? type))
  const all =
    'paragraph heading verbatim rule blockQuote bullet number lowerAlpha upperAlpha label note strong emphasis code strike lineBreak link image'
  expect(all.split(' ').filter((kind) => !kinds.has(kind))).toEqual([])
})

test("the option markup goes before the formatter's", () => {
  const [own, given] = ['strong', 'emphasis'].map((style) => new Markup().addHtml('u', style))
  expect(convert('<u>a</u>', new ToHtml({ markup: own }))).toContain('<strong>a')
  expect(convert('<u>a</u>', new ToHtml({ markup: own }), { markup: given })).toContain('<em>a')
})

test('an include is searched beside the option path', () => {
  const cwd = folderWith({ 'doc/b': 'beside', b: 'no' })
  const directives = new PreProcess({ readFile: createFileReader({ cwd }) })
  expect(textOf(':include: b', { directives, path: join(cwd, 'doc/a.rdoc') })).toBe('beside\n')
})

test('with lint: false you are still warned of what is lost', () => {
  const codes = []
  parse('a[:b]\n:include: c', { directives: true, lint: false, onWarning: ({ code }) => codes.push(code) })
  expect(codes).toEqual(['include-failed'])
})

test.each(Object.keys(lib).filter((name) => name.startsWith('To')))('%s takes markup and onWarning', (name) => {
  const codes = []
  const markup = new Markup().addHtml('zz', 'code')
  const store = lib.Store.fromJSON({ modules: [] })
  const formatter = new formatters[name]({ markup, store, markpu: 1, onWarning: ({ code }) => codes.push(code) })
  const output = JSON.stringify(convert('= <zz>q</zz>', formatter))
  expect(output).toContain('q')
  expect(output).not.toContain('zz')
  expect(codes).toEqual(['unknown-option'])
})

test('only HTML has typography, and each of its formatters can leave it off', () => {
  const store = lib.Store.fromJSON({ modules: [] })
  for (const Writer of [ToHtml, lib.ToHtmlCrossref, lib.ToHtmlSnippet]) {
    expect(new Writer({ store }).convert('a -- b ...')).toContain('a – b …')
    expect(new Writer({ store, typography: false }).convert('a -- b ...')).toContain('a -- b ...')
  }
  for (const Writer of [ToAnsi, lib.ToBs, ToText, ToRdoc, ToMarkdown])
    expect(new Writer().convert('"a" -- b ...')).toContain('"a" -- b ...')
})

test.each(['ToAnsi', 'ToBs', 'ToText'])('%s takes a store, and sets code and links in columns', (name) => {
  const store = lib.Store.fromJSON({ modules: [{ name: 'Cart' }] })
  expect(new formatters[name]({ store }).convert('A Cart')).toContain('Cart.html')
  const lines = (columns) => new formatters[name]({ columns }).convert('* +a+\n* b[#c]').trim().split('\n').length
  expect([lines(true), lines(false)]).toEqual([1, 2])
})

test('a terminal has the margin that it is given, and 16 colours unless it is given more', () => {
  expect(new ToAnsi({ margin: 5 }).convert('a')).toBe('     a\n')
  expect(new ToAnsi({ theme: { code: { color: '#ff0000' } } }).convert('+a+')).toMatch(/\[[39]1ma/)
})

test("the default themes are GitHub's, and grammars and themes may be objects", async () => {
  const langs = [{ name: 'own', scopeName: 'source.own', patterns: [{ match: 'a', name: 'keyword' }] }]
  const themeOf = (foreground) => ({ name: foreground, tokenColors: [{ scope: 'keyword', settings: { foreground } }] })
  const colorWith = async (theme) => {
    const highlighter = await createHighlighter({ langs, theme })
    return /color:([^;"]+)"/.exec(convert('~~~own\na\n~~~', new ToHtml({ highlighter }), markdown))[1]
  }
  expect(await colorWith()).toBe(await colorWith({ light: 'github-light', dark: 'github-dark' }))
  expect(await colorWith(themeOf('#112233'))).toBe('#112233')
  expect(await colorWith({ light: themeOf('#112233'), dark: themeOf('#ddeeff') })).toBe('light-dark(#112233,#ddeeff)')
})

test('readDocument takes the options of parse', () => {
  const file = join(folderWith({ 'a.rdoc': '`a b`' }), 'a.rdoc')
  expect(readDocument(file, { lenient: true }).children[0].children).toMatchObject([{ type: 'code' }])
})

test('a hyphen is a bullet, br breaks a line, and --lenient is the option', () => {
  expect(parse('- a').children[0].kind).toBe('bullet')
  expect(textOf('a<br>b')).toBe('a\nb\n')
  expect(run(['--pipe', '--lenient'], { input: '`a b`' }).stdout).toContain('<code>a b</code>')
})

test("the include path goes before the project's root", () => {
  const cwd = folderWith({ '.rdoc_options': 'markup: rdoc', 'doc/a.rdoc': ':include: b', 'more/b': 'path', b: 'no' })
  expect(run(['--to', 'text', '--include', '../more', 'a.rdoc'], { cwd: join(cwd, 'doc') }).stdout).toBe('path\n')
})

test('ToRdoc escapes a directive in a comment, and in a Document on request', () => {
  expect(convert('# \\:nodoc:', new ToRdoc(), { comment: 'ruby' })).toBe('\\:nodoc:\n')
  expect(new ToRdoc().convert(parse(':nodoc:'))).toBe(':nodoc:\n')
  expect(new ToRdoc({ directives: true }).convert(parse(':nodoc:'))).toBe('\\:nodoc:\n')
})

test('--encoding names the encoding, and a file that is not valid in it is an error', () => {
  const input = Buffer.from('c6fccbdc', 'hex')
  expect(run(['--to', 'text', '--encoding', 'koi8-r'], { input }).stdout).toBe('фЭкэ\n')
  expect(run(['--to', 'text', '--encoding', 'utf-8'], { input }).status).toBe(1)
})

test("TomDoc has RDoc's styles and links, and RD includes nothing without directives", () => {
  const text = '*a* <em>b c</em> {d}[e]'
  expect(convert(text, new ToHtml(), { format: 'tomdoc' })).toBe(convert(text, new ToHtml()))
  expect(textOf('<<< a', { format: 'rd' })).toBe('<<< a\n')
})

test('RDoc leaves out the scripts of raw HTML', () => {
  expect(convert('<div>a<script>b()</script></div>', new ToRdoc(), markdown)).toBe('a\n')
})
