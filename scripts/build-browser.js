import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { minify } from 'terser'
import { licensesOf } from './licenses.js'

const OUT = 'dist/browser'
const PREVIEW = 'packages/preview/src'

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

/** Terser gets another few per cent out of the largest files. */
async function squeeze(name) {
  const path = `${OUT}/${name}.js`
  const { code } = await minify(readFileSync(path, 'utf8'), {
    module: !name.endsWith('.global'),
    ecma: 2020,
    compress: { passes: 2 },
    // A classic script is decoded as its page is, which need not be as UTF-8.
    format: { ascii_only: true },
  })
  writeFileSync(path, code)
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
  await Promise.all(['rdoc-markup', 'rdoc-markup.global'].map(squeeze))
  copyFileSync(`${PREVIEW}/playground/index.html`, `${OUT}/index.html`)
  copyFileSync(`${PREVIEW}/follow/follow.html`, `${OUT}/follow.html`)
  copyFileSync('examples/gem.svg', `${OUT}/gem.svg`)
  writeFileSync(`${OUT}/LICENSES.txt`, licensesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))))
}
