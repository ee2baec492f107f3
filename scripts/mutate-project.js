// Mutates the code that decides what is read and written. Its tests run the built command, so each mutant is built and
// tested in a temporary copy of the checkout, which itself is never written to.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseAst } from 'rolldown/parseAst'
import { nodesIn, variantsOf } from './mutate-operators.js'
import { reportMutants } from './mutate-report.js'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const WRITERS = 'apps/node/src/write/'
const PATIENCE = 180_000

/** The test files that judge each part. The quick ones come first, because the first failure settles it. */
const JUDGES = {
  'toolkit/project/src/disk/': 'project-files project guards links checkout',
  'toolkit/project/src/settings/': 'project-settings project migration checkout site',
  'toolkit/project/src/files/':
    'project-files project-settings project migration check-command guards site-output links checkout site',
  'toolkit/project/src/pages/': 'links site-output check project properties/site-links site',
  'toolkit/check/src/fix.ts': 'check-command guards checkout',
  [WRITERS]: 'migration site-output guards command site',
  'apps/cli/src/modes.ts': 'check-command site-output command-flags command serve checkout',
}

function judgesOf(file) {
  const part = Object.keys(JUDGES).find((start) => file.startsWith(start))
  return (JUDGES[part] ?? Object.values(JUDGES).join(' ')).split(' ')
}

function mutantsIn(file) {
  const text = readFileSync(join(ROOT, file), 'utf8')
  const textOf = ({ start, end }) => text.slice(start, end)
  // With another number, the question whether a process runs would be a signal to it.
  const nodes = [...nodesIn(parseAst(text, { lang: 'ts' }))].filter(
    ({ start }) => !text.endsWith('process.kill(pid, ', start),
  )
  const statementStarts = new Set(
    nodes.flatMap(({ type, body }) => (type === 'BlockStatement' ? body : [])).map(({ start }) => start),
  )
  return nodes.flatMap((node) => {
    const place = `${file}:${text.slice(0, node.start).split('\n').length}`
    // The source has no semicolons, so a statement that starts with a bracket would go on from the line before.
    const guard = statementStarts.has(node.start) ? ';' : ''
    return variantsOf(node, textOf).map((variant) => ({ file, text, node, place, variant: guard + variant }))
  })
}

class Copy {
  #folder = realpathSync(mkdtempSync(join(tmpdir(), 'rdoc-markup-mutants-')))
  #checkout = join(this.#folder, 'checkout')
  #child

  constructor() {
    process.on('exit', () => {
      this.#stop()
      rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 })
    })
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))
    const installed = join(ROOT, 'node_modules')
    const filter = (path) => path !== installed && basename(path) !== '.git'
    cpSync(ROOT, this.#checkout, { recursive: true, verbatimSymlinks: true, filter })
    symlinkSync(installed, join(this.#checkout, 'node_modules'))
    mkdirSync(join(this.#folder, 'tmp'))
    const fence = readFileSync(new URL('mutate-fence.js', import.meta.url), 'utf8')
    this.write(`${WRITERS}fence.js`, fence.replace("'FOLDER_OF_THE_COPY'", JSON.stringify(this.#folder + sep)))
    for (const name of readdirSync(join(ROOT, WRITERS)))
      this.write(WRITERS + name, readFileSync(join(ROOT, WRITERS, name), 'utf8'))
  }

  write(file, text) {
    const isFenced = file.startsWith(WRITERS) && file.endsWith('.ts')
    writeFileSync(join(this.#checkout, file), isFenced ? text.replaceAll("'node:fs'", "'./fence.js'") : text)
  }

  /** Builds and tests the copy, and names the step that fails, if one does. */
  async firstFailure(judges) {
    if (!(await this.#succeeds('scripts/build.js', 'node'))) return 'The build'
    for (const file of new Set(judges.map((name) => `test/${name}.test.js`)))
      if (!(await this.#succeeds('node_modules/vitest/vitest.mjs', 'run', '--bail=1', '--no-cache', file))) return file
  }

  async #succeeds(...args) {
    const env = { ...process.env, TMPDIR: join(this.#folder, 'tmp') }
    // In a process group of its own, so that a command which hangs ends along with the test that started it.
    this.#child = spawn(process.execPath, args, { cwd: this.#checkout, env, stdio: 'ignore', detached: true })
    const timer = setTimeout(() => this.#stop(), PATIENCE)
    const [status] = await once(this.#child, 'exit')
    clearTimeout(timer)
    this.#stop()
    return status === 0
  }

  #stop() {
    try {
      if (this.#child) process.kill(-this.#child.pid, 'SIGKILL')
    } catch {
      // The whole group has ended already.
    }
    this.#child = undefined
  }
}

export async function mutateProject({ files = Object.keys(JUDGES).join('|'), sample = '40', seed }) {
  const sources = execFileSync('git', ['ls-files', '*.ts'], { cwd: ROOT, encoding: 'utf8' }).trim().split('\n')
  const chosen = sources.filter((file) => new RegExp(files).test(file))
  if (chosen.length === 0) throw new Error(`No source file matches ${files}`)
  const copy = new Copy()
  const failure = await copy.firstFailure(chosen.flatMap(judgesOf))
  if (failure) throw new Error(`${failure} fails without any mutation`)
  await reportMutants('tests', chosen.flatMap(mutantsIn), { sample, seed }, async ({ file, text }, mutated) => {
    copy.write(file, mutated)
    const failure = await copy.firstFailure(judgesOf(file))
    copy.write(file, text)
    return failure
  })
}
