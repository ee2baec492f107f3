import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import { build } from 'esbuild'
import * as rolldown from 'rolldown'
import { licensesOf } from './licenses.js'

const OUT = 'dist/browser'
const PREVIEW = 'apps/preview/src'
const STYLES = 'packages/to-html/src/styles'
const PRISM = '@ruby/prism/src/prism.wasm'

/** The `worker` condition picks builds that do not touch `document`. */
const shared = {
  bundle: true,
  minify: true,
  target: 'es2022',
  conditions: ['worker'],
  outdir: OUT,
  metafile: true,
}
const libraries = { 'rdoc-markup': 'src/browser.ts', 'rdoc-markup-core': 'src/browser-core.ts' }

/** Shiki exports Ruby's grammar last, after a megabyte of others for its heredocs, which the highlighter never uses. */
const rubyGrammarAlone = {
  name: 'ruby-grammar-alone',
  setup(build) {
    build.onResolve({ filter: /^shiki\/langs\/ruby\.mjs$/ }, ({ path }) => ({ path, namespace: 'grammar' }))
    build.onLoad({ filter: /./, namespace: 'grammar' }, async ({ path }) => ({
      contents: `export default ${JSON.stringify((await import(path)).default.slice(-1))}`,
    }))
  },
}

/** The playground takes Prism from the highlighter's folder, so that it is shipped once. */
const highlightersPrism = {
  name: 'highlighters-prism',
  setup(build) {
    build.onResolve({ filter: /\/prism\.wasm$/ }, () => ({ path: '../highlight/prism.js', external: true }))
  },
}

/**
 * Gives the paths of its modules. Rolldown makes these files 4% smaller than esbuild does. They are ASCII, because a
 * classic script is read in the encoding of its page.
 */
async function buildLibrary([name, input]) {
  const bundle = await rolldown.rolldown({
    input,
    platform: 'browser',
    tsconfig: 'tsconfig.json',
    resolve: { conditionNames: [...shared.conditions, 'browser', 'import', 'default'] },
    transform: { target: shared.target },
  })
  const minify = { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } }
  const { output } = await bundle.write({ file: `${OUT}/${name}.js`, format: 'esm', minify })
  await bundle.write({ file: `${OUT}/${name}.global.js`, format: 'iife', name: 'RdocMarkup', minify })
  await bundle.close()
  return output[0].moduleIds
}

function buildHighlighter() {
  return build({
    ...shared,
    format: 'esm',
    splitting: true,
    entryPoints: {
      highlight: 'src/browser-highlight.ts',
      'highlight-worker': `${PREVIEW}/playground/highlight-worker.ts`,
      'highlight/prism': PRISM,
    },
    chunkNames: 'highlight/[name]-[hash]',
    loader: { '.wasm': 'binary' },
    plugins: [rubyGrammarAlone],
  })
}

function buildPlayground() {
  const textOf = (...paths) => JSON.stringify(paths.map((path) => readFileSync(path, 'utf8')).join(''))
  return build({
    ...shared,
    format: 'esm',
    splitting: true,
    entryNames: '[name]',
    chunkNames: 'playground/[name]-[hash]',
    entryPoints: ['playground.ts', 'render-worker.ts', 'playground.css'].map((file) => `${PREVIEW}/playground/${file}`),
    define: {
      TOUR: textOf('examples/tour.rdoc'),
      PAGE_STYLES: textOf(`${STYLES}/rdoc-markup.css`, `${STYLES}/page.css`),
    },
    plugins: [highlightersPrism],
  })
}

export async function buildBrowser() {
  const followed = [`${PREVIEW}/follow/follow.ts`, `${STYLES}/*.css`]
  const inLibraries = await Promise.all(Object.entries(libraries).map(buildLibrary))
  const results = await Promise.all([
    build({ ...shared, format: 'esm', entryPoints: followed, entryNames: '[name]' }),
    buildHighlighter(),
    buildPlayground(),
  ])
  copyFileSync(`${PREVIEW}/playground/index.html`, `${OUT}/index.html`)
  copyFileSync(`${PREVIEW}/follow/follow.html`, `${OUT}/follow.html`)
  copyFileSync('examples/gem.svg', `${OUT}/gem.svg`)
  const inputs = [
    ...inLibraries.flat().map((path) => relative('.', path)),
    ...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  ]
  writeFileSync(`${OUT}/LICENSES.txt`, licensesOf(inputs))
}
