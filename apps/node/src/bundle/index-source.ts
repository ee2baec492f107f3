// Reads a folder's documentation into an index. This is the only part of a lookup that loads the project layer.
import { type Extensions, loadModel, type Project, Workspace } from '@rdoc-markup/project'
import { type Files, kindOf, type Look, nameOf, namesIn, parentOf } from '@rdoc-markup/project/disk'
import { snapshotOf } from '@rdoc-markup/store/lookup'
import { disk } from '../disk.js'
import { nodeHost } from '../host.js'
import type { Source } from './bundle.js'
import { type Index, stampOf, stampOfLook } from './index-cache.js'

const CODE_FOLDERS = ['lib', 'ext', 'app']

/** The disk, noting all that is asked of it. Each stamp is taken before the reading, so a change in between counts. */
class NotingDisk implements Files {
  readonly stamps: Index['stamps'] = {}
  readonly #looks = new Map<string, Look | undefined>()
  readonly #listings = new Map<string, Set<string>>()

  read(path: string, mostBytes: number): Uint8Array {
    this.stamps[path] ??= stampOf(path)
    return disk.read(path, mostBytes)
  }

  list(folder: string): string[] {
    this.stamps[folder] ??= stampOf(folder)
    const names = disk.list(folder)
    this.#listings.set(folder, new Set(names))
    return names
  }

  look(path: string): Look | undefined {
    const look = disk.look(path)
    if (!this.#looks.has(path)) this.#looks.set(path, look)
    return look
  }

  /** Every lookup repeats these, so those are left out that the stamp of a listed folder answers for. */
  looks(): Index['looks'] {
    const isInListing = (path: string, look: Look | undefined): boolean =>
      !look?.isLink && this.#listings.get(parentOf(path))?.has(nameOf(path)) === (look !== undefined)
    const needed = [...this.#looks].filter(([path, look]) => !isInListing(path, look))
    return Object.fromEntries(needed.map(([path, look]) => [path, stampOfLook(look)]))
  }
}

export function projectIn({ folder, without }: Source, files: Files, extensions?: Extensions): Project {
  const isWanted = (name: string): boolean =>
    (CODE_FOLDERS.includes(name) || kindOf(name) === 'page') && files.look(`${folder}/${name}`) !== undefined
  const paths = without ? ['.'] : namesIn(files, folder).filter(isWanted)
  const exclude = without?.map((path) => new RegExp(`^${path.replace(/[^\w/-]/g, '\\$&')}(?:/|$)`))
  return loadModel(new Workspace({ ...nodeHost(), files }, paths, { root: folder, exclude, extensions })).project
}

export function indexOf(source: Source): Index {
  const files = new NotingDisk()
  const { names, entries } = snapshotOf(projectIn(source, files))
  return { stamps: files.stamps, looks: files.looks(), names, entries: Buffer.from(entries) }
}
