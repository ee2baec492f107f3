// node scripts/mutate.js [--sample 300] [--seed 1] [--files REGEXP]
// Shows how well test/fixtures pins the readers: which statements no fixture runs, and which small changes to the
// code ("mutants") no fixture notices. A survivor asks for a new fixture, unless it changes nothing but speed.
import { SourceMap } from 'node:module'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import fc from 'fast-check'
import { parseAst } from 'vitest/node'
import { Killable } from '../test/support/killable.js'
import { variantsOf } from './mutate-operators.js'

const READERS = 'packages/(markup/src/(block/|inline/|source/|anchors)|formats/src/(tomdoc|rd)/)'
const PATIENCE = 60_000

async function bundleLibrary() {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    entryPoints: ['src/index.ts'],
    outfile: 'bundle.js',
    bundle: true,
    platform: 'node',
    format: 'cjs',
    // Dependencies are then loaded once, and not again with each mutant.
    packages: 'external',
    sourcemap: 'external',
    write: false,
  })
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text
  return { bundle: textOf('.js'), map: new SourceMap(JSON.parse(textOf('.map'))) }
}

function* nodesIn(node) {
  if (node.type) yield node
  // `void 0` and `-1` are single values, whose digits mean nothing alone.
  if (node.type === 'UnaryExpression' && node.argument.type === 'Literal') return
  for (const value of Object.values(node)) if (value && typeof value === 'object') yield* nodesIn(value)
}

/** The bundle's nodes that come from the chosen files, each with its place there. */
function chooseNodes(bundle, map, files) {
  const nodes = [...nodesIn(parseAst(bundle))].sort((a, b) => a.start - b.start)
  const lineStarts = [0, ...Array.from(bundle.matchAll(/\n/g), ({ index }) => index + 1)]
  let line = 0
  return nodes.flatMap((node) => {
    while (lineStarts[line + 1] <= node.start) line++
    const { originalSource = '', originalLine } = map.findEntry(line, node.start - lineStarts[line])
    return files.test(originalSource) ? { node, place: `${originalSource}:${originalLine + 1}` } : []
  })
}

const share = (part, whole) => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`
const brief = (code) => code.replace(/\s+/g, ' ').slice(0, 70)

async function reportCoverage(trial, bundle, nodes) {
  const ranges = await trial.call('rangesNeverRun', [bundle], PATIENCE)
  const statements = nodes.filter(({ node }) => /(?<!Block)Statement$|^VariableDeclaration$/.test(node.type))
  const missed = statements.filter(({ node }) =>
    ranges.some(({ start, end }) => start <= node.start && node.start < end),
  )
  for (const place of new Set(missed.map(({ place }) => place))) console.log(`never run  ${place}`)
  console.log(`The fixtures run ${share(statements.length - missed.length, statements.length)} statements.`)
}

async function reportMutants(trial, bundle, nodes, size, seed) {
  const textOf = ({ start, end }) => bundle.slice(start, end)
  const all = nodes.flatMap(({ node, place }) => variantsOf(node, textOf).map((variant) => ({ node, place, variant })))
  const length = Math.min(size, all.length)
  const [mutants] = fc.sample(fc.subarray(all, { minLength: length, maxLength: length }), { seed, numRuns: 1 })
  let killed = 0
  for (const { node, place, variant } of mutants) {
    const mutant = `${bundle.slice(0, node.start)} ${variant} ${bundle.slice(node.end)}`
    // A mutant that cannot load, or that fills the memory, is noticed too.
    if (await trial.call('firstFailure', [mutant], PATIENCE).catch(() => true)) killed++
    else console.log(`survived   ${place}   ${brief(textOf(node))}   →   ${brief(variant)}`)
  }
  console.log(`The fixtures kill ${share(killed, length)} mutants. There are ${all.length} in all.`)
}

const { values } = parseArgs({
  options: {
    sample: { type: 'string', default: '300' },
    seed: { type: 'string', default: '1' },
    files: { type: 'string', default: READERS },
  },
})
const { bundle, map } = await bundleLibrary()
const nodes = chooseNodes(bundle, map, new RegExp(values.files))
if (nodes.length === 0) throw new Error(`No source file matches ${values.files}`)
const trial = new Killable(new URL('mutate-trial.js', import.meta.url))
const failure = await trial.call('firstFailure', [bundle], PATIENCE)
if (failure) throw new Error(`${failure} fails without any mutation`)
// V8 counts blocks only in code that it compiles after counting starts.
await trial.stop()
await reportCoverage(trial, bundle, nodes)
await trial.stop()
await reportMutants(trial, bundle, nodes, Number(values.sample), Number(values.seed))
await trial.stop()
