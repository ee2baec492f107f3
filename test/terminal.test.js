import { convert, ToAnsi, ToBs, ToText } from 'rdoc-markup'
import { expect, test } from 'vitest'

const ansi = (text, options) => convert(text, new ToAnsi({ margin: 0, ...options }))

test('a style that wraps is closed before the indent and opened after it', () => {
  expect(ansi('>>>\n  <b>aaaa bbbb cccc</b>', { width: 12, theme: { line: {} } })).toBe(
    '│ \x1b[1maaaa bbbb\x1b[0m\n│ \x1b[1mcccc\x1b[0m\n',
  )
})

test('nested styles add up, and a theme replaces the ones that it names', () => {
  expect(ansi('<b>_a_</b> +b+', { theme: { code: { color: 'brightBlue', background: '#ff0000' } }, colors: 256 })).toBe(
    '\x1b[1;3ma\x1b[0m \x1b[94;48;5;196mb\x1b[0m\n',
  )
})

test('the first four heading levels look different', () => {
  const styles = [1, 2, 3, 4].map((level) => /\x1b\[[\d;]+m/.exec(ansi(`${'='.repeat(level)} a`))[0])
  expect(new Set(styles).size).toBe(4)
})

test('links are hyperlinks on request, each line its own, and only to safe and whole URLs', () => {
  const options = { hyperlinks: true, width: 10, theme: { link: {}, url: {} } }
  const link = (label) => `\x1b]8;;https://e.org/%C3%A9\x1b\\${label}\x1b]8;;\x1b\\`
  expect(ansi('{aaaaaa bbbbbb}[https://e.org/é]', options)).toBe(`${link('aaaaaa')}\n${link('bbbbbb')}\n`)
  expect(ansi('{a}[file:b]', options)).toBe('a (file:b)\n')
})

test('control characters are shown as pictures, in text, code and URLs', () => {
  expect(convert('a\x1b[2J {b}[c\x07] \u202ed\n\n  e\x9b\b', new ToText())).toBe('a␛[2J b (c␇) �d\n\n  e�␈\n')
})

test('emoji and combining marks take the columns that they show', () => {
  expect(convert('👩‍👩‍👧👩‍👩‍👧 e\u0301e\u0301e\u0301e\u0301e\u0301 x', new ToText({ width: 10 }))).toBe(
    '👩‍👩‍👧👩‍👩‍👧 e\u0301e\u0301e\u0301e\u0301e\u0301\nx\n',
  )
})

test('overstrike does not count towards the width', () => {
  expect(convert('*ab* _cd_ efg', new ToBs({ width: 9 }))).toBe('a\bab\bb _\bc_\bd efg\n')
})

test('a space at the end of a style does not push a full line past the width', () => {
  expect(ansi('<b>aaaaaaaaaaaa </b>', { width: 12 })).toBe('\x1b[1maaaaaaaaaaaa\x1b[0m\n')
})

test('the default theme and highlighted code use only colours that read on light and dark palettes', () => {
  const colors = ['#f97583', '#79b8ff', '#d030d0', '#0000ff']
  const highlighter = { highlight: () => ({ lines: [colors.map((color) => ({ text: 'x', dark: { color } }))] }) }
  const shown = ansi('= a\n== b\n=== c\n* +d+ {e}[f]\n\ng\n\n  h', { highlighter })
  const used = new Set(shown.match(/(?<=[[;])[39]\d(?=[;m])/g))
  expect([...used].sort()).toEqual(['32', '36', '91', '95'])
})

test('with columns, a list of names reads down as many columns as fit, and other lists stay lists', () => {
  const text = (input) => convert(input, new ToText({ width: 22, columns: true }))
  const names = ['add', 'clear', 'each_item', 'size', 'total'].map((name) => `* +${name}+`).join('\n')
  expect(text(names)).toBe('  add        size\n  clear      total\n  each_item\n')
  expect(text('* +add+ adds\n* +size+')).toBe('• add adds\n• size\n')
})

test("background chooses between the highlighter's themes", () => {
  const token = { text: 'x', dark: { color: '#010203' }, light: { color: '#040506' } }
  const highlighter = { highlight: () => ({ lines: [[token]] }) }
  const shown = (background) => new ToAnsi({ highlighter, background, colors: 'truecolor' }).convert('  x')
  expect(shown('dark')).toContain('38;2;1;2;3m')
  expect(shown('light')).toContain('38;2;4;5;6m')
})

test('a terminal has the margin that it is given, and 16 colours unless it is given more', () => {
  expect(new ToAnsi({ margin: 5 }).convert('a')).toBe('     a\n')
  expect(new ToAnsi({ theme: { code: { color: '#ff0000' } } }).convert('+a+')).toMatch(/\[[39]1ma/)
})
