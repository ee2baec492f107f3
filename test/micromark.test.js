// What the Markdown reader assumes of micromark beyond its documentation. Run these before changing a pinned version.
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { gfm } from 'micromark-extension-gfm'
import { expect, test } from 'vitest'

function probe(look, fields) {
  function tokenize(_effects, _ok, nok) {
    look(this)
    return nok
  }
  return { tokenize, ...fields }
}

const at = (character, construct) => ({ text: { [character.charCodeAt(0)]: construct } })

function read(text, ...extensions) {
  return fromMarkdown(text, { extensions: [gfm(), ...extensions], mdastExtensions: [gfmFromMarkdown()] }).children
}

test.each([
  ['defined', '[a  b]', 'A B', 'linkReference'],
  ['gfmFootnotes', '[^a]', 'A', 'footnoteReference'],
])('labels.ts: parser.%s is asked through `includes` alone, with a normalised label', (list, text, label, type) => {
  const standIn = { includes: (asked) => asked === label }
  const hook = probe(({ parser }) => Object.assign(parser, { [list]: standIn }))
  expect(read(text, at('[', hook))[0].children[0].type).toBe(type)
})

test('syntax.ts: GFM consists of the constructs that we choose from by name', () => {
  const { document, flow, text, ...rest } = gfm()
  const constructs = [document, flow, text].flatMap((record) => Object.values(record).flat())
  expect([...new Set(constructs.map(({ name }) => name))].sort()).toEqual([
    'emailAutolink',
    'gfmFootnoteCall',
    'gfmFootnoteDefinition',
    'gfmPotentialFootnoteCall',
    'protocolAutolink',
    'strikethrough',
    'table',
    'tasklistCheck',
    'wwwAutolink',
  ])
  expect(Object.keys(rest).sort()).toEqual(['attentionMarkers', 'insideSpan'])
})

test("syntax.ts: each part of GFM's mdast extension is known by one token", () => {
  const tokens = ['literalAutolink', 'gfmFootnoteCall', 'strikethrough', 'table', 'taskListCheckValueChecked']
  expect(gfmFromMarkdown().map(({ exit }) => tokens.filter((token) => exit[token]))).toEqual(
    tokens.map((token) => [token]),
  )
})

test('syntax.ts: later extensions are tried first, but last among those that are added after', () => {
  const order = []
  const extensions = ['a', 'b'].map((name) =>
    at(']', [probe(() => order.push(`before ${name}`)), probe(() => order.push(`after ${name}`), { add: 'after' })]),
  )
  read(']', ...extensions)
  expect(order).toEqual(['before b', 'before a', 'after a', 'after b'])
})

test('mark-guard.ts: a probe that is added after sees only the marks that failed, at their offsets', () => {
  const text = '> [a](b) `]`\n>\t[c]'
  const offsets = []
  read(
    text,
    at(
      ']',
      probe((context) => offsets.push(context.now().offset), { add: 'after' }),
    ),
  )
  expect(offsets).toEqual([text.length - 1])
})

test('mark-guard.ts: each paragraph and cell has one context, whose events grow as it is read', () => {
  const seen = new Map()
  const record = probe((context) => seen.set(context, [...(seen.get(context) ?? []), context.events.length]))
  read('a%\nb%\n\nc% | d%\n-|-', at('%', record))
  const [paragraph, ...cells] = seen.values()
  expect(paragraph[1]).toBeGreaterThan(paragraph[0])
  expect(cells).toHaveLength(2)
})
