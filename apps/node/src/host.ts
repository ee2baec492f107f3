import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createContext, Script } from 'node:vm'
import { Prism, type TimeLimit } from '@rdoc-markup/prism'
import type { Host } from '@rdoc-markup/project/files'
import { detect, disk, portable, requireLate } from './disk.js'

/** Only `vm` can stop synchronous code, and it stops whatever its script has called. */
function createTimeLimit(): TimeLimit {
  const script = new Script('work()')
  const context = createContext({ work: undefined })
  return (work, timeout) => {
    context.work = work
    try {
      return script.runInContext(context, { timeout })
    } finally {
      context.work = undefined
    }
  }
}

let prism: Prism | undefined

/** Ruby's parser. It is loaded once, and keeps nothing from one text to the next. */
export function nodePrism(): Prism {
  prism ??= new Prism(
    new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve('@ruby/prism/src/prism.wasm'))),
    createTimeLimit(),
  )
  return prism
}

/** This process and its disk, for the project layer. */
export function nodeHost(): Host {
  const yaml = (): typeof import('yaml') => requireLate('yaml') as typeof import('yaml')
  return { files: disk, workingFolder: portable(process.cwd()), detect, yaml, prism: nodePrism }
}
