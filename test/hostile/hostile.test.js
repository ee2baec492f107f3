import { afterAll, expect, test } from 'vitest'
import { families } from './families.js'
import { KillableRunner } from './killable.js'

// Growth is the benchmark's to show. Here the size is one at which a stack overflows or runaway output shows.
const SIZE = process.env.CI ? 40_000 : 12_000
const PATIENCE = 100_000
const MOST_GROWTH = 50
const LIMIT_CODES = ['nesting-too-deep', 'markdown-too-complex', 'output-too-large']

const runner = new KillableRunner()
afterAll(() => runner.stop())

test.each(Object.keys(families))(
  '%s gives output in proportion, or a limit error, with every reader and formatter',
  async (family) => {
    const steps = await runner.run(family, SIZE, PATIENCE)
    expect(
      steps.filter(({ code, length }) => (code ? !LIMIT_CODES.includes(code) : length > MOST_GROWTH * SIZE)),
    ).toEqual([])
    // Only nesting stops the RDoc reader, and nothing stops a formatter.
    expect(
      steps.filter(
        ({ name, code }) => code && (name.includes('→') || (name === 'rdoc' && code !== 'nesting-too-deep')),
      ),
    ).toEqual([])
  },
)
