// Tells the project's own files from what git, Bundler and generators have left around them. Paths are absolute.
import type { Files, Host, Look } from '../disk/host.js'
import { isInside, join, nameOf, parentOf, relative } from '../disk/paths.js'
import { isRepository } from '../settings/root.js'
import { type Ignores, ignoresFrom } from './ignores.js'
import { isRdocOutput, readSiteList, SITE_LIST } from './site-list.js'

/**
 * - `own`: it may be read and written.
 * - `borrowed`: it is read and never written, because a generator made it or it is another repository's.
 * - `ignored`: it is read only if somebody names or lists it.
 * - `output`: RDoc or a site of ours wrote it, and it is read only if somebody names it.
 */
export type Standing = 'own' | 'borrowed' | 'ignored' | 'output'

export interface DiskEntry extends Look {
  absolute: string
  standing: Standing
}

interface WalkOptions {
  withHidden?: boolean
  /** Chooses what is walked in spite of being output. */
  inOutput?(entry: DiskEntry): boolean
  /** Told of a folder that cannot be read, which is then passed over. */
  onError?(folder: string, error: Error): void
}

/** What holds for everything in one folder. */
interface Rules {
  standing: Standing
  ignores: Ignores
  siteLists: [folder: string, paths: ReadonlyMap<string, string>][]
  /** Here an ignored file is generated code, such as a parser, which belongs in the documentation. */
  isInCode: boolean
}

const CODE_FOLDERS = new Set(['lib', 'ext', 'sig'])
const FOREIGN_FOLDER = /\/(?:\.git|\.hg|\.svn|\.bundle|node_modules|vendor\/bundle)$/

export class Checkout {
  readonly #host: Host
  readonly #files: Files
  /** These two hold each path as it is spelled, and as it really is. */
  readonly #root: ReadonlySet<string>
  readonly #named: ReadonlySet<string>
  readonly #rules = new Map<string, Rules>()

  /** Whoever names a folder, or works in it, has asked for what it holds, whatever the folders around it say. */
  constructor(host: Host, root: string, named: readonly string[]) {
    const { files } = host
    this.#host = host
    this.#files = files
    const spellingsOf = (path: string): string[] => [path, files.look(path)?.real ?? path]
    this.#root = new Set(spellingsOf(root))
    this.#named = new Set([root, ...named].flatMap(spellingsOf))
  }

  /** What is reached through a symbolic link, to itself or to a folder above it, stands no better than it really does. */
  entryAt(absolute: string): DiskEntry | undefined {
    const look = this.#files.look(absolute)
    if (!look) return undefined
    const standingAt = (path: string): Standing =>
      look.kind === 'folder' ? this.#rulesIn(path).standing : this.#standingOf(path, false)
    const standing = standingAt(absolute)
    const isWorse = standing === 'own' && look.real !== absolute && standingAt(look.real) !== 'own'
    return { ...look, absolute, standing: isWorse ? 'borrowed' : standing }
  }

  /** What a folder holds, in order. It throws if the folder cannot be read. */
  entriesIn(folder: string, withHidden = false): DiskEntry[] {
    const names = this.#files.list(folder).filter((name) => withHidden || !name.startsWith('.'))
    return names.sort().flatMap((name) => this.entryAt(join(folder, name)) ?? [])
  }

  /** All below a folder that is neither ignored nor output, parents first. Links to folders are not entered. */
  *walk(folder: string, options: WalkOptions = {}): Generator<DiskEntry> {
    let entries: DiskEntry[] = []
    try {
      entries = this.entriesIn(folder, options.withHidden)
    } catch (error) {
      options.onError?.(folder, error as Error)
    }
    for (const entry of entries) {
      const isWanted = entry.standing === 'output' ? options.inOutput?.(entry) : entry.standing !== 'ignored'
      if (!isWanted) continue
      yield entry
      if (entry.kind === 'folder' && !entry.isLink) yield* this.walk(entry.absolute, options)
    }
  }

  /** As the folders around a path see it. */
  #standingOf(path: string, isFolder: boolean): Standing {
    const { standing, ignores, siteLists, isInCode } = this.#rulesIn(parentOf(path))
    if (standing === 'ignored' || standing === 'output') return standing
    if (isFolder && FOREIGN_FOLDER.test(path)) return 'ignored'
    if (nameOf(path).startsWith(SITE_LIST) || siteLists.some(([folder, paths]) => paths.has(relative(folder, path))))
      return 'output'
    if (isFolder && isRdocOutput(this.#files, path)) return 'output'
    if (!ignores.has(path, isFolder)) return standing
    return isInCode || (isFolder && CODE_FOLDERS.has(nameOf(path))) ? 'borrowed' : 'ignored'
  }

  #rulesIn(folder: string): Rules {
    let rules = this.#rules.get(folder)
    if (!rules) {
      rules = this.#inheritedBy(folder)
      const siteList = readSiteList(this.#files, folder)
      if (siteList.size > 0) rules.siteLists = [[folder, siteList], ...rules.siteLists]
      this.#rules.set(folder, rules)
    }
    return rules
  }

  /** For a folder that nothing above it has a say in. */
  #afresh(folder: string, standing: Standing = 'own'): Rules {
    return { standing, ignores: ignoresFrom(this.#host, folder), siteLists: [], isInCode: false }
  }

  #inheritedBy(folder: string): Rules {
    if (parentOf(folder) === folder) return this.#afresh(folder)
    const isTop = isRepository(this.#files, folder)
    if (isTop && [...this.#named].some((path) => isInside(folder, path))) return this.#afresh(folder)
    const outer = this.#rulesIn(parentOf(folder))
    const standing = this.#standingOf(folder, true)
    if (isTop) return this.#afresh(folder, standing === 'own' ? 'borrowed' : standing)
    const isRoot = this.#root.has(folder)
    if (isRoot ? standing !== 'own' : this.#named.has(folder) && (standing === 'ignored' || standing === 'output'))
      return this.#afresh(folder)
    const isInCode = !isRoot && (outer.isInCode || CODE_FOLDERS.has(nameOf(folder)))
    return { standing, ignores: outer.ignores.inside(folder), siteLists: outer.siteLists, isInCode }
  }
}
