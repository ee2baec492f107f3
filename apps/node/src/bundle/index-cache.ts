// Keeps indexes between runs. A file that is damaged, stale or cannot be written only means that its index is made again.
import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { isAbsolute, join } from 'node:path'
import type { Look } from '@rdoc-markup/project/disk'
import { builtPath } from '../assets.js'
import { disk } from '../disk.js'
import { writeAtomically } from '../write/stage.js'
import type { Source } from './bundle.js'

export interface Index {
  /** Of each file and folder that was read for it. */
  stamps: Record<string, string>
  /** Of each path that was looked for, whether or not it was there. */
  looks: Record<string, string>
  /** The two parts of a snapshot. */
  names: string
  entries: Uint8Array
}

const HASH_LENGTH = 40
const hashOf = (content: string | Uint8Array): string => createHash('sha1').update(content).digest('hex')

/** A stamp changes with a file's content, and with the names in a folder. */
export function stampOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(path)
    return `${size} ${mtimeMs} ${ctimeMs}`
  } catch {
    return ''
  }
}

/** It leaves out the size and the times, or a log that grows or a busy folder above the project would count as a change. */
export const stampOfLook = (look: Look | undefined): string => (look ? `${look.kind} ${look.isLink} ${look.real}` : '')

const differs = (stamps: Record<string, string>, present: (path: string) => string): boolean =>
  Object.entries(stamps).some(([path, stamp]) => present(path) !== stamp)

/** Another build of ours may read the same source otherwise. */
const buildStamp = (): string => stampOf(builtPath('cli/main.cjs'))

/** The entries are ten times as large as the names, and a lookup needs those of a few gems only. */
function pathOf({ folder, names, without }: Source, part: 'names' | 'entries'): string {
  const { XDG_CACHE_HOME = '' } = process.env
  const home = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache')
  const key = hashOf(JSON.stringify([folder, without])).slice(0, 16)
  return join(home, 'rdoc-markup', `${names.at(-1)?.slice(0, 100)}-${key}.${part}`)
}

/** A file starts with the hash of the rest. */
function readChecked(path: string): { hash: string; content: Buffer } | undefined {
  try {
    const bytes = readFileSync(path)
    const [hash, content] = [bytes.toString('latin1', 0, HASH_LENGTH), bytes.subarray(HASH_LENGTH)]
    return hashOf(content) === hash ? { hash, content } : undefined
  } catch {
    return undefined
  }
}

/** The names of a source, unless it has changed since they were kept, and the way to the entries that belong to them. */
export function readCached(source: Source): { names: string; entries(): Uint8Array | undefined } | undefined {
  const text = readChecked(pathOf(source, 'names'))?.content.toString()
  if (text === undefined) return undefined
  const [head = '', names = ''] = text.split('\n')
  const { build, stamps, looks, entriesHash } = JSON.parse(head)
  if (build !== buildStamp() || differs(stamps, stampOf) || differs(looks, (path) => stampOfLook(disk.look(path))))
    return undefined
  const entries = (): Uint8Array | undefined => {
    const file = readChecked(pathOf(source, 'entries'))
    return file?.hash === entriesHash ? file?.content : undefined
  }
  return { names, entries }
}

export function writeCached(source: Source, { stamps, looks, names, entries }: Index): void {
  const head = JSON.stringify({ build: buildStamp(), stamps, looks, entriesHash: hashOf(entries) })
  const parts = [['entries', entries] as const, ['names', Buffer.from(`${head}\n${names}`)] as const]
  try {
    for (const [part, content] of parts)
      writeAtomically(pathOf(source, part), Buffer.concat([Buffer.from(hashOf(content)), content]))
  } catch {
    // The index serves this run all the same.
  }
}
