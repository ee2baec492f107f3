// A store's names and documentation as two texts, so that a lookup parses all the names and only the entries that it shows.
import type { Reference } from '@rdoc-markup/formatter/crossref'
import type { StoreData } from '../data.js'
import { DocumentedStore, type StoreEntry } from '../documented-store.js'
import { lookupName, membersOf, sourceOf } from '../names.js'

const keyOf = ({ kind, name }: Reference): string => `\n${JSON.stringify(`${kind} ${name}`)}\t`

/** A Project's entries hold much more, such as their members. */
const UNSTORED = new Set(['position', 'comments', 'texts', 'typeNames', 'members', 'code', 'files', 'nameRange'])

/** `names` is JSON. `entries` has a line for each: its key, a tab and its JSON. */
export function snapshotOf(store: DocumentedStore): { names: string; entries: string } {
  const stored = (key: string, value: unknown): unknown => (UNSTORED.has(key) ? undefined : value)
  const lines = store.entries().map((entry) => keyOf(entry) + JSON.stringify(entry, stored))
  return { names: JSON.stringify(store), entries: `${lines.join('')}\n` }
}

/** Gives the rest of the line that starts with a key, if there is one. */
export type FindLine = (key: string) => string | undefined

export class SnapshotStore extends DocumentedStore {
  readonly #findLine: FindLine

  constructor(names: string, findLine: FindLine) {
    super(sourceOf(JSON.parse(names) as StoreData))
    this.#findLine = findLine
  }

  names(): string[] {
    const source = this.nameSource
    return [...source.moduleNames(), ...membersOf(source).map(lookupName), ...source.pages]
  }

  entries(): StoreEntry[] {
    return this.names().flatMap((name) => this.lookup(name) ?? [])
  }

  entryFor(reference: Reference): StoreEntry | undefined {
    const line = this.#findLine(keyOf(reference))
    return line === undefined ? undefined : JSON.parse(line)
  }
}
