// Some shortages cannot be caught. Node aborts if it finds no address space for a thread, or no thread for a time limit.
// So the limits that Linux tells of are read first. Other systems have none of these files.
import { startOf } from '@rdoc-markup/project/disk'
import { disk } from '../disk.js'

/** This limit counts the threads of all of a user's processes, and how many there are is not known. */
const FEWEST_FOR_USER = 256
/** Each of the pool's threads takes a second one for its time limit. */
const FEWEST_FREE = 32

function numberIn(path: string, pattern = /^(\d+)/): number | undefined {
  const digits = pattern.exec(startOf(disk, path, 1 << 16))?.[1]
  return digits === undefined ? undefined : Number(digits)
}

const limitOn = (name: string): number => numberIn('/proc/self/limits', new RegExp(`Max ${name} +(\\d+)`)) ?? Infinity

const freeInContainer = (): number =>
  (numberIn('/sys/fs/cgroup/pids.max') ?? Infinity) - (numberIn('/sys/fs/cgroup/pids.current') ?? 0)

/** Each instance of Prism reserves 10 GB of addresses, so under any limit on those a thread may take the main thread's. */
export const hasRoomForThreads = (): boolean =>
  limitOn('address space') === Infinity && limitOn('processes') >= FEWEST_FOR_USER && freeInContainer() >= FEWEST_FREE
