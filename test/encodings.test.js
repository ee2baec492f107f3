import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { convert, PreProcess, ToHtml } from 'rdoc-markup'
import { createFileReader, readDocument } from 'rdoc-markup/node'
import { describe, expect, test } from 'vitest'
import { printed, run } from './support/command.js'
import { plainText } from './support/convert.js'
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

/** Node has no encoder for these, so each character's bytes are found by decoding. */
function saved(text, encoding) {
  const decoder = new TextDecoder(encoding)
  const leads = Array.from({ length: 128 }, (_, index) => 0x80 + index)
  const trails = Array.from({ length: 191 }, (_, index) => 0x40 + index)
  const isSingleByte = /^(?:windows|koi|iso)/.test(encoding)
  const sequences = leads.flatMap((lead) => (isSingleByte ? [[lead]] : trails.map((trail) => [lead, trail])))
  const characters = decoder.decode(Buffer.from(sequences.flatMap((bytes) => [...bytes, 10, 10]))).split(/\n+/)
  return Buffer.from(
    [...text].flatMap((one) => (one < '\x80' ? one.charCodeAt(0) : sequences[characters.indexOf(one)])),
  )
}

function textAndWarnings(bytes, name = 'a.rdoc') {
  const messages = []
  const onWarning = ({ message }) => messages.push(message)
  const document = readDocument(join(folderWith({ [name]: bytes }), name), { onWarning, lint: false })
  return [document.children.map((block) => block.children[0].value).join('\n'), ...messages]
}

const ENGLISH = 'The library reads the files that it is given. '.repeat(20)

test.each([
  ['shift_jis', 'ファイルを読み込んで、結果を返します。'],
  ['euc-jp', 'ファイルを読み込んで、結果を返します。'],
  ['shift_jis', `${ENGLISH}By 山田太郎`],
  ['euc-jp', `${ENGLISH}By 山田太郎`],
  ['euc-kr', '이 문서는 라이브러리를 사용하는 방법을 설명합니다. 파일을 읽고 그 결과를 돌려줍니다.'],
  ['gb18030', '这是一个中文文档，用于说明如何使用这个库。它的功能很多，我们可以在这里看到。'],
  ['big5', '這是一個中文文件，用於說明如何使用這個程式庫。它的功能很多，我們可以在這裡看到。'],
  ['windows-1251', 'Эта библиотека читает файлы и возвращает результат.'],
  ['windows-1252', 'Un élève de São Paulo'],
])('%s is detected, with a warning that names it (%#)', (encoding, text) => {
  expect(textAndWarnings(saved(text, encoding))).toEqual([text, `The file is not UTF-8, and is read as ${encoding}`])
})

test('ISO-2022-JP is known by its escapes', () => {
  expect(textAndWarnings(Buffer.from('\x1b$BF|K\\\x1b(B'))).toEqual(['日本', expect.stringContaining('iso-2022-jp')])
})

test.each(['', '\ufeff', '# coding: utf-8\n'])(
  'a stray byte leaves the rest of a UTF-8 file as it is, after %j',
  (start) => {
    const bytes = Buffer.concat([Buffer.from(`${start}café 日本 it`), Buffer.from('\x92s', 'latin1')])
    expect(textAndWarnings(bytes)).toEqual(['café 日本 it’s', expect.stringContaining('not valid UTF-8')])
  },
)

test('a coding comment that is wrong is a warning', () => {
  expect(textAndWarnings(Buffer.from('# coding: euc-jp\n日本語'))).toEqual([
    '日本語',
    expect.stringContaining('euc-jp'),
  ])
})

test.each([
  ['a.md', 'Encoding: ISO-8859-1'],
  ['a.rdoc', '# Default encoding: latin1'],
])('in %s, "%s" is text and names no encoding', (name, line) => {
  const typed = name === 'a.md' ? `# ${line}` : line
  expect(textAndWarnings(Buffer.from(`${typed}\n\ncafé`), name)).toEqual([`${line}\ncafé`])
})

test('the command detects an encoding too', () => {
  const { stdout, stderr } = run(['--to', 'text'], { input: saved('こんにちは', 'shift_jis') })
  expect([stdout, stderr]).toEqual(['こんにちは\n', expect.stringContaining('[guessed-encoding]')])
})

test('a guess about an included file is a warning that names that file', () => {
  const messages = []
  const cwd = folderWith({ part: saved('こんにちは', 'euc-jp') })
  const readFile = createFileReader({ cwd, onWarning: ({ message }) => messages.push(message) })
  expect(convert(':include: part', new ToHtml(), { directives: new PreProcess({ readFile }) })).toContain('こんにちは')
  expect(messages).toEqual(['part: The file is not UTF-8, and is read as euc-jp'])
})

test('a file that is rewritten keeps its encoding and its mark, and one with a stray byte is left alone', () => {
  const filesWith = (heading) => ({
    'sjis.rdoc': saved(`${heading} 表のソース\n`, 'shift_jis'),
    'utf16.rdoc': utf16(`\ufeff${heading} 😀\n`).swap16(),
    'western.rdoc': ENCODINGS['Windows-1252'](`${heading} 5 € café\n`),
    'stray.rdoc': Buffer.concat([Buffer.from('=   café '), Buffer.from([0x92, 10])]),
  })
  const cwd = folderWith(filesWith('=  '))
  run(['--to', 'rdoc', '--write', ...Object.keys(filesWith(''))], { cwd })
  for (const [name, bytes] of Object.entries(filesWith('='))) expect(readFileSync(join(cwd, name))).toEqual(bytes)
})

test.concurrent('--encoding goes before detection', async () => {
  expect(await printed(['--encoding', 'latin1', '--to', 'text'], { input: 'é' })).toBe('Ã©\n')
})

test('a byte-order mark goes before the option, and the option before a coding line, which may follow a shebang', () => {
  const read = (name, bytes, options) => plainText(readDocument(join(folderWith({ [name]: bytes }), name), options))
  const japanese = (head) => Buffer.concat([Buffer.from(head), Buffer.from('c6fccbdc', 'hex')])
  expect(read('a.rdoc', '\ufeffé', { encoding: 'euc-jp' })).toBe('é\n')
  expect(read('a.rdoc', Buffer.from('fffe0000e9000000', 'hex'))).toBe('é\n')
  expect(read('a.rdoc', japanese('# coding: koi8-r\n'), { encoding: 'euc-jp' })).toBe('日本\n')
  expect(read('a.rdoc', japanese('#!/bin/sh\n# coding: koi8-r\n'))).toContain('фЭкэ')
  for (const line of ['<!-- coding: koi8-r -->', '# -*- coding: koi8-r -*-'])
    expect(read('a.md', japanese(`${line}\n\n`))).toContain('фЭкэ')
})

test('--encoding names the encoding, and a file that is not valid in it is an error', () => {
  const input = Buffer.from('c6fccbdc', 'hex')
  expect(run(['--to', 'text', '--encoding', 'koi8-r'], { input }).stdout).toBe('фЭкэ\n')
  expect(run(['--to', 'text', '--encoding', 'utf-8'], { input }).status).toBe(1)
})
