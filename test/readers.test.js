// Single rules of the readers of RDoc, RD, TomDoc and comments. Most rules are examples in test/fixtures.
import { join } from 'node:path'
import { convert, parse, ToHtml } from 'rdoc-markup'
import { readDocument } from 'rdoc-markup/node'
import { describe, expect, test } from 'vitest'
import { run } from './support/command.js'
import { plainHtml, plainText } from './support/convert.js'
import { folderWith } from './support/files.js'

describe('readers', () => {
  test('a plus sign makes no code in RD or Markdown', () => {
    for (const format of ['rd', 'markdown']) expect(plainHtml('a +x+', { format })).toBe('<p>a +x+</p>')
  })

  test("an RD reference leads to the heading's id", () => {
    expect(plainHtml('= Two Words\n\n((<Two Words>))', { format: 'rd' })).toMatch(/id="two-words".*href="#two-words"/s)
  })
})

test('a comment loses hidden parts in C, one that is never ended, and RBS that is no method type', () => {
  expect(plainText('/*\n * a\n *--\n * b\n *++\n * c\n */', { comment: 'c' })).toBe('a c\n')
  expect(plainText('# a\n#--\n# b', { comment: 'ruby' })).toBe('a\n')
  for (const line of ['@rbs!', '@rbs skip', '@rbs @items: T']) {
    const document = parse(`# a\n# ${line}`, { comment: 'ruby' })
    expect([plainText(document), document.signatures]).toEqual(['a\n', []])
  }
})

test('RD has images and index terms', () => {
  expect(parse('((<IMG:a.png>))((:b:))', { format: 'rd' }).children[0].children).toMatchObject([
    { type: 'image', url: 'a.png' },
    { type: 'styled', style: 'index' },
  ])
})

test('readDocument takes the options of parse', () => {
  const file = join(folderWith({ 'a.rdoc': '`a b`' }), 'a.rdoc')
  expect(readDocument(file, { lenient: true }).children[0].children).toMatchObject([{ type: 'code' }])
})

test('a hyphen is a bullet, br breaks a line, and --lenient is the option', () => {
  expect(parse('- a').children[0].kind).toBe('bullet')
  expect(plainText('a<br>b')).toBe('a\nb\n')
  expect(run(['--pipe', '--lenient'], { input: '`a b`' }).stdout).toContain('<code>a b</code>')
})

test("TomDoc has RDoc's styles and links, and RD includes nothing without directives", () => {
  const text = '*a* <em>b c</em> {d}[e]'
  expect(convert(text, new ToHtml(), { format: 'tomdoc' })).toBe(convert(text, new ToHtml()))
  expect(plainText('<<< a', { format: 'rd' })).toBe('<<< a\n')
})
