import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { licensesOf } from './licenses.js'

const OUT = 'dist/browser'
const PREVIEW = 'packages/preview/src'

/** The `worker` condition picks builds that do not touch `document`. */
const shared = { bundle: true, minify: true, target: 'es2022', conditions: ['worker'], outdir: OUT, metafile: true }
const libraries = { 'rdoc-markup': 'src/browser.ts', 'rdoc-markup-core': 'src/browser-core.ts' }

/** Ruby's grammar imports a megabyte of others for its heredocs, which the highlighter leaves out anyway. */
const rubyAlone = {
  name: 'ruby-alone',
  setup(build) {
    const isRuby = (importer) => /langs[\\/]dist[\\/]ruby\.mjs$/.test(importer)
    build.onResolve({ filter: /^\.\// }, ({ importer }) =>
      isRuby(importer) ? { path: 'none', namespace: 'empty' } : undefined,
    )
    build.onLoad({ filter: /^none$/, namespace: 'empty' }, () => ({ contents: 'export default []' }))
  },
}

export async function buildBrowser() {
  const results = await Promise.all([
    build({ ...shared, format: 'esm', entryPoints: libraries }),
    build({ ...shared, format: 'iife', globalName: 'RdocMarkup', entryPoints: libraries, entryNames: '[name].global' }),
    build({
      ...shared,
      format: 'esm',
      splitting: true,
      entryPoints: {
        highlight: 'src/browser-highlight.ts',
        'highlight-worker': `${PREVIEW}/playground/highlight-worker.ts`,
      },
      chunkNames: 'highlight/[name]-[hash]',
      loader: { '.wasm': 'binary' },
      plugins: [rubyAlone],
    }),
    build({
      ...shared,
      format: 'esm',
      entryNames: '[name]',
      entryPoints: [
        'playground/playground.ts',
        'playground/render-worker.ts',
        'playground/playground.css',
        'follow/follow.ts',
        'styles/*.css',
      ].map((path) => `${PREVIEW}/${path}`),
      define: { TOUR: JSON.stringify(readFileSync('examples/tour.rdoc', 'utf8')) },
    }),
  ])
  copyFileSync(`${PREVIEW}/playground/index.html`, `${OUT}/index.html`)
  copyFileSync(`${PREVIEW}/follow/follow.html`, `${OUT}/follow.html`)
  copyFileSync('examples/gem.svg', `${OUT}/gem.svg`)
  writeFileSync(`${OUT}/LICENSES.txt`, licensesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))))
}
