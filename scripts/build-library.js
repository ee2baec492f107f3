import { chmodSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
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
  await build({
    ...forNode,
    entryPoints: ['index', 'core', 'highlight', 'unified', 'node'].map((name) => `src/${name}.ts`),
    chunkNames: 'chunks/[hash]',
  })
}

const lazySanitizer = {
  name: 'lazy-sanitizer',
  setup(build) {
    build.onResolve({ filter: /^\.\/sanitizer\.js$/ }, () => ({ path: resolve('packages/cli/src/lazy-sanitizer.ts') }))
  },
}

/** The command has a build of its own, split so that each run loads only the formats that it uses. */
export async function buildCommand() {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  await build({
    ...forNode,
    entryPoints: ['packages/cli/src/main.ts'],
    outdir: 'dist/cli',
    define: { VERSION: JSON.stringify(version) },
    plugins: [lazySanitizer],
  })
  chmodSync('dist/cli/main.js', 0o755)
}
