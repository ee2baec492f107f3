// The fields and positions of nodes and tokens.
import { parse, tokenize } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'

test('a position counts UTF-16 code units, and ends after the last character', () => {
  expect(parse('😀 +a+').children[0].children[1].position).toEqual({
    start: { line: 1, column: 4, offset: 3 },
    end: { line: 1, column: 7, offset: 6 },
  })
})

const READINGS = { rdoc: {}, markdown: { format: 'markdown' }, tomdoc: { format: 'tomdoc' }, yard: { tags: true } }

function fieldsOf(document, wanted) {
  const found = []
  visit(document, wanted, ({ type, position, children, ...fields }) => void found.push(fields))
  return found
}

// biome-ignore format: one line for each example
test.for([
  ['rdoc', 'a', 'document', [{ version: 1, directives: [], signatures: [] }]],
  ['tomdoc', 'Public: a', 'document', [{ version: 1, directives: [], signatures: [], status: 'Public' }]],
  ['markdown', '```rb a=1\nb\n```\n\n    c\n', 'verbatim', [{ value: 'b', language: 'rb', meta: 'a=1' }, { value: 'c' }]],
  ['markdown', '1. a\n\n3) b\n\n4) c', 'list', [{ kind: 'number', loose: false }, { kind: 'number', start: 3, loose: true }]],
  ['rdoc', '[a] b\nc:: d', 'list', [{ kind: 'label' }, { kind: 'note' }]],
  ['markdown', '- [x] a\n- [ ] b\n- c', 'listItem', [{ checked: true }, { checked: false }, {}]],
  ['markdown', 'a|b|c|d\n:-|:-:|-:|-', 'table', [{ align: ['left', 'center', 'right', null] }]],
  ['markdown', '<div onclick="a">', 'htmlBlock', [{ value: '<div onclick="a">' }]],
  ['markdown', 'a <b onclick="c">d</b>', 'htmlInline', [{ value: '<b onclick="c">' }, { value: '</b>' }]],
  ['markdown', 'a[^b] c^[d]\n\n[^b]: e', 'footnote', [{ number: 1, name: 'b' }, { number: 2 }]],
  ['markdown', 'a[^b] c^[d]\n\n[^b]: e', 'footnoteReference', [{ number: 1 }, { number: 2 }]],
  ['yard', '@!macro a\n  b', 'tag', [{ tag: '!macro', name: 'a', body: 'b' }]],
  ['yard', '@!method a(b)', 'tag', [{ tag: '!method', name: 'a(b)' }]],
  ['rdoc', '\\*a *b*\\C', 'text', [{ value: '*a ' }, { value: 'b', literal: true }, { value: 'C', suppressed: true }]],
  ['markdown', '[a](b "c") [d](e)', 'link', [{ url: 'b', title: 'c' }, { url: 'e' }]],
  ['markdown', '![a](b "c")', 'image', [{ url: 'b', alt: 'a', title: 'c' }]],
  ['rdoc', 'a[link:b.html]', 'link', [{ url: 'b.html', target: 'link:b.html', fromRoot: true }]],
  ['rdoc', 'https://e.org', 'link', [{ url: 'https://e.org', target: 'https://e.org', bare: true }]],
  ['rdoc', 'a[rdoc-label:b:c]', 'link', [{ url: '#b', target: 'rdoc-label:b:c', id: 'c' }]],
  ['rdoc', 'a[b.png]', 'link', [{ url: 'b.png', target: 'b.png', labelOnly: true }]],
  ['yard', '{Cart a}', 'link', [{ url: 'rdoc-ref:Cart', braced: true, labelOnly: true }]],
])('in %s, %j gives each %s just its fields', ([reading, text, type, expected]) => {
  expect(fieldsOf(parse(text, READINGS[reading]), type)).toEqual(expected)
})

test("a project's own tag has its title", async () => {
  const root = folderWith({ '.yardopts': '--tag cost:"Running time"', 'a.rb': '# @cost linear\nclass A; end' })
  const { document } = (await readProject(['.'], { root })).lookup('A')
  expect(fieldsOf(document, 'tag')).toEqual([{ tag: 'cost', title: 'Running time' }])
})

test("a token has a position, and a heading's token its level", () => {
  expect(tokenize('a\n== b')[1]).toMatchObject({
    level: 2,
    position: { start: { line: 2, column: 1, offset: 2 }, end: { line: 2, column: 5, offset: 6 } },
  })
})
