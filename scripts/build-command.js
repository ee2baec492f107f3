import { createHash } from 'node:crypto'
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { relative } from 'node:path'
import { build } from 'esbuild'
import { forNode } from './build-library.js'

/** Dependencies so small that finding their files would cost more than their code does. */
const BUNDLED = ['fastest-levenshtein', 'xss']

/** Leaves each module of ours that is loaded with `import()` out of the bundle, and records it in `parts`. */
function loadOnDemand(parts) {
  return {
    name: 'load-on-demand',
    setup(build) {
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

/** Writes the bundle as the function that `launch.ts` calls, and the launcher as the package's `bin`. */
async function writeCommand(bundle) {
  const code = `(function (require, __filename, importModule) {'use strict'
const importMeta = { get url() { return require('node:url').pathToFileURL(__filename).href } }
${bundle.replace(/\bimport\(/g, 'importModule(')}})`
  const name = `command-${createHash('sha256').update(code).digest('hex').slice(0, 12)}.cjs`
  mkdirSync('dist/cli', { recursive: true })
  writeFileSync(`dist/cli/${name}`, code)
  await build({
    ...forNode,
    format: 'cjs',
    entryPoints: { 'cli/main': 'packages/cli/src/launch.ts' },
    outExtension: { '.js': '.cjs' },
    define: { COMMAND: JSON.stringify(name) },
  })
  chmodSync('dist/cli/main.cjs', 0o755)
}

/**
 * One CommonJS file, because starting Node's ES module loader takes longer than converting a README. It returns the
 * parts that the command loads on demand, which are built with the library.
 */
export async function buildCommand() {
  const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const parts = {}
  const { metafile, outputFiles } = await build({
    ...forNode,
    format: 'cjs',
    packages: 'bundle',
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    entryPoints: ['packages/cli/src/main.ts'],
    minifyWhitespace: true,
    write: false,
    define: { VERSION: JSON.stringify(version), 'import.meta': 'importMeta' },
    plugins: [loadOnDemand(parts)],
    metafile: true,
  })
  const eager = Object.values(metafile.outputs)[0].imports.filter(
    ({ path, kind }) => kind !== 'dynamic-import' && !isBuiltin(path),
  )
  if (eager.length > 0) throw new Error(`The command must load these with import(): ${eager.map(({ path }) => path)}`)
  await writeCommand(outputFiles[0].text)
  return parts
}
