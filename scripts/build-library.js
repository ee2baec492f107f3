import { build } from 'esbuild'

/** The workspace packages are bundled in through tsconfig's `paths`; third-party packages stay dependencies. */
export const forNode = { bundle: true, platform: 'node', target: 'node20', packages: 'external', outdir: 'dist' }

const ENTRIES = ['index', 'core', 'highlight', 'unified', 'node']

/** The packages that the command loads only when it needs them, because they bring ES modules of others along. */
export const COMMAND_PARTS = ['markdown', 'to-markdown', 'to-ansi']

export async function buildLibrary() {
  const entryPoints = Object.fromEntries([
    ...ENTRIES.map((name) => [name, `src/${name}.ts`]),
    ...COMMAND_PARTS.map((name) => [`cli/${name}`, `packages/${name}/src/index.ts`]),
  ])
  // One build for all entries, so that they share their classes and `instanceof` holds between them.
  await build({ ...forNode, format: 'esm', splitting: true, entryPoints, chunkNames: 'chunks/[hash]' })
}
