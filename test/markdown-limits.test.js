import { parse } from 'rdoc-markup'
import { describe, expect, test } from 'vitest'
import { MARKDOWN } from './support/convert.js'

describe('the default limits', () => {
  function outcomeOf(text, limits) {
    try {
      parse(text, { ...MARKDOWN, limits })
      return 'read'
    } catch (error) {
      return error.code
    }
  }
  const links = (uses) => `${'[a]\n\n'.repeat(uses)}[a]: /${'b'.repeat(9999)}\n\n`

  test('link definitions may add 20 times the input, which counts as 50,000 characters at least', () => {
    expect([links(99), links(101)].map((text) => outcomeOf(text))).toEqual(['read', 'output-too-large'])
    const long = (uses) => links(uses).padEnd(100_000, 'c')
    expect([long(199), long(201)].map((text) => outcomeOf(text))).toEqual(['read', 'output-too-large'])
  })

  test('the padding of a table counts as expansion', () => {
    const table = (rows) => `${'a|'.repeat(500)}\n${'-|'.repeat(500)}\n${'b\n'.repeat(rows)}`
    expect([table(5), table(2500)].map((text) => outcomeOf(text))).toEqual(['read', 'output-too-large'])
  })

  test.for([
    ['marks in a paragraph', (count) => 'a] '.repeat(count)],
    ['marks in a cell', (count) => `a|b\n-|-\n${'c] '.repeat(count)}|${'d] '.repeat(count)}`],
    ['dots in a URL', (count) => `www.e.org/a${'.'.repeat(count)}b`],
  ])('%s are counted up to 2,000', ([, text]) => {
    expect([outcomeOf(text(1900)), outcomeOf(text(2100))]).toEqual(['read', 'markdown-too-complex'])
  })

  test('marks are refused sooner in a very long paragraph', () => {
    expect(outcomeOf(`${'`a` '.repeat(30_000)}${'b] '.repeat(1900)}`)).toBe('markdown-too-complex')
  })

  test('a paragraph holds thousands of links, a top-level list thousands of items, and a fence 41,000 lines', () => {
    expect(parse('[a](b)'.repeat(2100), MARKDOWN).children[0].children).toHaveLength(2100)
    expect(parse('- a\n  - b\n'.repeat(2100), MARKDOWN).children[0].children).toHaveLength(2100)
    expect(outcomeOf(`***\n~~~\n${'a\n'.repeat(41_000)}~~~`)).toBe('read')
  })

  test('lazy lines count as containers', () => {
    const quote = (lazy) => `> a\n${'b\n'.repeat(lazy)}`
    expect([90, 200].map((lazy) => outcomeOf(quote(lazy), { markdownContainers: 100 }))).toEqual([
      'read',
      'markdown-too-complex',
    ])
  })

  test('a block of over 4,000 lines may hold fewer containers', () => {
    const quote = (lines) => `${'> a\n'.repeat(lines - 1900)}${'b\n'.repeat(1900)}`
    expect([outcomeOf(quote(4000)), outcomeOf(quote(4400))]).toEqual(['read', 'markdown-too-complex'])
  })

  test('a block may have 40,000 lines', () => {
    const block = (lines) => `<div>\n${'a\n'.repeat(lines)}`
    expect([outcomeOf(block(39_900)), outcomeOf(block(40_100))]).toEqual(['read', 'markdown-too-complex'])
  })
})
