// node scripts/mutate.js [--project] [--sample N] [--seed 1] [--files REGEXP]
// Shows how well test/fixtures pins the readers: which statements no fixture runs, and which small changes to the
// code ("mutants") no fixture notices. A survivor asks for a new fixture, unless it changes nothing but speed.
// With --project it shows the same of the project layer and its tests, at several seconds for each mutant.
import { SourceMap } from 'node:module'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import { parseAst } from 'vitest/node'
import { Killable } from '../test/support/killable.js'
import { nodesIn, variantsOf } from './mutate-operators.js'
import { mutateProject } from './mutate-project.js'
import { reportMutants, share } from './mutate-report.js'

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
    // This one is bundled all the same, because esbuild's `require` loses the default export of an ES module.
    alias: { 'is-fullwidth-code-point': fileURLToPath(import.meta.resolve('is-fullwidth-code-point')) },
    sourcemap: 'external',
    write: false,
  })
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text
  return { bundle: textOf('.js'), map: new SourceMap(JSON.parse(textOf('.map'))) }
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

async function reportCoverage(trial, bundle, nodes) {
  const ranges = await trial.call('rangesNeverRun', [bundle], PATIENCE)
  const statements = nodes.filter(({ node }) => /(?<!Block)Statement$|^VariableDeclaration$/.test(node.type))
  const missed = statements.filter(({ node }) =>
    ranges.some(({ start, end }) => start <= node.start && node.start < end),
  )
  for (const place of new Set(missed.map(({ place }) => place))) console.log(`never run  ${place}`)
  console.log(`The fixtures run ${share(statements.length - missed.length, statements.length)} statements.`)
}

async function mutateReaders({ files = READERS, sample = '300', seed }) {
  const { bundle, map } = await bundleLibrary()
  const nodes = chooseNodes(bundle, map, new RegExp(files))
  if (nodes.length === 0) throw new Error(`No source file matches ${files}`)
  const trial = new Killable(new URL('mutate-trial.js', import.meta.url))
  const failure = await trial.call('firstFailure', [bundle], PATIENCE)
  if (failure) throw new Error(`${failure} fails without any mutation`)
  // V8 counts blocks only in code that it compiles after counting starts.
  await trial.stop()
  await reportCoverage(trial, bundle, nodes)
  await trial.stop()
  const textOf = ({ start, end }) => bundle.slice(start, end)
  const all = nodes.flatMap(({ node, place }) =>
    variantsOf(node, textOf).map((variant) => ({ text: bundle, node, place, variant })),
  )
  // A mutant that cannot load, or that fills the memory, is noticed too.
  await reportMutants('fixtures', all, { sample, seed }, (_, mutated) =>
    trial.call('firstFailure', [mutated], PATIENCE).catch(() => true),
  )
  await trial.stop()
}

const { values } = parseArgs({
  options: {
    project: { type: 'boolean' },
    sample: { type: 'string' },
    seed: { type: 'string', default: '1' },
    files: { type: 'string' },
  },
})
await (values.project ? mutateProject : mutateReaders)(values)
