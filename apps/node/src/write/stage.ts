import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { namesIn } from '@rdoc-markup/project/disk'
import { disk, realPath, reasonOf } from '../disk.js'

/** The part of a file's stats that a new file takes over. Node's own type would make users' compilers need its types. */
interface Access {
  uid: number
  gid: number
  mode: number
}

/** The same for every way to a file, through symbolic and hard links too. Nothing if there is no such file. */
export function identityOf(path: string): string | undefined {
  const real = realPath(path)
  const stats = real === undefined ? undefined : statSync(real, { bigint: true })
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined
}

/** The name of a temporary file. Its group is the id of the process that writes it. */
const TEMPORARY_FILE = /^\..*\.rdoc-markup-(\d+)\.tmp$/s

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Removes the temporary files that killed runs have left. It looks into each folder once. */
export class Sweeper {
  readonly #swept = new Set<string>()

  sweep(folder: string): void {
    if (this.#swept.has(folder)) return
    this.#swept.add(folder)
    for (const name of namesIn(disk, folder)) {
      const pid = TEMPORARY_FILE.exec(name)?.[1]
      try {
        if (pid !== undefined && !isRunning(Number(pid))) rmSync(join(folder, name))
      } catch {
        // In a shared folder it may be another user's, and it is in nobody's way.
      }
    }
  }
}

/** Leaves room for the rest of a temporary name in the 255 bytes that file systems allow. */
const MOST_NAME_LENGTH = 60

function takeOverAccess(descriptor: number, { uid, gid, mode }: Access): void {
  try {
    fchownSync(descriptor, uid, gid)
  } catch {
    // Only root may give a file away. For others it becomes their own, as it does in any editor.
  }
  fchmodSync(descriptor, mode)
}

export interface Staging {
  /** The file whose mode and owner the new one gets. */
  like: Access | undefined
  /** Waits for the disk, so that not even a power cut leaves an empty file. */
  isDurable?: boolean
}

/** Writes a temporary file beside `path`, and gives its path. The caller moves or removes it. */
export function writeTemporary(path: string, content: string | Uint8Array, { like, isDurable }: Staging): string {
  const name = `.${basename(path).slice(0, MOST_NAME_LENGTH)}.rdoc-markup-${process.pid}.tmp`
  const temporary = join(dirname(path), name)
  const descriptor = openSync(temporary, 'wx', like?.mode)
  try {
    try {
      writeFileSync(descriptor, content)
      if (like) takeOverAccess(descriptor, like)
      if (isDurable) fsyncSync(descriptor)
    } finally {
      closeSync(descriptor)
    }
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
  return temporary
}

/** Gives such a file to `install`, and removes it unless that has moved it. */
export function stage(
  path: string,
  content: string | Uint8Array,
  staging: Staging,
  install: (temporary: string) => void,
): void {
  const temporary = writeTemporary(path, content, staging)
  try {
    install(temporary)
  } finally {
    rmSync(temporary, { force: true })
  }
}

/** Puts a new file in the place of `path`. A reader sees the old content or the new, and a hard link keeps the old. */
export function replaceFile(path: string, content: string | Uint8Array, like?: Access): void {
  stage(path, content, { like }, (temporary) => renameSync(temporary, path))
}

const outputSweeper = /* @__PURE__ */ new Sweeper()

/** The same for an output that the user has named, which may be a symbolic link or a device. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const real = realPath(path) ?? path
  try {
    const like = statSync(real, { throwIfNoEntry: false })
    // A device or a pipe must be written to, not replaced.
    if (like && !like.isFile()) {
      writeFileSync(real, content)
      return
    }
    mkdirSync(dirname(real), { recursive: true })
    outputSweeper.sweep(dirname(real))
    replaceFile(real, content, like)
  } catch (error) {
    throw new Error(`Cannot write ${path}: ${reasonOf(error)}`)
  }
}
