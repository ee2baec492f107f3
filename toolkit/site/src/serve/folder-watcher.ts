import { type FSWatcher, readdirSync, watch } from 'node:fs'
import { basename, join, sep } from 'node:path'

/** One save is often several events, such as a write to a temporary file and a rename. */
const SETTLING_TIME = 15

/** Each changed path, and whether it may have been made, moved or deleted and not only written to. */
export type Changes = Map<string, boolean>

const isSkipped = (name: string): boolean => name.startsWith('.') || name === 'node_modules'

/** Watches folders one by one, because on Linux Node's own `recursive` watches every file, `node_modules` included. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #onChanges: (changes: Changes) => void
  #changes: Changes = new Map()

  constructor(onChanges: (changes: Changes) => void) {
    this.#onChanges = onChanges
  }

  /** Watches a folder and those in it, also the ones that are made later. */
  addTree(folder: string): void {
    try {
      const inner = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory())
      this.add(folder)
      for (const { name } of inner) if (!isSkipped(name)) this.addTree(join(folder, name))
    } catch (error) {
      // A file, or a folder that is gone or closed to us, has nothing to follow.
      if (!['ENOTDIR', 'ENOENT', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error
    }
  }

  add(folder: string): void {
    if (this.#watchers.has(folder)) return
    const watcher = watch(folder, { persistent: false }, (event, name) => {
      if (name !== null) this.#note(join(folder, name), event === 'rename')
    })
    this.#watchers.set(
      folder,
      watcher.on('error', () => this.#forget(folder)),
    )
  }

  /** A watch stays with a folder that has been moved or deleted, so its path needs a new one. */
  renew(path: string): void {
    if (this.#watchers.has(path)) this.#forget(path)
    if (!isSkipped(basename(path))) this.addTree(path)
  }

  #forget(gone: string): void {
    for (const [folder, watcher] of this.#watchers) {
      if (folder !== gone && !folder.startsWith(gone + sep)) continue
      watcher.close()
      this.#watchers.delete(folder)
    }
  }

  #note(path: string, isRenamed: boolean): void {
    if (this.#changes.size === 0) {
      setTimeout(() => {
        this.#onChanges(this.#changes)
        this.#changes = new Map()
      }, SETTLING_TIME)
    }
    this.#changes.set(path, isRenamed || this.#changes.get(path) === true)
  }
}
