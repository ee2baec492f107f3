import { basename, dirname, relative, resolve, sep } from 'node:path'
import { isPageName, RDOC_OPTIONS_FILE } from '@rdoc-markup/node'
import type { Project } from '@rdoc-markup/project'
import { findProjectFiles, type ReadProjectOptions, readProject, refreshProject } from '@rdoc-markup/read-project'
import { type Changes, FolderWatcher } from './folder-watcher.js'

const SETTINGS_FILES = new Set([RDOC_OPTIONS_FILE, '.document'])
/** Each file that is read alone is merged with all the others. After a change of branch, one full read is quicker. */
const MOST_READ_ALONE = 20

export interface Listener {
  onProject(project: Project): void
  onError(error: unknown): void
}

/** Keeps a project as it is on disk. A save reads only the saved file again. */
export class FollowedProject {
  readonly #paths: string[]
  readonly #options: ReadProjectOptions
  readonly #listener: Listener
  readonly #watcher = new FolderWatcher((changes) => {
    this.#reading = this.#reading.then(() => this.#takeIn(changes)).catch((error) => this.#listener.onError(error))
  })
  #project: Project
  #reading: Promise<void> = Promise.resolve()

  constructor(project: Project, paths: string[], options: ReadProjectOptions, listener: Listener) {
    this.#project = project
    this.#paths = paths
    this.#options = { ...options, onProgress: undefined }
    this.#listener = listener
    const { root } = project
    for (const path of paths) this.#watcher.addTree(resolve(root, path))
    this.#watcher.addTree(resolve(root, 'sig'))
    this.#watcher.add(root)
    for (const { path } of project.files()) this.#watcher.add(dirname(resolve(root, path)))
  }

  async #takeIn(changes: Changes): Promise<void> {
    const { root } = this.#project
    const renamed = [...changes].flatMap(([path, isRenamed]) => (isRenamed ? [path] : []))
    for (const path of renamed) this.#watcher.renew(path)
    const paths = [...changes.keys()].map((path) => relative(root, path).replaceAll(sep, '/'))
    if (paths.some((path) => SETTINGS_FILES.has(basename(path)))) return this.#readAll()
    await this.#read([...paths.filter((path) => this.#project.file(path)), ...this.#includersOf(paths)])
    // The search for new files comes second, so that an editor's temporary files do not hold up the save.
    if (renamed.length > 0) await this.#findAddedAndRemoved()
  }

  /** It may name a file too many, which costs only the reading. A document may be included by way of another. */
  #includersOf(paths: string[]): string[] {
    const names = paths.map((path) => basename(path))
    const hasLooseDocument = paths.some((path) => isPageName(basename(path)) && !this.#project.file(path))
    const mayInclude = (text: string): boolean =>
      text.includes(':include:') && (hasLooseDocument || names.some((name) => text.includes(name)))
    return this.#project.files().flatMap(({ path, text }) => (mayInclude(text) ? [path] : []))
  }

  async #findAddedAndRemoved(): Promise<void> {
    const { files, signatureFiles } = await findProjectFiles(this.#paths, { ...this.#options, onWarning: undefined })
    const isNew = (path: string): boolean => !this.#project.file(path)
    const found = new Set(files)
    // A file that was deleted by itself has gone already, so these were in a folder that has been moved.
    const hasLostFiles = this.#project.files().some(({ path }) => !found.has(path))
    return hasLostFiles || signatureFiles.some(isNew) ? this.#readAll() : this.#read(files.filter(isNew))
  }

  async #read(changed: string[]): Promise<void> {
    const paths = new Set(changed)
    if (paths.size > MOST_READ_ALONE) return this.#readAll()
    for (const path of paths) this.#project = await refreshProject(this.#project, path, this.#options)
    if (paths.size > 0) this.#listener.onProject(this.#project)
  }

  async #readAll(): Promise<void> {
    this.#project = await readProject(this.#paths, this.#options)
    this.#listener.onProject(this.#project)
  }
}
