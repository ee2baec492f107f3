import { parse } from 'rdoc-markup'
import { expect, test } from 'vitest'

function warningsFor(text, options) {
  const warnings = []
  parse(text, { ...options, onWarning: (warning) => warnings.push(warning) })
  return warnings
}

test.each([
  ['Read params[:id] first.', 'accidental-link', 'params[:id]', 'params\\[:id]'],
  ['Use +two words+ here.', 'phrase-in-word-pair', '+two words+', '<tt>two words</tt>'],
  ['Run `make all` now.', 'backtick-phrase', '`make all`', '<tt>make all</tt>'],
  ['Sehr _über_ gut.', 'non-ascii-word-pair', '_über_', '<em>über</em>'],
  ['A <tt>tag.', 'unclosed-tag', '<tt>', '</tt>'],
  ['## Usage', 'markdown-heading', '## ', '=='],
  ['```ruby\nx', 'markdown-fence', '```ruby', 'Indent'],
  ['See [the site](https://example.org).', 'markdown-link', '[the site](', '{the site}[URL]'],
  ['| a | b |\n|---|---|', 'markdown-table', '|---|---|', 'labelled list'],
  ['Pass --force to it.', 'flag-becomes-dash', '--force', '<tt>--force</tt>'],
  ['= Set up\n{a}[#Set_up]', 'missing-anchor', '{a}[#Set_up]', '#set-up'],
])('%j gives %s', (text, code, place, fix) => {
  const [warning, ...others] = warningsFor(text)
  expect(others).toEqual([])
  expect(warning).toMatchObject({ code, fix: expect.stringContaining(fix) })
  expect(text.slice(warning.position.start.offset, warning.position.end.offset)).toBe(place)
})

test.each([
  '1 + 2 + 3, a * b * c, C++ and C++, *args and **options',
  "`old' and `quotes', dashes -- like these",
  'Escaped \\<tt> and \\+two words+ and a\\[1]',
  'docs[https://example.org] <tt>params[:id] --force</tt>\n\n  ## code',
  '= Set up\n{a}[#set-up] {b}[rdoc-label:label-Set+up] {c}[#method-i-d]',
])('%j gives none', (text) => expect(warningsFor(text)).toEqual([]))

test('a hidden part that is never ended', () => {
  expect(warningsFor('--\na\n++\nb\n--\nc', { directives: true })).toMatchObject([
    { code: 'hidden-to-end', position: { start: { line: 5 } } },
  ])
})

test('what lenient reads is no longer a mistake, and lint can be switched off', () => {
  const text = 'params[:id] `make all` _über_\n\n```\nx\n```'
  expect(warningsFor(text)).not.toEqual([])
  expect(warningsFor(text, { lenient: true })).toEqual([])
  expect(warningsFor(text, { lint: false })).toEqual([])
})
