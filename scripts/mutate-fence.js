// Stands in for `node:fs` in the copy that scripts/mutate-project.js mutates. A mutant may have lost the very check that
// keeps it in its test's folder, so here every write outside that copy fails.
import fs from 'node:fs'
import { resolve } from 'node:path'

export {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
} from 'node:fs'

const INSIDE = 'FOLDER_OF_THE_COPY'
const isOutside = (path) => typeof path === 'string' && path !== '/dev/null' && !resolve(path).startsWith(INSIDE)

function fenced(name, pathCount = 1) {
  return (...args) => {
    if (args.slice(0, pathCount).some(isOutside)) throw new Error(`A mutant called ${name} outside its copy`)
    return fs[name](...args)
  }
}

export const linkSync = fenced('linkSync', 2)
export const mkdirSync = fenced('mkdirSync')
export const openSync = fenced('openSync')
export const renameSync = fenced('renameSync', 2)
export const rmdirSync = fenced('rmdirSync')
export const rmSync = fenced('rmSync')
export const writeFileSync = fenced('writeFileSync')
