import { execFileSync } from 'node:child_process'
import { convert, ToHtml } from 'rdoc-markup'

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
