import { join } from 'node:path'
import { convert, ToHtml } from 'rdoc-markup'
import { readDocument } from 'rdoc-markup/node'
import { describe, expect, test } from 'vitest'
import { run } from './support/command.js'
import { folderWith } from './support/files.js'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
}
const SAMPLES = {
  'a.RDoc': '= Café\n\n* 5 €\n  more\n\n[a]\n  b\n\n    code\n    code\n',
  'a.MD': '# Café\n\n- 5 €\n  more\n\n```\ncode\ncode\n```\n',
}

const html = (name, bytes, options) =>
  convert(readDocument(join(folderWith({ [name]: bytes }), name), options), new ToHtml())

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test.each(Object.entries(ENCODINGS))('gives the same in %s with every line ending', (_, encode) => {
    const expected = convert(text, new ToHtml(), { format: name === 'a.MD' ? 'markdown' : 'rdoc' })
    for (const ending of ['\n', '\r\n', '\r']) expect(html(name, encode(text.replaceAll('\n', ending)))).toBe(expected)
    expect(run([name], { cwd: folderWith({ [name]: encode(text) }) }).stdout).toBe(expected)
  })
})

test.each([
  ['Shift_JIS', '93fa967b'],
  ['EUC-JP', 'c6fccbdc'],
])('%s is read from a coding comment, which is left out, or from the option', (encoding, hex) => {
  const bytes = Buffer.from(hex, 'hex')
  expect(html('a.rdoc', Buffer.concat([Buffer.from(`# -*- coding: ${encoding} -*-\n`), bytes]))).toBe('\n<p>日本</p>\n')
  expect(html('a.rdoc', bytes, { encoding })).toBe('\n<p>日本</p>\n')
})

test('a guess is a warning, and a wrong encoding or a binary file an error that names the file', () => {
  const codes = []
  html('a.rdoc', Buffer.from('caf\xe9', 'latin1'), { onWarning: ({ code }) => codes.push(code) })
  expect(codes).toEqual(['guessed-encoding'])
  expect(() => html('a.rdoc', Buffer.from('caf\xe9', 'latin1'), { encoding: 'utf-8' })).toThrow(
    'a.rdoc is not valid utf-8',
  )
  expect(() => html('a.rdoc', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'))).toThrow(
    'a.rdoc is a binary file',
  )
})
