import { spawnSync } from 'node:child_process'
import { systemRiFolder } from './corpus.js'
import { isInstalled } from './ruby.js'

const RUNS = 25
const ours = (...args) => [process.execPath, 'dist/cli/main.cjs', ...args]

/** The median time of each command. They take turns. */
function medians(commands, input) {
  const times = commands.map(() => [])
  for (let run = 0; run < RUNS; run++) {
    commands.forEach(([command, ...args], index) => {
      const started = performance.now()
      const { status, stderr } = spawnSync(command, args, { input })
      if (status !== 0) throw new Error(`${command} failed: ${stderr}`)
      times[index].push(performance.now() - started)
    })
  }
  return times.map((list) => list.sort((a, b) => a - b)[RUNS >> 1])
}

function compare(name, command, peers, input) {
  const [own, ...others] = medians([command, ...Object.values(peers)], input)
  const ratios = Object.keys(peers).map(
    (peer, index) => `${(others[index] / own).toFixed(2)} × ${peer} (${others[index].toFixed(0)} ms)`,
  )
  console.log(`${name.padEnd(38)}${own.toFixed(0).padStart(6)} ms     ${ratios.join(', ')}`)
}

export function processes({ pages }) {
  const readme = pages.reduce((shortest, page) => (page.length < shortest.length ? page : shortest))
  const rdoc = isInstalled('rdoc') && { 'rdoc --pipe': ['rdoc', '--pipe'] }
  compare(
    '--pipe, whole process',
    ours('--pipe'),
    { ...rdoc, 'an empty script': [process.execPath, 'bench/empty.cjs'] },
    readme,
  )
  const ri = systemRiFolder()
  if (!ri || !isInstalled('ri')) console.log('--lookup is not timed: there is no ri data (Debian: ruby3.1-doc)')
  else
    compare('--lookup, whole process', ours('--to', 'text', '--store', ri, '--lookup', 'Array#map'), {
      'ri -T': ['ri', '-T', 'Array#map'],
    })
}
