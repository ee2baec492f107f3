import { appendFileSync } from 'node:fs'
import { build } from 'esbuild'
import { licensesOf } from './licenses.js'

const OUT = 'dist/site-assets'
const SOURCE = 'toolkit/site/src'

/** The script and styles that every site gets. They are classic scripts, because file:// refuses modules. */
export async function buildSite() {
  const { metafile } = await build({
    bundle: true,
    minify: true,
    target: 'es2022',
    format: 'iife',
    outdir: OUT,
    metafile: true,
    entryPoints: [
      { in: `${SOURCE}/browser/main.ts`, out: 'site' },
      { in: `${SOURCE}/browser/live.ts`, out: 'live' },
      { in: `${SOURCE}/styles/site.css`, out: 'site' },
    ],
  })
  appendFileSync(`${OUT}/site.js`, `/*! ${licensesOf(Object.keys(metafile.inputs))}*/\n`)
}
