// Changes users' own files. All changes are worked out first, and each file is at every moment wholly old or wholly new.
import { accessSync, constants, linkSync, lstatSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs'
import { basename, dirname, parse } from 'node:path'
import { type FileChange, holds } from '@rdoc-markup/project'
import { disk, reasonOf } from '../disk.js'
import { replaceFile, type Staging, Sweeper, stage, writeTemporary } from './stage.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Runs one step of a change, reports if it fails, and says whether it has worked. */
type Attempt = (change: FileChange, step: () => void) => boolean

/** A link may spell the ending of a name in several ways, or leave it out. */
const mentions = ({ file }: FileChange, other: FileChange): boolean => file.text.includes(parse(other.path).name)

function expectUnchanged(real: string, { before }: FileChange): void {
  const isAsRead = before ? holds(disk, real, before) : !lstatSync(real, { throwIfNoEntry: false })
  if (!isAsRead) throw new Error('it has changed since it was read')
}

/** A new file takes the usual mode, and any other keeps its own. */
const stagingFor = (real: string): Staging => ({ like: statSync(real, { throwIfNoEntry: false }), isDurable: true })

/** Carries out one list of changes. */
class Writer {
  /** The new files that did not exist before. */
  readonly created: string[] = []
  readonly #sweeper = new Sweeper()

  /** Puts a renamed file's new content beside the old. */
  create(change: FileChange, newPath: string): void {
    const real = this.#prepare(change)
    expectUnchanged(real, change)
    if (holds(disk, newPath, change.after)) return
    stage(newPath, change.after, stagingFor(real), (temporary) => {
      try {
        // Unlike a rename, a link fails if the name is taken.
        linkSync(temporary, newPath)
      } catch {
        if (lstatSync(newPath, { throwIfNoEntry: false })) throw new Error(`${basename(newPath)} exists already`)
        // Some file systems have no hard links.
        renameSync(temporary, newPath)
      }
    })
    this.created.push(newPath)
  }

  /** The old content is looked at as late as can be, since waiting for the disk leaves time for an editor to save it. */
  finish(change: FileChange): void {
    const real = this.#prepare(change)
    if (change.newPath !== undefined) {
      expectUnchanged(real, change)
      rmSync(change.path)
      return
    }
    stage(real, change.after, stagingFor(real), (temporary) => {
      expectUnchanged(real, change)
      renameSync(temporary, real)
    })
  }

  /** Writes every new text beside its file before the first is put in place, and puts the old ones back if one fails. */
  finishTogether(changes: readonly FileChange[], succeeds: Attempt): boolean {
    const staged: { change: FileChange; real: string; temporary: string }[] = []
    const stageOne = (change: FileChange): void => {
      const real = this.#prepare(change)
      staged.push({
        change,
        real,
        temporary: writeTemporary(real, change.after, stagingFor(real)),
      })
    }
    const isReady =
      changes.every((change) => succeeds(change, () => stageOne(change))) &&
      staged.every(({ change, real }) => succeeds(change, () => expectUnchanged(real, change)))
    // A listener keeps Ctrl-C from ending the process in the middle.
    const wait = (): void => {}
    for (const signal of SIGNALS) process.on(signal, wait)
    const failed = isReady
      ? staged.findIndex(({ change, real, temporary }) => !succeeds(change, () => renameSync(temporary, real)))
      : 0
    for (const { change, real } of staged.slice(0, Math.max(0, failed)))
      succeeds(change, () => (change.before ? replaceFile(real, change.before, statSync(real)) : rmSync(real)))
    for (const signal of SIGNALS) process.off(signal, wait)
    for (const { temporary } of staged) rmSync(temporary, { force: true })
    return failed < 0
  }

  /** Gives the file's real path, once it is sure that it may be written. */
  #prepare({ path, before }: FileChange): string {
    const real = before ? realpathSync.native(path) : path
    if (before) accessSync(real, constants.W_OK)
    this.#sweeper.sweep(dirname(real))
    return real
  }
}

/**
 * Makes the changes in order, and gives those that were made. One that fails is reported, and the rest go on.
 *
 * Renamed files are first all written under their new names, and if one of them fails nothing is changed, since other
 * changes point at those names. An old name goes when its turn comes, so a second run can finish an interrupted one.
 * The run stops before an old name goes that a file which could not be changed still has in it.
 * With `isWhole`, either all files that keep their names are changed, or nothing is.
 */
export function applyChanges(
  changes: readonly FileChange[],
  onError: (error: Error) => void,
  isWhole = false,
): FileChange[] {
  const writer = new Writer()
  const succeeds: Attempt = ({ file }, step) => {
    try {
      step()
      return true
    } catch (error) {
      onError(new Error(`Cannot write ${file.shown}: ${reasonOf(error)}`))
      return false
    }
  }
  const isCreated = changes.every((change) => {
    const { newPath } = change
    return newPath === undefined || succeeds(change, () => writer.create(change, newPath))
  })
  const made = isWhole ? changes.filter(({ newPath }) => newPath === undefined) : []
  if (!isCreated || (isWhole && !writer.finishTogether(made, succeeds))) {
    for (const path of writer.created) rmSync(path, { force: true })
    return []
  }
  const failed: FileChange[] = []
  for (const change of isWhole ? changes.filter(({ newPath }) => newPath !== undefined) : changes) {
    if (change.newPath !== undefined && failed.some((other) => mentions(other, change))) break
    if (succeeds(change, () => writer.finish(change))) made.push(change)
    else failed.push(change)
  }
  return made
}
