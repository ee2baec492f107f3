import fc from 'fast-check'
import { parse } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { check } from './arbitraries.js'

const PLAIN = ['a', 'Word', ' ', ' ', 'b_c', '`d`', '`*e* `', '.', '\nf', '\n\ng', '\n\n# h', '\n\n    i', '\n    j']
const FENCES = ['\n\n```\nk\n```\n', '\n\n```rb\n\n  l\n\n```\n\n']
const DOUBTFUL = [
  ...'`_*~\\&<>[]#:|-=!@\t\n\0\u00a0\u2028\ufeffé',
  ...['``', '```', '  \n', '\n ', '\n: ', '\n\n: ', '\n- ', '\n2. ', '\n-|-', '\n==', '&amp;', 'www.a.b', 'a@b.c'],
]
const pieces = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...PLAIN, ...FENCES) },
  { weight: 1, arbitrary: fc.constantFrom(...DOUBTFUL) },
)

test('the plain blocks that we read ourselves get the nodes and positions that micromark gives them', () => {
  // A rule is no plain block, so micromark reads all that follows it.
  const blocksAfter = (first, text) => parse(`${first}\n\n${text}`, { format: 'markdown' }).children.slice(1)
  check([fc.array(pieces, { maxLength: 20, size: 'max' })], (parts) => {
    const text = parts.join('').replace(/^\n+/, '')
    expect(blocksAfter('# a', text)).toEqual(blocksAfter('***', text))
  })
})
