// All that the project layer needs from the machine that it runs on.
import { type Limits, MarkupError, resolveLimits } from '@rdoc-markup/markup'
import type { Detector } from '@rdoc-markup/markup/encoding'
import type { Prism } from '@rdoc-markup/prism'
import type { Threads } from './sharing.js'

/** What stands at a path, once symbolic links are followed. */
export interface Look {
  kind: 'file' | 'folder' | 'other'
  /** In bytes. */
  size: number
  /** The path without any symbolic link in it. */
  real: string
  /** The last name of the path is itself a symbolic link. */
  isLink: boolean
}

/** The disk, or something in its place. Paths are absolute, and have `/` between folders. */
export interface Files {
  /** The first `mostBytes` bytes of a file, or all if it is shorter. An error's message says why not, in a few words. */
  read(path: string, mostBytes: number): Uint8Array
  /** The names in a folder, in any order. It throws as `read` does. */
  list(folder: string): string[]
  /** Nothing if the path leads nowhere. */
  look(path: string): Look | undefined
}

/** The heavy parts are functions, so that a host can load them when they are first needed. */
export interface Host {
  files: Files
  workingFolder: string
  detect: Detector
  yaml(): typeof import('yaml')
  prism(): Prism
  /** What git ignores in the checkout whose top is this folder, as paths from there. Nothing if git cannot say. */
  ignoredByGit?(top: string): ReadonlySet<string> | undefined
  /** Without them, one thread does everything. */
  threads?: Threads
}

/** No encoding takes more than four bytes for a character. */
export const mostBytesFor = (limits?: Partial<Limits>): number => 4 * resolveLimits(limits).inputLength + 4

/** All of a file, which messages call `name`. A huge file or an endless device is a quick error. */
export function readWhole(files: Pick<Files, 'read'>, path: string, mostBytes: number, name = path): Uint8Array {
  let bytes: Uint8Array
  try {
    bytes = files.read(path, mostBytes + 1)
  } catch (error) {
    throw new MarkupError('unreadable-file', `Cannot read ${name}: ${(error as Error).message}`)
  }
  if (bytes.length <= mostBytes) return bytes
  throw new MarkupError('input-too-large', `${name} is larger than ${mostBytes} bytes (limits.inputLength)`)
}

/** The start of a file as UTF-8. It is empty if the path is no file that can be read. */
export function startOf(files: Files, path: string, mostBytes: number): string {
  try {
    return files.look(path)?.kind === 'file' ? new TextDecoder().decode(files.read(path, mostBytes)) : ''
  } catch {
    return ''
  }
}

/** The names in a folder. One that cannot be read has none. */
export function namesIn(files: Files, folder: string): string[] {
  try {
    return files.list(folder)
  } catch {
    return []
  }
}
