// Indexes gems in a thread of its own, because a bundle takes far longer than an editor would wait for an answer.
import { parentPort, workerData } from 'node:worker_threads'
import type { Source } from '@rdoc-markup/node/bundle'
import { readCached } from '@rdoc-markup/node/index-cache'
import { indexOf } from '@rdoc-markup/node/index-source'

/** What the thread says of each gem that it can read, by its place among those that it was given. */
export type GemMessage = [place: number, names: string, entries: Uint8Array]

const missing: [number, Source][] = []
for (const [place, gem] of (workerData as Source[]).entries()) {
  const cached = readCached(gem)
  const entries = cached?.entries()
  if (cached && entries) parentPort?.postMessage([place, cached.names, entries] satisfies GemMessage)
  else missing.push([place, gem])
}
for (const [place, gem] of missing) {
  try {
    const { names, entries } = indexOf(gem)
    parentPort?.postMessage([place, names, entries] satisfies GemMessage)
  } catch (error) {
    console.error(`${gem.folder} is left out: ${(error as Error).message}`)
  }
}
