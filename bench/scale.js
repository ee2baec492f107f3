import { execFileSync } from 'node:child_process'
import { convert, ToHtml } from 'rdoc-markup'
import { families } from '../test/hostile/families.js'
import { KillableRunner } from '../test/hostile/killable.js'

const PAIRS = 15

function timeOf(text, passes) {
  const started = performance.now()
  for (let pass = 0; pass < passes; pass++) convert(text, new ToHtml()).charCodeAt(0)
  return (performance.now() - started) / passes
}

export function scale({ pages }) {
  const all = pages.join('\n')
  const small = all.repeat(Math.ceil(1e6 / all.length)).slice(0, 1e6)
  const large = `${small}\n`.repeat(10)
  // Equal work on each side, in turns, so that both meet the same noise and the same collections.
  const ratios = Array.from({ length: PAIRS }, () => timeOf(large, 1) / timeOf(small, 10)).sort((a, b) => a - b)
  // Through a shell, because a process inherits the peak of memory of the one that it is forked from.
  const memory = Number(
    execFileSync('sh', ['-c', '"$0" bench/peak-memory.js; exit', process.execPath], { input: large }),
  )
  console.log(
    `From 1 MB to 10 MB: ${ratios[PAIRS >> 1].toFixed(1)} × the time, and a peak of ${(memory / 1e7).toFixed(1)} × the input above Node's own`,
  )
}

/** Linear time takes about 4 times as long on 4 times the input, and quadratic time 16 times. */
export async function hostile() {
  const runner = new KillableRunner()
  const total = async (family, size) =>
    (await runner.run(family, size, 120_000)).reduce((sum, { milliseconds }) => sum + milliseconds, 0)
  console.log('\nHostile input, through every reader and formatter: 10 kB, 40 kB, and the growth (4 is linear)')
  for (const family of Object.keys(families)) {
    await total(family, 2000)
    const [small, large] = [await total(family, 10_000), await total(family, 40_000)]
    console.log(
      `${family.padEnd(38)}${small.toFixed(0).padStart(6)} ms${large.toFixed(0).padStart(7)} ms${(large / small).toFixed(1).padStart(7)}`,
    )
  }
  await runner.stop()
}
