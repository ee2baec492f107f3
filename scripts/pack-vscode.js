// Packs the extension for VS Code, with the built command inside it as its server.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { licensesOf } from './licenses.js'

const SOURCE = 'apps/vscode'
/** What the command loads from where it is installed. */
const LATE_DEPENDENCIES = ['yaml', 'chardet', '@ruby/prism/package.json', '@ruby/prism/src/prism.wasm']

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const { version } = readJson('package.json')
const output = resolve(`rdoc-markup-${version}.vsix`)
const stage = mkdtempSync(join(tmpdir(), 'rdoc-markup-vscode-'))
try {
  const bundle = (entry, name, options) =>
    build({
      entryPoints: [`${SOURCE}/src/${entry}`],
      outfile: join(stage, name),
      bundle: true,
      minify: true,
      ...options,
    })
  const { metafile } = await bundle('extension.ts', 'extension.cjs', {
    platform: 'node',
    external: ['vscode'],
    metafile: true,
  })
  await bundle('panel.ts', 'preview.js')
  await bundle('panel.css', 'preview.css')
  cpSync('dist/cli', join(stage, 'server/cli'), { recursive: true })
  for (const path of LATE_DEPENDENCIES)
    cpSync(join('node_modules', path), join(stage, 'server/node_modules', path), { recursive: true, dereference: true })
  writeFileSync(
    join(stage, 'LICENSE'),
    `${readFileSync('LICENSE', 'utf8')}\n${licensesOf(Object.keys(metafile.inputs))}`,
  )
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...readJson(`${SOURCE}/manifest.json`), version }))
  // Later releases of vsce need Node 22.
  const args = ['-y', '@vscode/vsce@3.6', 'package', '--no-dependencies', '--allow-missing-repository', '--out', output]
  execFileSync('npx', args, { cwd: stage, stdio: 'inherit', shell: process.platform === 'win32' })
} finally {
  rmSync(stage, { recursive: true })
}
