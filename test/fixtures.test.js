// support/fixtures.js describes the files in fixtures/.
import * as library from 'rdoc-markup'
import { describe, expect, test } from 'vitest'
import { outputOf, readFixtures } from './support/fixtures.js'

for (const { file, examples, dividers } of readFixtures()) {
  describe(file, () => {
    test('has only whole examples', () => expect(examples.length * 3).toBe(dividers))
    for (const example of examples) {
      test(example.place, () => expect(outputOf(library, example)).toBe(example.expected))
    }
  })
}
