// node bench/projects.js [FOLDER]
// Times whole runs of the command on a project, beside Ruby's `rdoc` where that is installed.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isInstalled } from './ruby.js'

const COMMAND = fileURLToPath(new URL('../dist/cli/main.cjs', import.meta.url))
const SAMPLE = fileURLToPath(new URL('../examples/larder', import.meta.url))
const ROUNDS = 15
const LONG_ROUNDS = 3
const COPIES = 10

/** Each row is our arguments, and those of the `rdoc` run to compare with. Each run gets a fresh copy of the project. */
const ROWS = [
  { ours: ['--coverage', '.'], rdoc: ['-C', '.'] },
  { ours: ['--check', '.'], rdoc: ['-C', '.'] },
  { ours: ['--to', 'markdown', '--write', '.'], rdoc: ['-C', '.'] },
  { ours: ['--site', '--out-dir', 'site', '.'], rdoc: ['-q', '-o', 'site', '.'] },
]

/** RubyGems' own library, which comes with every Ruby, or else our sample. */
export function projectAtHand() {
  const { stdout } = spawnSync('ruby', ['-e', 'print Gem::RUBYGEMS_DIR'], { encoding: 'utf8' })
  const rubygems = stdout && join(stdout, 'rubygems')
  return rubygems && existsSync(rubygems) ? rubygems : SAMPLE
}

const gemFolder = (name) =>
  spawnSync('ruby', ['-e', `print Gem::Specification.find_by_name('${name}').gem_dir`], { encoding: 'utf8' }).stdout

const rubyFilesIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.rb'))

/** The time of a command in a folder that `fill` prepares. Findings exit with 1, and are no failure. */
function timeOf([command, ...args], fill) {
  const cwd = mkdtempSync(join(tmpdir(), 'rdoc-markup-bench-'))
  try {
    fill(cwd)
    const started = performance.now()
    const { status, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1e9 })
    const time = performance.now() - started
    if (status === null || status > 1 || /^rdoc-markup: /m.test(stderr))
      throw new Error(`${args.join(' ')} failed: ${stderr}`)
    return time
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

/** The median time of each side. They take turns, because the speed of a shared machine drifts. */
function medians(rounds, ...sides) {
  const times = Array.from({ length: rounds }, () => sides.map(([command, fill]) => timeOf(command, fill)))
  return sides.map((_, side) => times.map((round) => round[side]).sort((a, b) => a - b)[rounds >> 1])
}

/** Each copy stands in a module of its own, so that the names multiply with the files. */
function writeCopies(folder, copies, cwd) {
  for (const name of rubyFilesIn(folder)) {
    const text = readFileSync(join(folder, name), 'latin1')
    for (let copy = 0; copy < copies; copy++) {
      const path = join(cwd, `copy${copy}`, name)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, `module Copy${copy}\n${text}\nend\n`, 'latin1')
    }
  }
}

const ours = (args) => [process.execPath, COMMAND, ...args]
const show = (name, time, remark) => console.log(`${name.padEnd(38)}${time.toFixed(0).padStart(6)} ms     ${remark}`)

export function projects(folder = projectAtHand()) {
  console.log(`\nA project of ${rubyFilesIn(folder).length} Ruby files, whole process: ${folder}`)
  const copy = (cwd) => cpSync(folder, cwd, { recursive: true })
  for (const row of ROWS) {
    const peer = `rdoc ${row.rdoc.join(' ')}`
    const peers = isInstalled('rdoc') ? [[['rdoc', ...row.rdoc], copy]] : []
    const [time, peerTime] = medians(ROUNDS, [ours(row.ours), copy], ...peers)
    show(
      row.ours.join(' '),
      time,
      peerTime ? `${(peerTime / time).toFixed(2)} × ${peer} (${peerTime.toFixed(0)} ms)` : '',
    )
  }
  for (const { ours: args } of ROWS) {
    const sides = [1, COPIES].map((copies) => [ours(args), (cwd) => writeCopies(folder, copies, cwd)])
    const [once, many] = medians(LONG_ROUNDS, ...sides)
    show(args.join(' '), many, `${(many / once).toFixed(1)} × the time for ${COPIES} × the files`)
  }
}

/** The site of a gem with YARD's tags, by default Debian's `ruby-rspec-core`. Its comments are Markdown. */
export function besideYard(folder = gemFolder('rspec-core')) {
  if (!folder || !isInstalled('yard')) return console.log('\nThe comparison with YARD needs yard and ruby-rspec-core')
  console.log(`\nA gem with tags, whole process: ${folder}`)
  const copy = (cwd) => {
    cpSync(join(folder, 'lib'), join(cwd, 'lib'), { recursive: true, dereference: true })
    writeFileSync(join(cwd, '.yardopts'), '--markup markdown\n')
  }
  const yard = ['yard', 'doc', '--quiet', '--no-save', '-o', 'site']
  const [time, yardTime] = medians(LONG_ROUNDS, [ours(['--site', '--out-dir', 'site']), copy], [yard, copy])
  show('--site', time, `${(yardTime / time).toFixed(1)} × yard doc (${yardTime.toFixed(0)} ms)`)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) projects(process.argv[2])
