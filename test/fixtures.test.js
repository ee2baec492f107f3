// Each file in fixtures/ is prose with examples in it:
//
//   ···· ToText {"width": 20} {"format": "markdown"}     a formatter, its options and the parse options; all optional
//   input
//   ····
//   expected output
//   ····
//
// A `␣` stands for a space at the end of a line, and `⇥` for a tab. Blank lines in HTML are not compared.
import { readdirSync, readFileSync } from 'node:fs'
import * as lib from 'rdoc-markup'
import { describe, expect, test } from 'vitest'

const folder = new URL('fixtures/', import.meta.url)
const EXAMPLE = /^····(?: (\w+))?(?: (\{[^\n]*?\}))?(?: (\{[^\n]*\}))?\n(.*?)^····\n(.*?)^····$/gms

const formatters = { ...lib }
const typed = (text) => text.replaceAll('␣', ' ').replaceAll('⇥', '\t')

for (const file of readdirSync(folder)) {
  const text = readFileSync(new URL(file, folder), 'utf8')
  const examples = [...text.matchAll(EXAMPLE)]
  describe(file, () => {
    test('has only whole examples', () => expect(examples.length * 3).toBe(text.match(/^····/gm).length))
    for (const {
      index,
      1: name = 'ToHtml',
      2: settings = '{}',
      3: options = '{}',
      4: input,
      5: expected,
    } of examples) {
      test(`${file}:${text.slice(0, index).split('\n').length}`, () => {
        const output = lib.convert(typed(input), new formatters[name](JSON.parse(settings)), JSON.parse(options))
        expect(name.startsWith('ToHtml') ? `${output.replace(/^\n+|(?<=>\n)\n+/g, '').trimEnd()}\n` : output).toBe(
          typed(expected),
        )
      })
    }
  })
}
