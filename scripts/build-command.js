// The command is two scripts, which `launch.ts` starts from cached bytecode. The first holds what `main.ts` imports, which
// is enough to convert RDoc to HTML. The second holds whatever is loaded with `import()`, with its dependencies, because
// finding and loading micromark's hundred files would take longer than most runs do.
import { createHash } from 'node:crypto'
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { forNode } from './build-library.js'
import { licensesOf } from './licenses.js'

/** Large and seldom needed, so they are loaded from where they are installed. */
const EXTERNAL = ['shiki', 'yaml', 'chardet', 'picomatch']
/** Any other dependency in the first script would slow every start. */
const IN_FIRST_SCRIPT = /\/node_modules\/(?:fastest-levenshtein|xss)\//

function bundle(options) {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  return build({
    ...forNode,
    format: 'cjs',
    external: EXTERNAL,
    minifyWhitespace: true,
    define: { VERSION: JSON.stringify(version), 'import.meta': 'importMeta' },
    write: false,
    metafile: true,
    ...options,
  })
}

/** Leaves each module of ours that is loaded with `import()` out of the bundle, and adds its file to `parts`. */
function leavingOut(parts) {
  return {
    name: 'leave-out-parts',
    setup(build) {
      build.onResolve({ filter: /^(?:\.|@rdoc-markup\/)/ }, async ({ path, kind, resolveDir }) => {
        if (kind !== 'dynamic-import') return undefined
        const file = (await build.resolve(path, { resolveDir, kind: 'import-statement' })).path
        const name = `part:${path}`
        parts.set(name, file)
        return { path: name, external: true }
      })
    },
  }
}

/** esbuild leaves other characters in patterns and tagged templates, where an escape means the same. */
const inAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Writes a bundle as the function that `launch.ts` calls, and gives its name. A cache is kept under that name. */
function writeScript(prefix, { outputFiles }) {
  const code = `(function (require, module, __filename, importModule) {'use strict'
const importMeta = { get url() { return require('node:url').pathToFileURL(__filename).href } }
${inAscii(outputFiles[0].text).replace(/\bimport\((?=["'])/g, 'importModule(')}})`
  const name = `${prefix}-${createHash('sha256').update(code).digest('hex').slice(0, 12)}.cjs`
  writeFileSync(`dist/cli/${name}`, code)
  return name
}

export async function buildCommand() {
  const parts = new Map()
  const first = await bundle({ entryPoints: ['packages/cli/src/main.ts'], plugins: [leavingOut(parts)] })
  const inputs = Object.entries(Object.values(first.metafile.outputs)[0].inputs)
  const heavy = inputs.filter(
    ([path, { bytesInOutput }]) => bytesInOutput > 0 && /node_modules/.test(path) && !IN_FIRST_SCRIPT.test(`/${path}`),
  )
  if (heavy.length > 0) throw new Error(`The command must load these with import(): ${heavy.map(([path]) => path)}`)
  const loaders = [...parts]
    .sort()
    .map(([name, file]) => `${JSON.stringify(name)}: () => import(${JSON.stringify(file)})`)
  const second = await bundle({ stdin: { contents: `module.exports = { ${loaders} }`, resolveDir: '.' } })

  mkdirSync('dist/cli', { recursive: true })
  await build({
    ...forNode,
    format: 'cjs',
    entryPoints: { 'cli/main': 'packages/cli/src/launch.ts' },
    outExtension: { '.js': '.cjs' },
    define: { FIRST: JSON.stringify(writeScript('start', first)), PARTS: JSON.stringify(writeScript('parts', second)) },
  })
  chmodSync('dist/cli/main.cjs', 0o755)
  writeFileSync(
    'dist/cli/LICENSES.txt',
    licensesOf([first, second].flatMap(({ metafile }) => Object.keys(metafile.inputs))),
  )
}
