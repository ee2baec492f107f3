// Work that other threads may help with. Each job is a pure function of plain data, so it does not matter who does it.

/** Each name stands for one function, which a host's threads know too. */
export type Task = 'read' | 'paint'

/** Does the batches that no other thread has done, and gives all results in order. */
export type Finish<Batch, Result> = (here: (batch: Batch) => Result, onProgress?: (done: number) => void) => Result[]

export interface Threads {
  /** Starts as many as would pay for this much text. They take a while, so it is good to say so early. */
  expect(length: number): void
  /** Lets those that there are start on some batches. */
  share<Batch, Result>(task: Task, batches: readonly Batch[]): Finish<Batch, Result>
}

export const NO_THREADS: Threads = {
  expect: () => {},
  share: (_, batches) => (here, onProgress) =>
    batches.map((batch, index) => {
      onProgress?.(index)
      return here(batch)
    }),
}

/** Enough to share the cost of Prism's time limit, and so little that no thread waits long for another. */
const BATCH_LENGTH = 30_000

export function inBatches<Item>(items: readonly Item[], lengthOf: (item: Item) => number): Item[][] {
  const batches: Item[][] = []
  let room = 0
  for (const item of items) {
    if (room <= 0) {
      batches.push([])
      room = BATCH_LENGTH
    }
    batches.at(-1)?.push(item)
    room -= lengthOf(item)
  }
  return batches
}
