import { once } from 'node:events'
import { parentPort, Worker, workerData } from 'node:worker_threads'

/** Calls the functions of a module in a worker, which is killed if one hangs and started again for the next call. */
export class Killable {
  #module
  #resourceLimits
  #worker

  constructor(moduleUrl, resourceLimits = {}) {
    this.#module = String(moduleUrl)
    this.#resourceLimits = { maxOldGenerationSizeMb: 1024, stackSizeMb: 1, ...resourceLimits }
  }

  /** Rejects if the function throws, runs out of memory, or takes more than `patience` milliseconds. */
  async call(name, args, patience) {
    this.#worker ??= new Worker(new URL(import.meta.url), {
      workerData: { killableModule: this.#module },
      resourceLimits: this.#resourceLimits,
    })
    this.#worker.postMessage({ name, args })
    try {
      const [result] = await once(this.#worker, 'message', { signal: AbortSignal.timeout(patience) })
      return result
    } catch (error) {
      await this.stop()
      throw error.name === 'AbortError' ? new Error(`No answer after ${patience / 1000} seconds`) : error
    }
  }

  async stop() {
    await this.#worker?.terminate()
    this.#worker = undefined
  }
}

if (workerData?.killableModule) {
  const functions = await import(workerData.killableModule)
  parentPort.on('message', async ({ name, args }) => parentPort.postMessage(await functions[name](...args)))
}
