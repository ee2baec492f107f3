import { fileURLToPath } from 'node:url'
import { disk, portable } from '@rdoc-markup/node'
import { nodeHost } from '@rdoc-markup/node/host'
import { Checkout, findRoot, type ProjectFile } from '@rdoc-markup/project'
import { isInside, isLanguage, isPage, join, kindOf, parentOf, upwardsFrom } from '@rdoc-markup/project/disk'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { Session, type SessionOptions } from './session.js'
import type { View } from './view.js'

/** The endings of texts that have no name yet, by the editor's names for their languages. */
const ENDINGS = new Map(Object.entries({ ruby: 'rb', c: 'c', rbs: 'rbs', rdoc: 'rdoc', markdown: 'md' }))

export function pathOfUri(uri: string): string | undefined {
  try {
    return portable(fileURLToPath(uri))
  } catch {
    return undefined
  }
}

/** Only the editor knows that a `Rakefile` or a gemspec is Ruby. */
const kindIn = (document: TextDocument, path: string): ProjectFile['kind'] =>
  document.languageId === 'ruby' ? 'ruby' : kindOf(path, () => document.getText())

/** Gives each open file to the session of its project. */
export class Sessions {
  /** The folders that are open in the editor. Each is to its files what the working folder is to the command. */
  #folders: string[] = []
  readonly #options: SessionOptions
  readonly #byRoot = new Map<string | undefined, Session>()
  readonly #open = new Map<string, { session: Session; path: string; document: TextDocument }>()

  constructor(options: SessionOptions) {
    this.#options = options
  }

  get all(): Session[] {
    return [...this.#byRoot.values()]
  }

  /** The URIs of the open files that we know how to read. */
  get uris(): string[] {
    return [...this.#open.keys()]
  }

  /** An open file may now belong to another project. */
  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    const pathsOf = (uris: readonly string[]): string[] =>
      uris.flatMap((uri) => pathOfUri(uri)?.replace(/(?<=.)\/$/, '') ?? [])
    const gone = pathsOf(removed)
    this.#folders = [...this.#folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)]
    for (const { session, path, document } of [...this.#open.values()]) {
      session.set(path, undefined)
      this.#open.delete(document.uri)
      this.update(document)
    }
    this.#dropUnused()
  }

  update(document: TextDocument): void {
    const known = this.#open.get(document.uri) ?? this.#place(document)
    if (!known) return
    this.#open.set(document.uri, { ...known, document })
    known.session.set(known.path, { text: document.getText(), kind: kindIn(document, known.path) })
  }

  close(uri: string): void {
    const { session, path = '' } = this.#open.get(uri) ?? {}
    this.#open.delete(uri)
    session?.set(path, undefined)
    this.#dropUnused()
  }

  closeAll(): void {
    this.#folders = []
    for (const uri of this.uris) this.close(uri)
    this.#dropUnused()
  }

  viewOf(uri: string): View | undefined {
    const open = this.#open.get(uri)
    if (!open) return undefined
    const { session, path, document } = open
    return { session, ...session.model, file: session.fileAt(path), document }
  }

  /** A project that holds one of the editor's folders is kept, because its next file will soon be opened. */
  #dropUnused(): void {
    for (const [root, session] of this.#byRoot) {
      if (!session.isEmpty || this.#folders.some((folder) => root && isInside(root, folder))) continue
      session.close()
      this.#byRoot.delete(root)
    }
  }

  #place(document: TextDocument): { session: Session; path: string } | undefined {
    const named = pathOfUri(document.uri)
    const path = named ?? `${encodeURIComponent(document.uri)}.${ENDINGS.get(document.languageId)}`
    const kind = kindIn(document, path)
    if (!isLanguage(kind) && !isPage(kind)) return undefined
    const root = named === undefined ? undefined : this.#rootOf(named)
    const session = this.#byRoot.get(root) ?? new Session(root, this.#options)
    this.#byRoot.set(root, session)
    return { session, path }
  }

  /** What git ignores, such as a vendored gem, is a project of its own. */
  #rootOf(path: string): string {
    const isTop = (folder: string): boolean => this.#byRoot.has(folder) || this.#folders.includes(folder)
    const own = parentOf(path)
    const home = [...upwardsFrom(own)].find((folder) => isTop(folder) || disk.look(folder)) ?? own
    // A project that has been deleted keeps its files. The folder above it may hold anything.
    if (!disk.look(home)) return home
    const [folder] = this.#folders.filter((each) => isInside(each, path)).sort((a, b) => b.length - a.length)
    const root = folder === undefined ? findRoot(disk, own, [own]) : findRoot(disk, folder, [home])
    const checkout = new Checkout(nodeHost(), root, [])
    const ignored = [...upwardsFrom(home)].filter((each) => checkout.entryAt(each)?.standing === 'ignored')
    return ignored.length === 0 ? root : (ignored.find((each) => disk.look(join(each, 'lib'))) ?? home)
  }
}
