import { build } from 'esbuild'

/** The workspace packages are bundled in through tsconfig's `paths`; third-party packages stay dependencies. */
const forNode = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  splitting: true,
  outdir: 'dist',
}

export async function buildLibrary() {
  // One build for all entries, so that they share their classes and `instanceof` holds between them.
  await build({ ...forNode, entryPoints: ['src/index.ts', 'src/core.ts'], chunkNames: 'chunks/[hash]' })
}
