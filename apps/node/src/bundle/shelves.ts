import { type Shelf, SnapshotStore } from '@rdoc-markup/store/lookup'
import type { Source } from './bundle.js'
import { type Index, readCached, writeCached } from './index-cache.js'

const LINE_FEED = 10

/** `entriesOf` is called when the first entry is needed. */
export function shelfOf({ folder, names, without }: Source, listed: string, entriesOf: () => Uint8Array): Shelf {
  let entries: Buffer | undefined
  const store = new SnapshotStore(listed, (key) => {
    if (!entries) {
      const { buffer, byteOffset, length } = entriesOf()
      entries = Buffer.from(buffer, byteOffset, length)
    }
    const at = entries.indexOf(key)
    return at < 0
      ? undefined
      : entries.toString('utf8', at + Buffer.byteLength(key), entries.indexOf(LINE_FEED, at + 1))
  })
  return { store, names, folder, origin: without ? undefined : `the gem ${names.at(-1)}` }
}

/** The entries in the cache turned out to be damaged, when it was too late to make them again. */
export class DamagedIndex extends Error {
  readonly source: Source

  constructor(source: Source) {
    super(`The index of ${source.folder} is damaged`)
    this.source = source
  }
}

export interface ShelfOptions {
  /** The folders whose cache is not to be trusted. */
  damaged: ReadonlySet<string>
  onProgress(done: number, total: number): void
  /** Told of a source that cannot be read, which is then left out. */
  onError(error: unknown): void
}

/** A shelf for each source, in order. What the cache lacks is indexed and kept. Using a shelf may throw a `DamagedIndex`. */
export async function cachedShelves(
  sources: readonly Source[],
  { damaged, onProgress, onError }: ShelfOptions,
): Promise<Shelf[]> {
  const shelves = new Map<Source, Shelf>()
  for (const source of sources) {
    const cached = damaged.has(source.folder) ? undefined : readCached(source)
    const entries = (): Uint8Array => {
      const bytes = cached?.entries()
      if (!bytes) throw new DamagedIndex(source)
      return bytes
    }
    if (cached) shelves.set(source, shelfOf(source, cached.names, entries))
  }
  const missing = sources.filter((source) => !shelves.has(source))
  for (const [done, source] of missing.entries()) {
    const { indexOf } = await import('./index-source.js')
    try {
      const index: Index = indexOf(source)
      writeCached(source, index)
      shelves.set(
        source,
        shelfOf(source, index.names, () => index.entries),
      )
    } catch (error) {
      onError(new Error(`${source.names.at(-1)} is left out: ${(error as Error).message}`))
    }
    onProgress(done + 1, missing.length)
  }
  return sources.flatMap((source) => shelves.get(source) ?? [])
}
