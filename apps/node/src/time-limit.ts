import { createContext, Script } from 'node:vm'
import type { TimeLimit } from '@rdoc-markup/prism'

/** Only `vm` can stop synchronous code, and it stops whatever its script has called. */
export function createTimeLimit(): TimeLimit {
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
