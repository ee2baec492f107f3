import { chmodSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { relative, resolve } from 'node:path'
import { build } from 'esbuild'
import { forNode } from './build-library.js'

const COMMAND = 'dist/cli/main.cjs'
/** Dependencies so small that finding their files would cost more than their code does. */
const BUNDLED = ['fastest-levenshtein']

/** Leaves each module of ours that is loaded with `import()` out of the bundle, and records it in `parts`. */
function loadOnDemand(parts) {
  return {
    name: 'load-on-demand',
    setup(build) {
      build.onResolve({ filter: /^\.\/sanitizer\.js$/ }, () => ({
        path: resolve('packages/cli/src/lazy-sanitizer.ts'),
      }))
      build.onResolve({ filter: /^(?:\.|@rdoc-markup\/)/ }, async ({ path, kind, resolveDir }) => {
        if (kind !== 'dynamic-import') return undefined
        const file = (await build.resolve(path, { resolveDir, kind: 'import-statement' })).path
        const name = relative('packages', file)
          .replace(/[\\/](?:src[\\/])?/g, '-')
          .replace(/(?:-index)?\.ts$/, '')
        parts[`cli/${name}`] = file
        return { path: `./${name}.js`, external: true }
      })
    },
  }
}

/**
 * One CommonJS file, because starting Node's ES module loader takes longer than converting a README. It returns the
 * parts that the command loads on demand, which are built with the library.
 */
export async function buildCommand() {
  const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const parts = {}
  const { metafile } = await build({
    ...forNode,
    format: 'cjs',
    packages: 'bundle',
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    entryPoints: { 'cli/main': 'packages/cli/src/main.ts' },
    outExtension: { '.js': '.cjs' },
    define: { VERSION: JSON.stringify(version), 'import.meta.url': 'IMPORT_META_URL' },
    banner: { js: "'use strict'\nconst IMPORT_META_URL = require('node:url').pathToFileURL(__filename).href" },
    plugins: [loadOnDemand(parts)],
    metafile: true,
  })
  const eager = metafile.outputs[COMMAND].imports.filter(
    ({ path, kind }) => kind !== 'dynamic-import' && !isBuiltin(path) && !path.startsWith('xss/'),
  )
  if (eager.length > 0) throw new Error(`The command must load these with import(): ${eager.map(({ path }) => path)}`)
  chmodSync(COMMAND, 0o755)
  return parts
}
