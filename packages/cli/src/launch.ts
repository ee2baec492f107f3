#!/usr/bin/env node
// Compiling the command takes longer than converting a README. So its bytecode is kept beside it, as Python keeps its
// own: whoever can change that file could change the command too. Where the folder is read-only, it is compiled each time.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { Script } from 'node:vm'

/** The names of the command's two scripts, with a hash of their content. scripts/build-command.js fills them in. */
declare const FIRST: string
declare const PARTS: string

type Parts = Record<string, () => Promise<unknown>>

/** A cache holds the functions that its first run called, and fits one setting of V8. So each kind of run has its own. */
const KIND_OF_RUN = kindOf(process.argv)

function kindOf(args: string[]): 'pipe' | 'project' | 'other' {
  if (args.includes('--pipe') || args.includes('-p')) return 'pipe'
  return args.some((arg) => /^--(?:check|coverage|site|write|diff)$/.test(arg)) ? 'project' : 'other'
}

/**
 * Reading a project makes hundreds of functions warm and few of them hot. Left to itself, Node 20 optimises them all,
 * which takes as long as the work does. Later versions have other settings, and a cheaper compiler for warm code.
 */
function optimiseOnlyHotCode(): void {
  if (!process.versions.node.startsWith('20.')) return
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8')
  setFlagsFromString('--interrupt-budget=1000000 --no-wasm-dynamic-tiering --no-wasm-tier-up')
}

function readCache(cacheFile: string): Buffer | undefined {
  try {
    return readFileSync(cacheFile)
  } catch {
    return undefined
  }
}

function writeCache(cacheFile: string, script: Script): void {
  try {
    accessSync(__dirname, constants.W_OK)
    const temporary = `${cacheFile}.${process.pid}`
    writeFileSync(temporary, script.createCachedData())
    renameSync(temporary, cacheFile)
  } catch {
    // The cache only saves time.
  }
}

function run(name: string): Parts {
  const file = `${__dirname}/${name}`
  const cacheFile = `${file}.${process.versions.v8}-${process.arch}-${KIND_OF_RUN}.cache`
  // The scripts are ASCII, which needs no decoding.
  const source = readFileSync(file, 'latin1')
  const cachedData = readCache(cacheFile)
  const script = new Script(source, { filename: file, cachedData })
  if (!cachedData || script.cachedDataRejected) process.once('exit', () => writeCache(cacheFile, script))
  const module = { exports: {} }
  script.runInThisContext()(require, module, file, importModule)
  return module.exports
}

let parts: Parts | undefined

/** Stands in for `import()`, which a cached script cannot use itself. */
function importModule(name: string): Promise<unknown> | undefined {
  if (!name.startsWith('part:')) return import(name)
  parts ??= run(PARTS)
  return parts[name]?.()
}

if (KIND_OF_RUN === 'project') optimiseOnlyHotCode()
run(FIRST)
