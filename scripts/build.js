// Builds dist/. It runs under npm too, for installs from git, so it needs only the root's dependencies.
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { buildBrowser } from './build-browser.js'
import { buildCommand } from './build-command.js'
import { buildLibrary } from './build-library.js'
import { buildTypes } from './build-types.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
rmSync('dist', { recursive: true, force: true })
await Promise.all([buildLibrary(), buildCommand(), buildBrowser(), buildTypes()])
