// Which files belong to a project, and which of them may be written.
import { MarkupError, type Warning } from '@rdoc-markup/markup'
import { decodeBytes } from '@rdoc-markup/markup/encoding'
import { readWhole, startOf } from '../disk/host.js'
import { type FileKind, holdsSecrets, isLanguage, isPage, isRewritable, kindOf } from '../disk/kinds.js'
import { isInside, join, nameOf } from '../disk/paths.js'
import type { Settings } from '../settings/settings.js'
import { YARD_OPTIONS_FILE } from '../settings/yard-options.js'
import type { Checkout, DiskEntry } from './checkout.js'
import { DOCUMENT_FILE, globsIn, type ListFolder, pathsOfGlob } from './document-file.js'
import type { Found } from './project-file.js'

/** Folders of tests are read only if somebody names them. */
export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(['test', 'spec'])
/** What YARD reads if it is given no globs. */
const USUAL_SOURCES = ['{lib,app}/**/*.rb', 'ext/**/*.{c,cc,cpp,cxx,rb}']
const BACKUP = /(?:~|\.(?:orig|rej|bak|gem))$/
/** A binary file has a zero byte this early. */
const SAMPLE_BYTES = 1024
const MOST_DOCUMENT_BYTES = 1 << 20

/** Git could not undo a change to such a file. */
export const NOT_KEPT = 'git does not keep it in this repository'

function obstacleOf(
  { absolute, real, isLink, standing }: DiskEntry,
  kind: FileKind,
  isNamed: boolean,
): string | undefined {
  if (!isRewritable(absolute, kind, isNamed)) return 'it is not known to be a page or source code'
  if (isLink && kindOf(real) !== kindOf(absolute)) return 'it is a link to a file of another kind'
  if (standing === 'own' || (standing === 'ignored' && isNamed)) return undefined
  return NOT_KEPT
}

/** Gathers files as RDoc does. It meets each real file and folder once, so symbolic links cannot loop. */
export class Finder {
  readonly #settings: Settings
  readonly #checkout: Checkout
  readonly #warn: (absolute: string, warning: Warning) => void
  /** The real paths of the root, and of the folders that were named outright. */
  readonly #allowed: string[]
  /** By their real paths. */
  readonly #files = new Map<string, Found>()
  readonly #walked = new Set<string>()
  /** Links wait until all else is found, so that a file goes by its own name and not by a link's. */
  readonly #detours: (() => void)[] = []
  #isUnlisted: (kind: FileKind) => boolean = () => false

  constructor(settings: Settings, checkout: Checkout, warn: (absolute: string, warning: Warning) => void) {
    this.#settings = settings
    this.#checkout = checkout
    this.#warn = warn
    this.#allowed = [settings.realRoot]
  }

  /** The files at and below these absolute paths, sorted as RDoc reads them. */
  find(paths: readonly string[]): Found[] {
    const entries = paths.map((path) => {
      const entry = this.#checkout.entryAt(path)
      if (entry) return entry
      throw new MarkupError('unreadable-file', `Cannot read ${this.#settings.shown(path)}: no such file or folder`)
    })
    const folders = entries.filter(({ kind }) => kind === 'folder')
    for (const { real } of folders) this.#allowed.push(real)
    for (const entry of entries) if (entry.kind !== 'folder') this.#add(entry, this.#kindOf(entry), 'named')
    for (const folder of folders) this.#walk(folder, folder.absolute)
    for (const detour of this.#detours) detour()
    return [...this.#files.values()].sort((first, second) => (first.path < second.path ? -1 : 1))
  }

  #kindOf({ absolute }: DiskEntry): FileKind {
    return kindOf(absolute, (length) => startOf(this.#settings.host.files, absolute, length))
  }

  #isAllowed(real: string): boolean {
    return this.#allowed.some((folder) => isInside(folder, real))
  }

  #skip(absolute: string, message: string): void {
    this.#warn(absolute, { code: 'skipped-file', message })
  }

  #add(entry: DiskEntry, kind: FileKind, reach: 'named' | 'found'): void {
    if (this.#files.has(entry.real)) return
    const path = this.#settings.pathOf(entry.absolute)
    const isInDoubt = kind !== 'page' && this.#settings.forFile(path).isFormatUnknown
    const obstacle = isInDoubt
      ? 'its settings name no markup that is known'
      : obstacleOf(entry, kind, reach === 'named')
    this.#files.set(entry.real, { path, kind, reach, obstacle, size: entry.size })
  }

  /** The kind of a file that is to be read. A folder may hold anything, so there only a name without an ending is a script. */
  #wantedKind(entry: DiskEntry, isListed: boolean): FileKind | undefined {
    const kind = isListed || !nameOf(entry.absolute).includes('.') ? this.#kindOf(entry) : kindOf(entry.absolute)
    // A `CNAME` or a `robots.txt` that is copied to the site is no page of it.
    const isStatic = (path: string): boolean => isInside(this.#settings.absolute(path), entry.absolute)
    if (kind === 'plain' && !isListed && this.#settings.project.staticPaths?.some(isStatic)) return undefined
    if (isLanguage(kind) || isPage(kind)) return kind
    if (!isListed || kind === 'data') return undefined
    return startOf(this.#settings.host.files, entry.absolute, SAMPLE_BYTES).includes('\0') ? undefined : kind
  }

  /** `start` is the named folder that the search began in. */
  #walk(folder: DiskEntry, start: string): void {
    if (this.#walked.has(folder.real)) return
    this.#walked.add(folder.real)
    const listing = this.#checkout.entryAt(join(folder.absolute, DOCUMENT_FILE))
    const isListed = listing?.kind === 'file' && this.#isAllowed(listing.real)
    try {
      const entries = isListed ? this.#listedIn(folder, listing) : this.#checkout.entriesIn(folder.absolute)
      if (!isListed && folder.absolute === this.#settings.root) this.#meetYards(folder)
      for (const entry of entries) this.#meet(entry, folder, isListed, start)
    } catch (error) {
      this.#skip(isListed ? listing.absolute : folder.absolute, `It cannot be read: ${(error as Error).message}`)
    }
  }

  /** The globs of `.yardopts` take the place of the search for source code, and its pages that of the search for pages. */
  #meetYards(root: DiskEntry): void {
    const { yard, project } = this.#settings
    if (!yard) return
    const { sources, pages } = yard
    const file = join(root.absolute, YARD_OPTIONS_FILE)
    const listed = (globs: string[]): DiskEntry[] => globs.flatMap((glob) => this.#expectMatches([glob], root, file))
    const usual = sources.length > 0 ? [] : this.#matchesOf(USUAL_SOURCES, root, file)
    const implied = pages.length > 0 ? ['README*', ...(project.mainPage ? [project.mainPage] : [])] : []
    for (const entry of listed(sources)) this.#meet(entry, root, true, root.absolute)
    for (const entry of usual) if (entry.standing !== 'ignored') this.#meet(entry, root, true, root.absolute)
    for (const entry of [...listed(pages), ...this.#matchesOf(implied, root, file)])
      this.#meet(entry, root, 'page', root.absolute)
    this.#isUnlisted = (kind) => (isLanguage(kind) ? sources.length + usual.length : pages.length) > 0
  }

  #meet(entry: DiskEntry, folder: DiskEntry, listing: boolean | 'page', start: string): void {
    const isListed = listing !== false
    const { absolute, real, standing } = entry
    // The search is in an ignored folder only because a `.document` lists that.
    const isIgnored = standing === 'ignored' && !isListed && folder.standing !== 'ignored'
    if (
      isIgnored ||
      standing === 'output' ||
      BACKUP.test(absolute) ||
      this.#settings.excludes(absolute, start, listing === 'page')
    )
      return
    if (holdsSecrets(this.#settings.pathOf(real))) return
    const kind = entry.kind === 'file' ? this.#wantedKind(entry, isListed) : undefined
    if (!kind && (entry.kind !== 'folder' || SKIPPED_FOLDERS.has(nameOf(absolute)))) return
    if (kind && !isListed && start === this.#settings.root && this.#isUnlisted(kind)) return
    const take = (): void => (kind ? this.#add(entry, kind, 'found') : this.#walk(entry, start))
    if (isDirectlyIn(folder, entry)) take()
    else if (!this.#isAllowed(real)) this.#skip(absolute, 'It leads outside the project, and is not read')
    else this.#detours.push(take)
  }

  #listedIn(folder: DiskEntry, { absolute }: DiskEntry): DiskEntry[] {
    const { files, detect } = this.#settings.host
    const { text } = decodeBytes(readWhole(files, absolute, MOST_DOCUMENT_BYTES, 'it'), 'it', { detect })
    // It is usual for one of its names to be a file that only a build makes, so the globs count together.
    return this.#expectMatches([...globsIn(text)], folder, absolute)
  }

  #expectMatches(globs: readonly string[], folder: DiskEntry, absolute: string): DiskEntry[] {
    const entries = this.#matchesOf(globs, folder, absolute)
    if (entries.length === 0 && globs.length > 0)
      this.#warn(absolute, {
        code: 'unmatched-glob',
        message: `No file matches ${globs.join(' ')}`,
        fix: 'Correct it, or remove it',
      })
    return entries
  }

  /** The globs are in the file at `absolute`. One bad glob loses only itself. */
  #matchesOf(globs: readonly string[], folder: DiskEntry, absolute: string): DiskEntry[] {
    // A wildcard follows no link to a folder, and `**` stays out of what is ignored.
    const list: ListFolder = (path) => {
      const inner = this.#checkout.entryAt(path)
      if (inner?.kind !== 'folder' || !this.#isAllowed(inner.real)) return []
      if (isInside(folder.absolute, path) && !isDirectlyIn(folder, inner)) return []
      return this.#checkout.entriesIn(path).map((entry) => ({
        absolute: entry.absolute,
        isOpen: entry.kind === 'folder' && (entry.standing !== 'ignored' || inner.standing === 'ignored'),
      }))
    }
    return globs.flatMap((glob) => {
      try {
        return pathsOfGlob(glob, folder.absolute, list).flatMap((path) => this.#checkout.entryAt(path) ?? [])
      } catch (error) {
        this.#skip(absolute, `${glob} is ignored, because ${(error as Error).message}`)
        return []
      }
    })
  }
}

/** Whether no link and no `..` lies on the way from a folder to an entry. */
function isDirectlyIn(folder: DiskEntry, { absolute, real }: DiskEntry): boolean {
  return isInside(folder.absolute, absolute) && real === folder.real + absolute.slice(folder.absolute.length)
}
