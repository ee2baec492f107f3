import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import { promisify } from 'node:util'

const TYPES = 'dist/types'
const { paths } = JSON.parse(readFileSync(new URL('../tsconfig.json', import.meta.url), 'utf8')).compilerOptions

/** The workspace packages are not published, so declarations must reach them by relative paths. */
function relink(file) {
  const linked = readFileSync(file, 'utf8').replace(/(['"])(@rdoc-markup\/[\w/-]+)\1/g, (_, quote, name) => {
    const path = relative(dirname(file), join(TYPES, paths[name][0].replace(/\.ts$/, '.js'))).replaceAll('\\', '/')
    return `${quote}${path.startsWith('.') ? '' : './'}${path}${quote}`
  })
  writeFileSync(file, linked)
}

export async function buildTypes() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  try {
    await promisify(execFile)(process.execPath, [tsc, '-p', 'tsconfig.types.json', '--outDir', TYPES])
  } catch (error) {
    throw new Error(`tsc failed:\n${error.stdout}${error.stderr}`)
  }
  for (const name of readdirSync(TYPES, { recursive: true })) if (name.endsWith('.d.ts')) relink(join(TYPES, name))
}
