import { Checker } from '@rdoc-markup/check'
import { disk } from '@rdoc-markup/node'
import { LOCKFILES } from '@rdoc-markup/node/bundle'
import { FolderWatcher } from '@rdoc-markup/node/folder-watcher'
import { nodeHost, nodePrism } from '@rdoc-markup/node/host'
import {
  type Extensions,
  loadModel,
  type Model,
  mayReadWhole,
  modelOf,
  type ProjectFile,
  refreshed,
  Workspace,
  withFiles,
} from '@rdoc-markup/project'
import { type Host, isInside, nameOf } from '@rdoc-markup/project/disk'
import { Library, type Shelf } from '@rdoc-markup/store/lookup'
import { Outside } from './outside.js'

export interface SessionOptions {
  extensions: Extensions | undefined
  /** Something on disk has changed that the open files may depend on. */
  onChange(): void
  /** Told of settings or documentation that cannot be read. */
  onError(error: unknown): void
}

/** A file as the editor has it. */
type Unsaved = Pick<ProjectFile, 'text' | 'kind'>

/** One project while it is being edited. Paths are absolute. Without a root, it holds texts that are no files yet. */
export class Session {
  readonly root: string | undefined
  readonly #options: SessionOptions
  readonly #texts = new Map<string, Unsaved>()
  /** The open files as they were last parsed. */
  readonly #files = new Map<string, ProjectFile>()
  readonly #watcher = new FolderWatcher((paths, moved) => this.takeIn(paths, moved))
  /** The project as it is on disk, and then with the open files in it. */
  #saved: Model
  #edited: { model: Model; checker: Checker } | undefined
  /** The saved files that include others. */
  #includers: ProjectFile[] = []
  #outside: Outside | undefined
  #isReadingSaved = false
  #isRootGone = false

  constructor(root: string | undefined, options: SessionOptions) {
    this.root = root
    this.#options = options
    this.#saved = modelOf(Workspace.loose({ extensions: options.extensions }, nodePrism), [])
    this.#read([], root === undefined ? [] : [root])
  }

  get isEmpty(): boolean {
    return this.#texts.size === 0
  }

  get model(): Model {
    return this.#current().model
  }

  get checker(): Checker {
    return this.#current().checker
  }

  get outside(): Outside {
    const { workspace } = this.#saved
    const isOwn = (folder: string): boolean =>
      this.#saved.files.all.some(({ path }) => isInside(folder, workspace.absolute(path)))
    this.#outside ??= new Outside(this.root ?? nodeHost().workingFolder, isOwn, this.#options.onError)
    return this.#outside
  }

  /** The project's own names first, and then those of its gems and of Ruby. */
  library(): Library {
    const own: Shelf = { store: this.model.project, names: [''], folder: this.root }
    return new Library([own, ...this.outside.shelves])
  }

  /** Without a text, the file is closed. */
  set(path: string, text: Unsaved | undefined): void {
    if (text === undefined) this.#texts.delete(path)
    else this.#texts.set(path, text)
    this.#files.delete(path)
    this.#edited = undefined
    // No watcher tells of a root that has come back.
    if (this.#isRootGone && this.root !== undefined && disk.look(this.root)) this.takeIn([this.root])
  }

  fileAt(path: string): ProjectFile {
    this.#current()
    return this.#files.get(path) as ProjectFile
  }

  /** These files or folders have changed on disk. */
  takeIn(paths: readonly string[], moved = paths): void {
    if (paths.some((path) => LOCKFILES.includes(nameOf(path)))) {
      this.#outside?.close()
      this.#outside = undefined
    }
    if (this.#read(paths, moved)) this.#options.onChange()
  }

  close(): void {
    this.#watcher.close()
    this.#outside?.close()
  }

  /** Says whether anything is new. While the settings are broken, the project stays as it was. */
  #read(changed: readonly string[], trees: readonly string[]): boolean {
    const { root } = this
    if (root === undefined) return false
    const wasRootGone = this.#isRootGone
    this.#isRootGone = !disk.look(root)
    this.#isReadingSaved = true
    try {
      if (this.#isRootGone) this.#watcher.close()
      this.#watcher.add(root)
      const files = { ...disk, read: this.#bytesOf.bind(this) }
      const host: Host = { ...nodeHost(), files, workingFolder: root }
      const options = { root, extensions: this.#options.extensions }
      const whole = new Workspace(host, ['.'], options)
      const workspace = !this.#isRootGone && mayReadWhole(whole) ? whole : new Workspace(host, [], options)
      const isFresh = this.#saved.workspace.isLoose || wasRootGone || this.#isRootGone
      const saved = isFresh ? loadModel(workspace) : refreshed(this.#saved, workspace, changed)
      // A link may lead to any file, so even one that is no part of the project can end a warning.
      this.#saved = saved
      this.#includers = saved.files.all.filter((file) => saved.comments.includesOf(file).length > 0)
      this.#files.clear()
      this.#edited = undefined
      this.#watcher.follow(saved, workspace, workspace === whole ? trees : [])
      return true
    } catch (error) {
      this.#options.onError(error)
      return false
    } finally {
      this.#isReadingSaved = false
    }
  }

  /** An `:include:` gets the editor's text of an open file. The saved project never does, because it outlives that text. */
  #bytesOf(path: string, mostBytes: number): Uint8Array {
    const text = this.#isReadingSaved ? undefined : this.#texts.get(path)?.text
    if (text === undefined) return disk.read(path, mostBytes)
    // A byte-order mark overrules the encoding that the settings or a `coding:` comment name.
    return Buffer.from(text.replace(/^\ufeff?/, '\ufeff')).subarray(0, mostBytes)
  }

  #current(): { model: Model; checker: Checker } {
    if (this.#edited) return this.#edited
    const saved = this.#saved
    const open = Array.from(this.#texts, ([path, text]) => {
      const known = this.#files.get(path)
      // What a file includes may have been edited.
      const file = known && saved.comments.includesOf(known).length === 0 ? known : this.#parse(path, text)
      this.#files.set(path, file)
      return file
    })
    const paths = new Set(open.map(({ path }) => path))
    // An include that fails on disk may succeed with the editor's text.
    const reread = this.#includers
      .filter((file) => saved.comments.includesOf(file).some(({ path }) => path === undefined || paths.has(path)))
      .map((file) => saved.workspace.changed(file, file.text))
    const model = withFiles(saved, [...reread, ...open])
    this.#edited = { model, checker: new Checker(model) }
    return this.#edited
  }

  /** A file that the project leaves out, such as a test, counts while it is open. */
  #parse(absolute: string, { text, kind }: Unsaved): ProjectFile {
    const { workspace, files } = this.#saved
    const path = workspace.isLoose ? absolute : workspace.pathOf(absolute)
    const { reach = 'named', obstacle } = files.at(path) ?? {}
    return workspace.withText(path, text, { kind, obstacle, reach: reach === 'signatures' ? 'named' : reach })
  }
}
