// Changes users' own files. All changes are worked out first, and each file is at every moment wholly old or wholly new.
import {
  accessSync,
  constants,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs'
import { basename, dirname, join, parse, resolve } from 'node:path'
import { type Limits, resolveLimits } from '@rdoc-markup/markup'
import { type Decoded, type DecodeOptions, encodeLike } from '@rdoc-markup/markup/encoding'
import { decodeFile } from './decode.js'
import { mostBytesFor, readBytes, reasonOf } from './files.js'
import { stage, TEMPORARY_FILE } from './write.js'

/** A file as it was read. */
export interface OpenedFile {
  text: string
  decoded: Decoded
  /** As messages name it. */
  name: string
  path: string
  bytes: Uint8Array
}

export interface FileChange {
  file: OpenedFile
  bytes: Uint8Array
  /** A new name in the same folder, if the file is renamed. */
  newPath?: string | undefined
}

export interface OpenOptions extends DecodeOptions {
  /** The folder that the name starts at, by default the working folder. */
  root?: string | undefined
  limits?: Partial<Limits> | undefined
}

export function openFile(name: string, { root = '.', limits, ...options }: OpenOptions = {}): OpenedFile {
  const path = resolve(root, name)
  const bytes = readBytes(path, mostBytesFor(resolveLimits(limits).inputLength), name)
  const decoded = decodeFile(bytes, name, options)
  return { name, path, bytes, decoded, text: decoded.text }
}

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined

/** Whether a plain file with exactly these bytes is at `path`. */
export function holds(path: string, bytes: Uint8Array): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false })
  return stats?.isFile() === true && stats.size === bytes.length && readFileSync(path).equals(bytes)
}

/**
 * The change that gives a file this text, in its own encoding. It throws if other bytes would change too, or if the
 * new name is taken. A file there that is the result already is from an interrupted run, and is no obstacle.
 */
export function planChange(file: OpenedFile, text: string, newPath?: string): FileChange {
  const { decoded } = file
  if (!decoded.isLossless)
    throw new Error(
      `${file.name} is left as it is, because it cannot be written back as ${decoded.encoding} without loss`,
    )
  const bytes = encodeLike(decoded, text)
  if (newPath !== undefined && exists(newPath) && !holds(newPath, bytes))
    throw new Error(`${file.name} cannot be renamed, because ${basename(newPath)} exists already`)
  return { file, bytes, newPath }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** A link may spell the ending of a name in several ways, or leave it out. */
const mentions = ({ text }: OpenedFile, other: OpenedFile): boolean => text.includes(parse(other.path).name)

/** Carries out one list of changes. */
class Writer {
  /** The new files that did not exist before. */
  readonly created: string[] = []
  readonly #sweptFolders = new Set<string>()

  /** Puts a renamed file's new content beside the old. */
  create({ file, bytes }: FileChange, newPath: string): void {
    const real = this.#prepare(file)
    if (holds(newPath, bytes)) return
    stage(newPath, bytes, { like: statSync(real), isDurable: true }, (temporary) => {
      try {
        // Unlike a rename, a link fails if the name is taken.
        linkSync(temporary, newPath)
      } catch {
        if (exists(newPath)) throw new Error(`${basename(newPath)} exists already`)
        // Some file systems have no hard links.
        renameSync(temporary, newPath)
      }
    })
    this.created.push(newPath)
  }

  finish({ file, bytes, newPath }: FileChange): void {
    const real = this.#prepare(file)
    if (newPath !== undefined) rmSync(file.path)
    else {
      stage(real, bytes, { like: statSync(real), isDurable: true }, (temporary) => {
        // Waiting for the disk takes long enough for an editor to save the file.
        this.#prepare(file)
        renameSync(temporary, real)
      })
    }
  }

  /** Gives the file's real path, once it is sure that it may be replaced. */
  #prepare({ path, bytes }: OpenedFile): string {
    const real = realpathSync.native(path)
    if (!holds(real, bytes)) throw new Error('it has changed since it was read')
    accessSync(real, constants.W_OK)
    this.#sweep(dirname(real))
    return real
  }

  /** Removes the temporary files that a killed run has left. */
  #sweep(folder: string): void {
    if (this.#sweptFolders.has(folder)) return
    this.#sweptFolders.add(folder)
    for (const name of readdirSync(folder)) {
      const pid = TEMPORARY_FILE.exec(name)?.[1]
      if (pid !== undefined && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true })
    }
  }
}

/**
 * Makes the changes in order, and gives those that were made. One that fails is reported, and the rest go on.
 *
 * Renamed files are first all written under their new names, and if one of them fails nothing is changed, since other
 * changes point at those names. An old name goes when its turn comes, so a second run can finish an interrupted one.
 * The run stops before an old name goes that a file which could not be changed still has in it.
 */
export function applyChanges(changes: readonly FileChange[], onError: (error: Error) => void): FileChange[] {
  const writer = new Writer()
  const succeeds = ({ file }: FileChange, step: () => void): boolean => {
    try {
      step()
      return true
    } catch (error) {
      onError(new Error(`Cannot write ${file.name}: ${reasonOf(error)}`))
      return false
    }
  }
  for (const change of changes) {
    const { newPath } = change
    if (newPath === undefined || succeeds(change, () => writer.create(change, newPath))) continue
    for (const path of writer.created) rmSync(path, { force: true })
    return []
  }
  const made: FileChange[] = []
  const failed: FileChange[] = []
  for (const change of changes) {
    if (change.newPath !== undefined && failed.some(({ file }) => mentions(file, change.file))) break
    if (succeeds(change, () => writer.finish(change))) made.push(change)
    else failed.push(change)
  }
  return made
}
