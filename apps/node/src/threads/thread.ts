// One of the pool's threads.
import { parentPort, workerData } from 'node:worker_threads'
import { Prism } from '@rdoc-markup/prism'
import type { Task } from '@rdoc-markup/project/disk'
import { paintAll } from '@rdoc-markup/site/paint'
import { readSources } from '@rdoc-markup/source'
import { createTimeLimit } from '../time-limit.js'
import type { Order } from './pool.js'

const prism = new Prism(workerData, createTimeLimit())

const TASKS: Record<Task, (batch: never) => unknown> = {
  read: (batch) => readSources(batch, () => prism),
  paint: (batch) => paintAll(batch, prism),
}

parentPort?.on('message', ({ task, batches, counter, port }: Order) => {
  for (let index = Atomics.add(counter, 0, 1); index < batches.length; index = Atomics.add(counter, 0, 1))
    port.postMessage([index, TASKS[task](batches[index] as never)])
})
