import { once } from 'node:events'
import { isMainThread, parentPort, Worker } from 'node:worker_threads'
import { families } from './families.js'

/** Runs families in a worker, which is killed if one hangs. */
export class KillableRunner {
  #worker

  async run(family, size, patience) {
    this.#worker ??= new Worker(new URL(import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: 1024, stackSizeMb: 1 },
    })
    this.#worker.postMessage({ family, size })
    try {
      const [steps] = await once(this.#worker, 'message', { signal: AbortSignal.timeout(patience) })
      return steps
    } catch (error) {
      await this.stop()
      throw error.name === 'AbortError' ? new Error(`"${family}" hangs`) : error
    }
  }

  async stop() {
    await this.#worker?.terminate()
    this.#worker = undefined
  }
}

if (!isMainThread) {
  const { runEverything } = await import('./pipelines.js')
  parentPort.on('message', ({ family, size }) => parentPort.postMessage(runEverything(families[family](size))))
}
