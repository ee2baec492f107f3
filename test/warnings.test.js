import { PreProcess, parse } from 'rdoc-markup'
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

function fixed(text, options) {
  const edits = warningsFor(text, options).flatMap(({ edits = [] }) => edits)
  return edits
    .sort((a, b) => b.position.start.offset - a.position.start.offset)
    .reduce(
      (all, { position: { start, end }, text }) => all.slice(0, start.offset) + text + all.slice(end.offset),
      text,
    )
}

test.each([
  ['See Client#limits[:up] and #limits[:a].', 'See <tt>Client#limits[:up]</tt> and <tt>#limits[:a]</tt>.'],
  ['Read params[:id] and (@my_hash["c"][0]).', 'Read <tt>params[:id]</tt> and (<tt>@my_hash["c"][0]</tt>).'],
  ['+a b+, *c d*, **e f** and _g h_', '<tt>a b</tt>, <b>c d</b>, <b>e f</b> and <em>g h</em>'],
  ['`make all` _über_ --dry_run', '<tt>make all</tt> <em>über</em> <tt>--dry_run</tt>'],
  ['Set +ENV["HOME"]+ or `a["b"]`.', 'Set <tt>ENV["HOME"]</tt> or <tt>a["b"]</tt>.'],
  ['### Usage', '=== Usage'],
  ['See [the site](https://example.org/a).', 'See {the site}[https://example.org/a].'],
  ['= Set up\n{a}[#Set_up]', '= Set up\n{a}[#set-up]'],
  ['# Set up\n[a](#Set_up)', '# Set up\n[a](#set-up)', { format: 'markdown' }],
  ['\t# Use\t+two\r\n\t# words+ here.\r\n', '\t# Use\t<tt>two\r\n\t# words</tt> here.\r\n', { comment: 'ruby' }],
  [
    '/*\n * Be *very\n * sure* of a[1].\n */',
    '/*\n * Be <b>very\n * sure</b> of <tt>a[1]</tt>.\n */',
    { comment: 'c' },
  ],
])('the edits for %j make the fix', (text, expected, options) => {
  expect(fixed(text, options)).toBe(expected)
  expect(warningsFor(expected, options)).toEqual([])
})

test.each([
  ['Rails[rubyonrails.org]'],
  ['DB[:items].where(id: 1)'],
  ['A <tt>tag.'],
  ['+a \\n b+'],
  ['![logo](logo.png)'],
  ['# Shown\n#--\n# +not shown+\n#++\n# again', { comment: 'ruby' }],
])('%j has no one safe fix', (text, options) => expect(fixed(text, options)).toBe(text))

test('text that came from an include is never edited', () => {
  const directives = new PreProcess({ readFile: (path) => ({ path, text: 'Read opts[:x] and +a b+.\n' }) })
  expect(fixed('+c d+\n:include: --notes\n', { directives })).toBe('<tt>c d</tt>\n:include: --notes\n')
})

test('with lint: false you are still warned of what is lost', () => {
  const codes = []
  parse('a[:b]\n:include: c', { directives: true, lint: false, onWarning: ({ code }) => codes.push(code) })
  expect(codes).toEqual(['include-failed'])
})
