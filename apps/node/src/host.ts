import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Prism } from '@rdoc-markup/prism'
import type { Host } from '@rdoc-markup/project/disk'
import { detect, disk, portable, requireLate } from './disk.js'
import { ignoredByGit } from './git.js'
import { Pool } from './threads/pool.js'
import { createTimeLimit } from './time-limit.js'

let compiled: WebAssembly.Module | undefined
let prism: Prism | undefined

function compiledPrism(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(
    readFileSync(createRequire(import.meta.url).resolve('@ruby/prism/src/prism.wasm')),
  )
  return compiled
}

export const nodeThreads = /* @__PURE__ */ new Pool(compiledPrism)

/** Ruby's parser. It is loaded once, and keeps nothing from one text to the next. */
export function nodePrism(): Prism {
  prism ??= new Prism(compiledPrism(), createTimeLimit())
  return prism
}

/** This process and its disk, for the project layer. */
export function nodeHost(): Host {
  const yaml = (): typeof import('yaml') => requireLate('yaml') as typeof import('yaml')
  return {
    files: disk,
    workingFolder: portable(process.cwd()),
    detect,
    ignoredByGit,
    yaml,
    prism: nodePrism,
    threads: nodeThreads,
  }
}
