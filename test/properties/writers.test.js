import fc from 'fast-check'
import { convert, parse, ToAnsi, ToHtml, ToMarkdown, ToRdoc, ToText } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { visibleText } from '../support/html.js'
import { columnsOf, withoutEscapes } from '../support/terminal.js'
import { anyText, check, markdownText, proseText, rdocText } from './arbitraries.js'

const widths = fc.integer({ min: 12, max: 80 })
const markdown = { format: 'markdown' }
const plainHtml = () => new ToHtml({ typography: false, pipe: true, pageLinks: false })

function holdsInOrder(whole, part) {
  let at = 0
  return part.split('').every((character) => {
    at = whole.indexOf(character, at) + 1
    return at > 0
  })
}

test('written RDoc gives the same HTML, and a second pass changes nothing', () => {
  check([rdocText, widths], (text, width) => {
    const written = convert(text, new ToRdoc({ width }))
    expect(convert(written, new ToHtml())).toBe(convert(text, new ToHtml()))
    expect(convert(written, new ToRdoc({ width }))).toBe(written)
  })
})

test('RDoc written from Markdown keeps all the text', () => {
  check([markdownText], (text) => {
    const written = convert(text, new ToRdoc(), markdown)
    fc.pre(!JSON.stringify(parse(text, markdown)).includes('"html'))
    expect(
      holdsInOrder(visibleText(convert(written, plainHtml())), visibleText(convert(text, plainHtml(), markdown))),
    ).toBe(true)
  })
})

test('Markdown written from RDoc keeps all the text, and adds no raw HTML of the input', () => {
  check([rdocText], (text) => {
    const written = convert(text, new ToMarkdown())
    expect(
      holdsInOrder(visibleText(convert(written, plainHtml(), markdown)), visibleText(convert(text, plainHtml()))),
    ).toBe(true)
  })
  check([anyText], (text) => {
    const html = convert(convert(text, new ToMarkdown()), new ToHtml({ unsafe: true }), markdown)
    expect(html).not.toMatch(/<(?:script|svg|style|details|div)|<img [^>]*" onerror/)
  })
})

test('Markdown written from nested styles shows no marks as text', () => {
  const pieces = fc.constantFrom('<b>', '</b>', '<i>', '</i>', '<s>', '</s>', 'a', 'b', ' ', '.', '(', '+c+')
  check([fc.array(pieces, { maxLength: 40, size: 'max' })], (parts) => {
    const text = `x${parts.join('')}`
    const via = convert(convert(text, new ToMarkdown()), plainHtml(), markdown)
    expect(visibleText(via)).toBe(visibleText(convert(text, plainHtml())))
  })
})

test('terminal text fits the width, keeps every character and closes its styles on each line', () => {
  check([proseText, widths], (text, width) => {
    const document = parse(text)
    // Code and a word between marks are never cut, so only they may be wider.
    fc.pre(!/"(?:verbatim|code)"|proto/.test(JSON.stringify(document)))
    const ansi = convert(document, new ToAnsi({ width }))
    for (const line of ansi.split('\n')) {
      if (!line.includes('bold')) expect(columnsOf(line)).toBeLessThanOrEqual(width)
      expect(line.match(/\x1b\[[\d;]+m/g)?.at(-1) ?? '\x1b[0m').toBe('\x1b[0m')
    }
    const visible = visibleText(convert(document, plainHtml()))
    expect(holdsInOrder(withoutEscapes(ansi), visible)).toBe(true)
    expect(holdsInOrder(convert(document, new ToText({ width })), visible)).toBe(true)
  })
})
