import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'

/** The workspace packages are bundled in through tsconfig's `paths`. */
export const forNode = { bundle: true, platform: 'node', target: 'node20', outdir: 'dist' }

export async function buildLibrary() {
  const entries = readdirSync('src').filter((file) => !/^(?:browser|shared)/.test(file))
  // One build for all entries, so that they share their classes and `instanceof` holds between them.
  await build({
    ...forNode,
    format: 'esm',
    splitting: true,
    entryPoints: {
      ...Object.fromEntries(entries.map((file) => [basename(file, '.ts'), `src/${file}`])),
      'named-characters': 'packages/formatter/src/html-text/named-characters.ts',
      'named-characters-browser': 'packages/formatter/src/html-text/browser/named-characters.ts',
    },
    chunkNames: 'chunks/[hash]',
    packages: 'external',
    external: ['#named-characters'],
  })
}
