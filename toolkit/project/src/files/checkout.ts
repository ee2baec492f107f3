// Tells the project's own files from what git, Bundler and generators have left around them. Paths are absolute.
import ignore, { type Ignore } from 'ignore'
import { type Files, type Look, startOf } from './host.js'
import { isInside, join, nameOf, parentOf, relative } from './paths.js'
import { isRepository } from './root.js'
import { isRdocOutput, readSiteList } from './site-list.js'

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
  /** Each `.gitignore` from here upwards, with its folder. */
  ignores: [folder: string, patterns: Ignore][]
  siteLists: [folder: string, paths: ReadonlyMap<string, string>][]
  /** Here an ignored file is generated code, such as a parser, which belongs in the documentation. */
  isInCode: boolean
}

const NO_RULES: Rules = { standing: 'own', ignores: [], siteLists: [], isInCode: false }
const CODE_FOLDERS = new Set(['lib', 'ext', 'sig'])
const FOREIGN_FOLDER = /\/(?:\.git|\.hg|\.svn|\.bundle|node_modules|vendor\/bundle)$/
const MOST_IGNORE_BYTES = 1 << 20

/** Matching takes a path's depth to the power of the `**` in a pattern. Past three, the middle ones merge, which ignores more. */
function withFewGlobstars(pattern: string): string {
  const parts = pattern.split('**')
  return parts.length <= 4 ? pattern : [parts[0], parts[1], parts.at(-1)].join('**')
}

export class Checkout {
  readonly #files: Files
  /** These two hold each path as it is spelled, and as it really is. */
  readonly #root: ReadonlySet<string>
  readonly #named: ReadonlySet<string>
  readonly #rules = new Map<string, Rules>()

  /** Whoever names a folder, or works in it, has asked for what it holds, whatever the folders around it say. */
  constructor(files: Files, root: string, named: readonly string[]) {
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
    if (siteLists.some(([folder, paths]) => paths.has(relative(folder, path)))) return 'output'
    if (isFolder && isRdocOutput(this.#files, path)) return 'output'
    for (const [folder, patterns] of ignores) {
      const { ignored, unignored } = patterns.test(relative(folder, path) + (isFolder ? '/' : ''))
      if (ignored) return isInCode || (isFolder && CODE_FOLDERS.has(nameOf(path))) ? 'borrowed' : 'ignored'
      if (unignored) break
    }
    return standing
  }

  #rulesIn(folder: string): Rules {
    let rules = this.#rules.get(folder)
    if (!rules) {
      rules = this.#withOwnFiles(folder, this.#inheritedBy(folder))
      this.#rules.set(folder, rules)
    }
    return rules
  }

  #inheritedBy(folder: string): Rules {
    if (parentOf(folder) === folder) return NO_RULES
    const outer = this.#rulesIn(parentOf(folder))
    const standing = this.#standingOf(folder, true)
    if (isRepository(this.#files, folder)) {
      const isAskedFor = [...this.#named].some((path) => isInside(folder, path))
      return { ...NO_RULES, standing: isAskedFor ? 'own' : standing === 'own' ? 'borrowed' : standing }
    }
    if (this.#root.has(folder)) return standing === 'own' ? { ...outer, isInCode: false } : NO_RULES
    if (this.#named.has(folder) && (standing === 'ignored' || standing === 'output')) return NO_RULES
    return { ...outer, standing, isInCode: outer.isInCode || CODE_FOLDERS.has(nameOf(folder)) }
  }

  #withOwnFiles(folder: string, rules: Rules): Rules {
    const text = ['.git/info/exclude', '.gitignore']
      .map((name) => startOf(this.#files, join(folder, name), MOST_IGNORE_BYTES))
      .join('\n')
    const patterns =
      text.trim() &&
      ignore({ ignorecase: false, allowRelativePaths: true }).add(text.split(/\r?\n/).map(withFewGlobstars))
    const siteList = readSiteList(this.#files, folder)
    return {
      ...rules,
      ignores: patterns ? [[folder, patterns], ...rules.ignores] : rules.ignores,
      siteLists: siteList.size > 0 ? [[folder, siteList], ...rules.siteLists] : rules.siteLists,
    }
  }
}
