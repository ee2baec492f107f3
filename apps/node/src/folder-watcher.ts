import { type FSWatcher, watch } from 'node:fs'
import type { Model, Workspace } from '@rdoc-markup/project'
import { isInside, join, parentOf } from '@rdoc-markup/project/disk'

/** One save is often several events, such as a write to a temporary file and a rename. */
const SETTLING_TIME = 15

/** Is given the changed paths, and those among them that may have been made, moved or deleted and not only written to. */
type Listener = (paths: string[], moved: string[]) => void

/** Watches folders one by one, because on Linux Node's own `recursive` watches every file, `node_modules` included. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #listener: Listener
  readonly #changed = new Set<string>()
  readonly #moved = new Set<string>()

  constructor(listener: Listener) {
    this.#listener = listener
  }

  add(folder: string): void {
    if (this.#watchers.has(folder)) return
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        if (name !== null) this.#note(join(folder, name), event === 'rename')
      })
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#forget(folder)),
      )
    } catch (error) {
      // A folder that is gone or closed to us has nothing to follow.
      if (!['ENOTDIR', 'ENOENT', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error
    }
  }

  /** Watches these folders with all below them, and the folder of everything that the project is read from. */
  follow({ files, comments }: Model, workspace: Workspace, trees: readonly string[]): void {
    const { checkout } = workspace
    const included = files.all.flatMap((file) => comments.includesOf(file).flatMap(({ path }) => path ?? []))
    const read = [...files.all.map(({ path }) => path), ...included].map((path) => parentOf(workspace.absolute(path)))
    const tops = trees
      .flatMap((path) => checkout.entryAt(path) ?? [])
      .filter(({ standing }) => standing === 'own' || standing === 'borrowed')
    const below = tops.flatMap((top) => [top, ...checkout.walk(top.absolute)]).filter(({ kind }) => kind === 'folder')
    for (const folder of new Set([workspace.root, ...read, ...below.map(({ absolute }) => absolute)])) this.add(folder)
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close()
    this.#watchers.clear()
  }

  #forget(gone: string): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!isInside(gone, folder)) continue
      watcher.close()
      this.#watchers.delete(folder)
    }
  }

  #note(path: string, isMoved: boolean): void {
    if (this.#changed.size === 0) setTimeout(() => this.#report(), SETTLING_TIME)
    this.#changed.add(path)
    if (isMoved) this.#moved.add(path)
  }

  #report(): void {
    const [paths, moved] = [[...this.#changed], [...this.#moved]]
    this.#changed.clear()
    this.#moved.clear()
    // A watch stays with a folder that has been moved or deleted, so its path needs a new one.
    for (const path of moved) if (this.#watchers.has(path)) this.#forget(path)
    this.#listener(paths, moved)
  }
}
