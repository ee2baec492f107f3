import { afterAll, describe, expect, test } from 'vitest'
import { Killable } from '../support/killable.js'
import { loadSuite, suiteNames } from './suites.js'

// Growth is for bench/hostile.js to judge. Here the size is one at which a stack overflows or runaway output shows.
const IS_THOROUGH = Boolean(process.env.CI || process.env.FUZZ_SECONDS)
const SIZE = IS_THOROUGH ? 40_000 : 4000
const PATIENCE = 100_000
const MOST_GROWTH = 50
const LIMIT_CODES = ['nesting-too-deep', 'markdown-too-complex', 'output-too-large']

const steps = new Killable(new URL('steps.js', import.meta.url))
afterAll(() => steps.stop())

for (const suite of suiteNames) {
  const { families, pipelines } = await loadSuite(suite)
  const names = Object.keys(pipelines)

  describe(suite, () => {
    test.each(Object.keys(families).map((family, index) => [family, index]))(
      '%s gives output in proportion, or a limit error',
      async (family, index) => {
        // In the quick run, the families take the pipelines in turn.
        const chosen = IS_THOROUGH ? names : [names[index % names.length]]
        const outcomes = await steps.call('outcomesOf', [suite, family, SIZE, chosen], PATIENCE)
        expect(
          outcomes.filter(({ code, length }) => (code ? !LIMIT_CODES.includes(code) : length > MOST_GROWTH * SIZE)),
        ).toEqual([])
        // Only nesting stops the RDoc reader, and nothing stops a formatter.
        expect(
          outcomes.filter(
            ({ name, code }) => code && (name.includes('→') || (name === 'rdoc' && code !== 'nesting-too-deep')),
          ),
        ).toEqual([])
      },
    )
  })
}
