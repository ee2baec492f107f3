// Work that other threads may help with. Each job is a pure function of plain data, so it does not matter who does it.

/** Each name stands for one function, which a host's threads know too. */
export type Task = 'read' | 'paint'

/**
 * Lets other threads start on the batches. The function that it gives does the rest with `here`, and has all results in
 * order. `length` is that of all the text, by which a host knows whether threads would pay.
 */
export type Share = <Batch, Result>(
  task: Task,
  batches: readonly Batch[],
  length: number,
) => (here: (batch: Batch) => Result, onProgress?: (done: number) => void) => Result[]

export const alone: Share = (_, batches) => (here, onProgress) =>
  batches.map((batch, index) => {
    onProgress?.(index)
    return here(batch)
  })

/** Enough to share the cost of Prism's time limit, and so little that no thread waits long for another. */
const BATCH_LENGTH = 30_000

export function inBatches<Item>(
  items: readonly Item[],
  lengthOf: (item: Item) => number,
): { batches: Item[][]; length: number } {
  const batches: Item[][] = []
  let [length, room] = [0, 0]
  for (const item of items) {
    if (room <= 0) {
      batches.push([])
      room = BATCH_LENGTH
    }
    batches.at(-1)?.push(item)
    room -= lengthOf(item)
    length += lengthOf(item)
  }
  return { batches, length }
}
