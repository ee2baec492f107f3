import { fileURLToPath } from 'node:url'
import { disk, portable } from '@rdoc-markup/node'
import { nodeHost } from '@rdoc-markup/node/host'
import { Checkout, findRoot, type ProjectFile } from '@rdoc-markup/project'
import { isInside, isLanguage, isPage, join, kindOf, parentOf, upwardsFrom } from '@rdoc-markup/project/files'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { Session, type SessionEvents } from './session.js'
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
  folders: string[] = []
  readonly #events: SessionEvents
  readonly #byRoot = new Map<string | undefined, Session>()
  readonly #open = new Map<string, { session: Session; path: string; document: TextDocument }>()

  constructor(events: SessionEvents) {
    this.#events = events
  }

  get all(): Session[] {
    return [...this.#byRoot.values()]
  }

  /** The URIs of the open files that we know how to read. */
  get uris(): string[] {
    return [...this.#open.keys()]
  }

  update(document: TextDocument): void {
    const known = this.#open.get(document.uri) ?? this.#place(document)
    if (!known) return
    this.#open.set(document.uri, { ...known, document })
    known.session.set(known.path, { text: document.getText(), kind: kindIn(document, known.path) })
  }

  /** A project in one of the editor's folders is kept, because its next file will soon be opened. */
  close(uri: string): void {
    const { session, path = '' } = this.#open.get(uri) ?? {}
    this.#open.delete(uri)
    session?.set(path, undefined)
    if (!session?.isEmpty || this.folders.some((folder) => session.root && isInside(session.root, folder))) return
    session.close()
    this.#byRoot.delete(session.root)
  }

  viewOf(uri: string): View | undefined {
    const open = this.#open.get(uri)
    if (!open) return undefined
    const { session, path, document } = open
    return { session, project: session.project, file: session.fileAt(path), document }
  }

  #place(document: TextDocument): { session: Session; path: string } | undefined {
    const named = pathOfUri(document.uri)
    const path = named ?? `${encodeURIComponent(document.uri)}.${ENDINGS.get(document.languageId)}`
    const kind = kindIn(document, path)
    if (!isLanguage(kind) && !isPage(kind)) return undefined
    const root = named === undefined ? undefined : this.#rootOf(named)
    const session = this.#byRoot.get(root) ?? new Session(root, this.#events)
    this.#byRoot.set(root, session)
    return { session, path }
  }

  /** What git ignores, such as a vendored gem, is a project of its own. */
  #rootOf(path: string): string {
    const home = [...upwardsFrom(parentOf(path))].find((folder) => disk.look(folder)) ?? parentOf(path)
    const [folder = home] = this.folders.filter((each) => isInside(each, path)).sort((a, b) => b.length - a.length)
    const root = findRoot(disk, folder, [home])
    const checkout = new Checkout(nodeHost(), root, [])
    const ignored = [...upwardsFrom(home)].filter((each) => checkout.entryAt(each)?.standing === 'ignored')
    return ignored.length === 0 ? root : (ignored.find((each) => disk.look(join(each, 'lib'))) ?? home)
  }
}
