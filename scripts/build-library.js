import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'

/** The workspace packages are bundled in through tsconfig's `paths`; third-party packages stay dependencies. */
export const forNode = { bundle: true, platform: 'node', target: 'node20', packages: 'external', outdir: 'dist' }

/** Code that several entries share lands in `chunks`, and finds its worker threads beside it. */
function nodeWorkersOf(name) {
  const folder = `packages/${name}/src`
  return readdirSync(folder).flatMap((file) => (file.endsWith('-worker.ts') ? `${folder}/${file}` : []))
}

/** `parts` are further entries, by the name of their output: what the command loads on demand. */
export async function buildLibrary(parts) {
  const entries = readdirSync('src').filter((file) => !/^(?:browser|shared)/.test(file))
  const workers = readdirSync('packages').flatMap(nodeWorkersOf)
  const entryPoints = {
    ...Object.fromEntries(entries.map((file) => [basename(file, '.ts'), `src/${file}`])),
    ...Object.fromEntries(workers.map((file) => [`chunks/${basename(file, '.ts')}`, file])),
    'named-characters': 'packages/html-text/src/named-characters.ts',
    'named-characters-browser': 'packages/html-text/src/browser/named-characters.ts',
    ...parts,
  }
  // One build for all entries, so that they share their classes and `instanceof` holds between them.
  await build({
    ...forNode,
    external: ['#named-characters'],
    format: 'esm',
    splitting: true,
    entryPoints,
    chunkNames: 'chunks/[hash]',
  })
}
