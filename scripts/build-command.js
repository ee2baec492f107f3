import { chmodSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'
import { COMMAND_PARTS, forNode } from './build-library.js'

const loadOnDemand = {
  name: 'load-on-demand',
  setup(build) {
    const parts = new RegExp(`^@rdoc-markup/(${COMMAND_PARTS.join('|')})$`)
    build.onResolve({ filter: parts }, ({ path }) => ({ path: path.replace(parts, './$1.js'), external: true }))
    build.onResolve({ filter: /^rdoc-markup\/highlight$/ }, () => ({ path: '../highlight.js', external: true }))
    build.onResolve({ filter: /^\.\/sanitizer\.js$/ }, () => ({ path: resolve('packages/cli/src/lazy-sanitizer.ts') }))
  },
}

/** One CommonJS file, because starting Node's ES module loader takes longer than converting a README. */
export async function buildCommand() {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  await build({
    ...forNode,
    format: 'cjs',
    entryPoints: { 'cli/main': 'packages/cli/src/main.ts' },
    outExtension: { '.js': '.cjs' },
    define: { VERSION: JSON.stringify(version) },
    plugins: [loadOnDemand],
  })
  chmodSync('dist/cli/main.cjs', 0o755)
}
