// Builds dist/. It runs under npm too, for installs from git, so it needs only the root's dependencies.
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { buildBrowser } from './build-browser.js'
import { buildCommand } from './build-command.js'
import { buildLibrary } from './build-library.js'
import { buildSite } from './build-site.js'
import { buildTypes } from './build-types.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
// `node scripts/build.js node` is the quick build: it leaves the browser files and the declarations as they are.
const isQuick = process.argv[2] === 'node'
for (const folder of isQuick ? ['dist/chunks', 'dist/cli'] : ['dist']) rmSync(folder, { recursive: true, force: true })
await Promise.all([buildLibrary(), buildCommand(), buildSite(), ...(isQuick ? [] : [buildBrowser(), buildTypes()])])
