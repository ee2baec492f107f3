import { convert, parse, ToAnsi, ToHtml } from 'rdoc-markup'
import { createHighlighter } from 'rdoc-markup/highlight'
import { expect, test } from 'vitest'
import { MARKDOWN } from './support/convert.js'
import { visibleText } from './support/html.js'

const highlighter = await createHighlighter()
const fenced = (language, code, using = highlighter) =>
  convert(`~~~${language}\n${code}\n~~~`, new ToHtml({ highlighter: using }), { format: 'markdown' })

test('code without a language is Ruby if it parses, with a colour for each background', () => {
  expect(convert('  def a; end', new ToHtml({ highlighter }))).toMatch(
    /<pre class="ruby"><span style="[^"]*light-dark\(#\w{6},#\w{6}\)">def</,
  )
  expect(convert('  $ gem install <a>', new ToHtml({ highlighter }))).toBe('\n<pre>$ gem install &lt;a&gt;</pre>\n')
})

test.each([
  ['ruby', 'a = "<b>" # c'],
  ['C', 'int a = 1 < 2;'],
  ['sh', 'echo "$a" && b'],
  ['rbs', 'def a: () -> void'],
])('%s is highlighted, and keeps its text', (language, code) => {
  expect(fenced(language, code)).toContain('<span style=')
  expect(visibleText(fenced(language, code))).toBe(code.replaceAll(' ', ''))
})

test('an unknown language and a very long line stay plain', () => {
  for (const language of ['nonesuch', '__proto__', 'python']) expect(fenced(language, 'def a')).not.toContain('<span')
  expect(fenced('ruby', '1 + '.repeat(200))).not.toContain('<span')
})

test('Prism survives code that overflows its stack', () => {
  highlighter.highlight(`${'['.repeat(40_000)}${']'.repeat(40_000)}`, undefined)
  expect(highlighter.highlight('after = 1', undefined).language).toBe('ruby')
})

test('more languages can be loaded, and the guess and the theme replaced', async () => {
  const own = await createHighlighter({ langs: ['nonesuch'], theme: 'nord', guess: () => 'python' })
  await own.loadFor(parse('  def a(): pass'))
  expect(fenced('', 'def a(): pass', own)).toMatch(/<pre class="python"><span style="color:#\w{6}">def/)
  await expect(createHighlighter({ theme: 'nonesuch' })).rejects.toThrow('options.theme')
})

test.each([
  ['truecolor', /\x1b\[38;2;\d+;\d+;\d+mdef/],
  [256, /\x1b\[38;5;\d+mdef/],
  [16, /\x1b\[91mdef/],
])('the terminal gets %s colours', (colors, pattern) => {
  expect(convert('  def a; end', new ToAnsi({ highlighter, colors }))).toMatch(pattern)
})

test('load adds a language, and a line of 400 characters or a block of over 100,000 stays plain', async () => {
  const highlighter = await createHighlighter({ langs: [] })
  const html = (code) => convert(`~~~c\n${code}\n~~~`, new ToHtml({ highlighter }), MARKDOWN)
  expect(html('int a;')).not.toContain('<span')
  await highlighter.load(['c'])
  expect(html(`int ${'a'.repeat(394)};`)).toContain('<span')
  expect(html(`int ${'a'.repeat(395)};`)).not.toContain('<span')
  expect(html(`int ${'a'.repeat(94)};\n`.repeat(1001))).not.toContain('<span')
})

test("the default themes are GitHub's, and grammars and themes may be objects", async () => {
  const langs = [{ name: 'own', scopeName: 'source.own', patterns: [{ match: 'a', name: 'keyword' }] }]
  const themeOf = (foreground) => ({ name: foreground, tokenColors: [{ scope: 'keyword', settings: { foreground } }] })
  const colorWith = async (theme) => {
    const highlighter = await createHighlighter({ langs, theme })
    return /color:([^;"]+)"/.exec(convert('~~~own\na\n~~~', new ToHtml({ highlighter }), MARKDOWN))[1]
  }
  expect(await colorWith()).toBe(await colorWith({ light: 'github-light', dark: 'github-dark' }))
  expect(await colorWith(themeOf('#112233'))).toBe('#112233')
  expect(await colorWith({ light: themeOf('#112233'), dark: themeOf('#ddeeff') })).toBe('light-dark(#112233,#ddeeff)')
})
