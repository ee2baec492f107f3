#!/usr/bin/env node
// Compiling the command takes longer than converting a README. So its bytecode is kept beside it, as Python keeps its
// own: whoever can change that file could change the command too. Where the folder is read-only, it is compiled each time.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { Script } from 'node:vm'

/** The name of the built command, with a hash of its content, filled in by the build. */
declare const COMMAND: string

const file = `${__dirname}/${COMMAND}`
const cacheFile = `${file}.${process.versions.v8}-${process.arch}.cache`
const source = readFileSync(file, 'utf8')

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile)
  } catch {
    return undefined
  }
}

function writeCache(): void {
  try {
    accessSync(__dirname, constants.W_OK)
    // V8 compiles a function when it is first called, but the cache should serve every kind of run. Under the
    // name that it is running by, V8 would hand back the script that it already has.
    const { setFlagsFromString }: typeof import('node:v8') = require('node:v8')
    setFlagsFromString('--no-lazy')
    const whole = new Script(source, { filename: COMMAND })
    setFlagsFromString('--lazy')
    const temporary = `${cacheFile}.${process.pid}`
    writeFileSync(temporary, whole.createCachedData())
    renameSync(temporary, cacheFile)
  } catch {
    // The cache only saves time.
  }
}

const cachedData = readCache()
if (!cachedData) process.once('exit', writeCache)
// A cached script cannot use `import()` itself.
new Script(source, { filename: file, cachedData }).runInThisContext()(require, file, (path: string) => import(path))
