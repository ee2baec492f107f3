// Shares work among the cores without making it asynchronous. All threads take the next batch from one counter, and the
// calling thread never waits: it does a batch again if that has not come back by the end. So a thread that is slow to
// start, or that fails, only costs time.
import { availableParallelism } from 'node:os'
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { Finish, Task, Threads } from '@rdoc-markup/project/disk'
import { builtPath } from '../assets.js'
import { hasRoomForThreads } from './room.js'

/** What a thread is sent. It answers on `port` with the index of each batch that it has done, and its result. */
export interface Order {
  task: Task
  batches: readonly unknown[]
  /** The index of the next batch that nobody has taken. */
  counter: Int32Array
  port: MessagePort
}

/** A new thread takes about as long to get going as this much text takes to read. */
const LENGTH_PER_THREAD = 500_000
const MOST_THREADS = 7
const IDLE_MILLISECONDS = 3000
/** That of the main thread, so that code is too deep for all threads or for none. */
const STACK_MEGABYTES = 1

/** `RDOC_MARKUP_THREADS` counts the main thread too. */
function mostHelpers(): number {
  const wanted = Number(process.env.RDOC_MARKUP_THREADS) || availableParallelism()
  return Math.min(wanted - 1, MOST_THREADS)
}

function collect(ports: readonly MessagePort[], results: Map<number, unknown>): void {
  for (const port of ports)
    for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port))
      results.set(...(mail.message as [number, unknown]))
}

export class Pool implements Threads {
  readonly #compiled: () => WebAssembly.Module
  readonly #workers: Worker[] = []
  #idle: NodeJS.Timeout | undefined

  /** `compiled` gives Prism's code, which the threads then need not compile again. */
  constructor(compiled: () => WebAssembly.Module) {
    this.#compiled = compiled
  }

  expect(length: number): void {
    const wanted = Math.min(Math.floor(length / LENGTH_PER_THREAD), mostHelpers())
    try {
      if (this.#workers.length < wanted && hasRoomForThreads()) while (this.#workers.length < wanted) this.#start()
    } catch {
      // The system has no thread left, and Prism's time limit needs one.
      this.#stop()
    }
    if (this.#workers.length === 0) return
    clearTimeout(this.#idle)
    this.#idle = setTimeout(() => this.#stop(), IDLE_MILLISECONDS).unref()
  }

  share<Batch, Result>(task: Task, batches: readonly Batch[]): Finish<Batch, Result> {
    const counter = new Int32Array(new SharedArrayBuffer(4))
    const ports = (batches.length > 1 ? this.#workers : []).map((worker) => {
      const { port1, port2: port } = new MessageChannel()
      worker.postMessage({ task, batches, counter, port } satisfies Order, [port])
      return port1
    })
    return (here, onProgress) => {
      const results = new Map<number, Result>()
      try {
        for (let index = Atomics.add(counter, 0, 1); index < batches.length; index = Atomics.add(counter, 0, 1)) {
          onProgress?.(index)
          results.set(index, here(batches[index] as Batch))
        }
        return batches.map((batch, index) => {
          if (!results.has(index)) collect(ports, results)
          return results.get(index) ?? here(batch)
        })
      } finally {
        for (const port of ports) port.close()
      }
    }
  }

  #start(): void {
    const options = { workerData: this.#compiled(), execArgv: [], resourceLimits: { stackSizeMb: STACK_MEGABYTES } }
    const worker = new Worker(builtPath('cli/thread.cjs'), options).on('error', () => {})
    worker.unref()
    this.#workers.push(worker)
  }

  #stop(): void {
    for (const worker of this.#workers.splice(0)) worker.terminate()
  }
}
