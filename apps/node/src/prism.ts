import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { createContext, Script } from 'node:vm'
import { loadPrism, type Prism, type TimeLimit } from '@rdoc-markup/prism'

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

let loading: Promise<Prism> | undefined

/** Ruby's parser. It is loaded once, and keeps nothing from one text to the next. */
export function nodePrism(): Promise<Prism> {
  loading ??= readFile(createRequire(import.meta.url).resolve('@ruby/prism/src/prism.wasm')).then((wasm) =>
    loadPrism(new Uint8Array(wasm), createTimeLimit()),
  )
  return loading
}
