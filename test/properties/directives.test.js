import fc from 'fast-check'
import { convert, PreProcess, parse, ToHtml, ToRdoc } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { visibleText } from '../support/html.js'
import { check } from './arbitraries.js'

const line = fc.tuple(
  fc.constantFrom('', '', '', '', '  ', '    ', '* ', '1. ', '[a] '),
  fc.constantFrom(
    ...['', '', 'word', 'two words', '= Title', '--', '-- ', '++', '# coding: utf-8', '# -*- rdoc -*-', 'a::'],
    ...[':nodoc:', '\\:nodoc:', ':stopdoc:', ':startdoc:', ':enddoc:', ':include: b', ':title: a:: b', ':key: value'],
    ...['call-seq:', ':markup: rdoc', '```'],
  ),
)
const page = fc
  .array(line, { maxLength: 12, size: 'max' })
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'))

const directives = new PreProcess({ readFile: (path) => ({ path, text: 'included\n' }) })
/** Empty bold text is the escape for what has no other. */
const html = (input, options) =>
  convert(input, new ToHtml({ typography: false, pipe: true }), options).replaceAll('<strong></strong>', '')

test('with directives on, written RDoc gives the same HTML and a second pass changes nothing', () => {
  check([page, fc.integer({ min: 30, max: 80 })], (text, width) => {
    const written = convert(text, new ToRdoc({ width }), { directives })
    expect(html(written, { directives })).toBe(html(text, { directives }))
    expect(convert(written, new ToRdoc({ width }), { directives })).toBe(written)
  })
})

test('RDoc written from Markdown has no live directive, and hides nothing', () => {
  check([page], (text) => {
    const written = convert(text, new ToRdoc(), { format: 'markdown' })
    expect(parse(written, { directives }).directives.filter(({ name }) => name !== 'key')).toEqual([])
    const withoutBackslashes = (output) => visibleText(output).replaceAll('\\', '')
    expect(withoutBackslashes(html(written, { directives }))).toBe(withoutBackslashes(html(written)))
  })
})

test.each(['[a] \\:nodoc:\n    # -*- rdoc -*-\n    :include: b', '[a] \\:nodoc:\n    two words\n    # coding: utf-8'])(
  'the backslash before a directive moves no line break in %j',
  (text) => {
    for (let width = 20; width < 45; width++) {
      const format = (input) => convert(input, new ToRdoc({ width }), { directives })
      expect(format(format(text))).toBe(format(text))
    }
  },
)
