import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { builtPath } from '@rdoc-markup/node'
import { bundleAround } from '@rdoc-markup/node/bundle'
import { installedShelves, STANDARD_PLACES } from '@rdoc-markup/node/ri-folders'
import { shelfOf } from '@rdoc-markup/node/shelves'
import { isInside } from '@rdoc-markup/project/disk'
import type { Shelf } from '@rdoc-markup/store/lookup'
import type { GemMessage } from './gem-worker.js'

const LONGEST_WAIT = 5000

/** The documentation outside a project: that of its gems, which arrives bit by bit, and Ruby's ri data. */
export class Outside {
  readonly #gems: (Shelf | undefined)[] = []
  readonly #installed: Shelf[]
  readonly #worker: Worker | undefined
  readonly #finished: Promise<unknown> | undefined

  /** `isOwn` tells the gems that the project holds and reads itself. */
  constructor(root: string, isOwn: (folder: string) => boolean, onError: (error: unknown) => void) {
    const { gems: all = [] } = bundleAround(root) ?? {}
    const gems = all.filter(({ folder }) => !isInside(root, folder) || !isOwn(folder))
    const bundled = all.map(({ names }) => names[0] ?? '')
    this.#installed = installedShelves({ folders: [], standard: STANDARD_PLACES, bundled }, onError)
    if (gems.length === 0) return
    this.#worker = new Worker(builtPath('cli/gem-worker.cjs'), { workerData: gems })
    this.#worker.on('message', ([place, names, entries]: GemMessage) => {
      const gem = gems[place]
      this.#gems[place] = gem && shelfOf(gem, names, () => entries)
    })
    this.#finished = once(this.#worker, 'exit').catch(onError)
  }

  get shelves(): Shelf[] {
    return [...this.#gems.filter((shelf) => shelf !== undefined), ...this.#installed]
  }

  /** Ends when all gems are there, or when a person would have given up. */
  async ready(): Promise<void> {
    await Promise.race([this.#finished, setTimeout(LONGEST_WAIT, undefined, { ref: false })])
  }

  close(): void {
    void this.#worker?.terminate()
  }
}
