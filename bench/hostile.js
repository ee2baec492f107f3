// node bench/hostile.js [WORD…]
// Exits with 1 if any reader or formatter grows faster than linearly on a hostile family. Words choose the families
// by their names or those of their suites. It needs a build, but neither Ruby nor a corpus.
import { fileURLToPath } from 'node:url'
import { loadSuite, suiteNames } from '../test/hostile/suites.js'
import { Killable } from '../test/support/killable.js'
import { FAILING_RATIO } from './growth.js'

const PATIENCE = 300_000
/** Work gets several times dearer, once, when it outgrows V8's young generation. In a small one, that is over early. */
const SMALL_NURSERY = { maxYoungGenerationSizeMb: 3 }

function describe({ name, size, small, large }) {
  const times = `${small.toFixed(0)} ms for ${size} characters, ${large.toFixed(0)} ms for ${size * 4}`
  return `${name} grows ${(large / small).toFixed(0)} ×: ${times}`
}

async function chooseFamilies(words) {
  const chosen = []
  for (const suite of suiteNames) {
    for (const family of Object.keys((await loadSuite(suite)).families)) {
      if (words.length === 0 || words.some((word) => suite === word || family.includes(word)))
        chosen.push([suite, family])
    }
  }
  if (chosen.length === 0) throw new Error(`No family is named like ${words.join(' or ')}`)
  return chosen
}

async function judgeFamilies(words) {
  console.log(`\nHostile input. A step fails if 4 × the input takes over ${FAILING_RATIO} × the time.`)
  const chosen = await chooseFamilies(words)
  const growth = new Killable(new URL('growth.js', import.meta.url), SMALL_NURSERY)
  let failed = 0
  for (const [suite, family] of chosen) {
    const { summary, problem } = await growth.call('judge', [suite, family], PATIENCE).then(
      ({ steps, suspects, finding }) => ({
        summary: `${steps} steps, ${suspects} suspected`,
        problem: finding && describe(finding),
      }),
      (error) => ({ problem: error.message }),
    )
    console.log(`${problem ? 'FAIL' : 'ok  '} ${`${suite}: ${family}`.padEnd(48)}${problem ?? summary}`)
    if (problem) failed++
  }
  await growth.stop()
  console.log(`${chosen.length - failed} of ${chosen.length} families grow linearly`)
  if (failed > 0) process.exitCode = 1
}

export const hostile = () => judgeFamilies([])

if (process.argv[1] === fileURLToPath(import.meta.url)) await judgeFamilies(process.argv.slice(2))
