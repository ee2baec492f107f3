// The playground's reader is not public, so this test imports source files.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readMarkdown, rememberingReader } from '../../packages/markdown/src/index.ts'
import { READERS, readText } from '../../packages/markup/src/index.ts'
import { check } from './arbitraries.js'

const read = (text, markdown) => readText(text, { format: 'markdown', [READERS]: { markdown } }, { positions: true })

const LINES = [
  ...['', '', '', '', '', '', 'text', 'more *text', 'text* www.e.org', '# Title', '===', '---', '***'],
  ...['- a', '- a', '- [x] b', '* c', '  - d', '  e', '1. f', '2. g', '-', '> h', '> - i', '>', '    code', '\tcode'],
  ...['```', '~~~', '<div>', '<!--', '-->', 'a | b', '-|-', ': meaning', '"title"'],
  ...['[a] [^n] [b][]', '[a]: /one', '[a]: /two', '[b]:', '[^n]: note', 'a^[note]', '{a', 'b}[c.md] \\Name'],
]
const line = fc.constantFrom(...LINES).map((text) => `${text}\n`)
const page = fc.array(line, { minLength: 15, maxLength: 45, size: 'max' }).map((lines) => lines.join(''))
const edit = fc.record({
  at: fc.nat(300),
  removed: fc.nat(12),
  inserted: fc.oneof(line, fc.constantFrom('', '\n', ' ', '`', '-', ':', 'a', '[', '>')),
})

function edited(text, { at, removed, inserted }) {
  const offset = at % (text.length + 1)
  return text.slice(0, offset) + inserted + text.slice(offset + removed)
}

test('after each edit, the reader with a memory gives the tree and positions of a fresh read', () => {
  check([page, fc.array(edit, { minLength: 1, maxLength: 2 })], (first, edits) => {
    const reader = rememberingReader()
    let text = first
    read(text, reader)
    for (const change of edits) {
      text = edited(text, change)
      expect(read(text, reader)).toEqual(read(text, readMarkdown))
    }
  })
})

test.each(['    code\n\n2. a', '-\n\n    code\n\n2. a', 'a\n> 2. b', 'a\n\n\ufeffb'])(
  'no window starts afresh inside %j',
  (start) => {
    const text = `***\n${start}\n${'more\n'.repeat(120)}`
    expect(read(text, rememberingReader())).toEqual(read(text, readMarkdown))
  },
)

test('the position of an address does not depend on what else is in its window', () => {
  const text = `- [b][]\ntext[ www.e.org\n${'- more\n'.repeat(60)}\na^[note]\n`
  expect(read(text, rememberingReader())).toEqual(read(text, readMarkdown))
})

test('an error leaves the memory fit for the next text', () => {
  const reader = rememberingReader()
  const text = '- a\n  - b\n\n# c\n\n'.repeat(10)
  read(text, reader)
  expect(() => read(`new\n\n${text}${'>'.repeat(200)}`, reader)).toThrow('nested')
  expect(read(text, reader)).toEqual(read(text, readMarkdown))
})
