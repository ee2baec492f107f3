// Writes a site into a folder that may hold other people's files too.
import { createHash } from 'node:crypto'
import { lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join, posix, resolve } from 'node:path'
import { MarkupError } from '@rdoc-markup/markup'
import {
  foldCase,
  isPlainPath,
  isRdocOutput,
  listedIn,
  PENDING_LIST,
  SITE_LIST,
  siteListText,
} from '@rdoc-markup/project'
import type { SiteFiles } from '@rdoc-markup/site'
import { disk, portable, reasonOf } from '../disk.js'
import { replaceFile, Sweeper } from './stage.js'

/** The hash of each file that a site has written, by its path. */
type Hashes = Map<string, string>

const hashOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex').slice(0, 16)

/** Git may check a site out with CRLF, and that is no edit. */
function isAsWritten(present: Buffer, hash: string | undefined): boolean {
  if (hashOf(present) === hash) return true
  return (
    present.includes('\r\n') &&
    hashOf(Buffer.from(present.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash
  )
}

/** What the generators that RDoc runs leave in their pages: Darkfish, Aliki, Hanna and SDoc. */
const GENERATOR_MARK =
  /Generated (?:by|with)[\s\S]{0,200}?(?:RDoc|Darkfish|Hanna)|rdoc_rel_prefix|data-rel-prefix|(?:rdoc|darkfish|aliki|searchdoc)\.(?:css|js)/i

/** People keep pages of their own in RDoc's folder too. One that is nothing but bare tags has nothing to lose. */
function isByRdoc(path: string, present: Buffer): boolean {
  const html = present.toString('latin1')
  return path.endsWith('.html') && (GENERATOR_MARK.test(html) || html.replace(/<\/?\w+>/g, '').trim() === '')
}

/** An output folder. It follows no symbolic link inside it, so nothing outside is ever written or removed. */
class Folder {
  readonly root: string
  readonly #isReal = new Map([['.', true]])
  readonly #sweeper = new Sweeper()

  constructor(root: string) {
    this.root = root
  }

  /** A file's content, `'absent'`, or `'blocked'` if a link, a folder or another file is in the way. */
  read(path: string): Buffer | 'absent' | 'blocked' {
    if (!this.#isRealFolder(posix.dirname(path))) return 'blocked'
    const file = join(this.root, path)
    const stats = lstatSync(file, { throwIfNoEntry: false })
    if (!stats) return 'absent'
    return stats.isFile() ? readFileSync(file) : 'blocked'
  }

  write(path: string, content: string | Uint8Array): void {
    const file = join(this.root, path)
    mkdirSync(dirname(file), { recursive: true })
    replaceFile(file, content)
  }

  holds(path: string, hash: string): boolean {
    const present = this.read(path)
    return typeof present !== 'string' && isAsWritten(present, hash)
  }

  /** The lines of one of the lists, without those that lead out of the folder. */
  listed(list: string): [path: string, hash: string][] {
    if (this.read(list) === 'blocked') throw refusal(join(this.root, list), IN_THE_WAY)
    return listedIn(disk, portable(resolve(this.root, list))).filter(([path]) => isPlainPath(path))
  }

  remove(path: string): void {
    rmSync(join(this.root, path), { force: true })
  }

  /** Removes the temporary files of killed runs from the folder of this file. */
  sweepBeside(path: string): void {
    if (this.#isRealFolder(posix.dirname(path))) this.#sweeper.sweep(dirname(join(this.root, path)))
  }

  /** Removes those of a file's folders that are empty. A killed run may have made or removed only some of them. */
  pruneAbove(path: string): void {
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
      if (!this.#isRealFolder(folder)) return
      try {
        rmdirSync(join(this.root, folder))
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return
      }
    }
  }

  /** A folder that is not there yet will be made as a real one. */
  #isRealFolder(folder: string): boolean {
    const isReal =
      this.#isReal.get(folder) ??
      (this.#isRealFolder(posix.dirname(folder)) &&
        (lstatSync(join(this.root, folder), { throwIfNoEntry: false })?.isDirectory() ?? true))
    this.#isReal.set(folder, isReal)
    return isReal
  }
}

function refusal(path: string, reason: string): MarkupError {
  return new MarkupError('unwritable-site', `Cannot write ${path}: ${reason}`)
}

const IN_THE_WAY = 'a symbolic link, a folder or a file is in its way'

/** Looks at every file before any is written, so that a refusal leaves the folder as it was. */
function survey(
  folder: Folder,
  files: SiteFiles,
  copies: SiteFiles,
  earlier: Hashes,
): { ours: Hashes; same: Set<string> } {
  const takesOver = isRdocOutput(disk, portable(resolve(folder.root)))
  // Where case does not count, the page of a class that was renamed from `Url` to `URL` is still ours.
  const earlierInAnyCase = new Map(Array.from(earlier, ([path, hash]) => [foldCase(path), hash]))
  const ours: Hashes = new Map()
  const same = new Set<string>()
  for (const [path, content] of files) {
    const [present, hash] = [folder.read(path), hashOf(content)]
    if (present === 'blocked') throw refusal(join(folder.root, path), IN_THE_WAY)
    const isForeign =
      present !== 'absent' && !earlier.has(path) && !isAsWritten(present, earlierInAnyCase.get(foldCase(path)))
    if (present !== 'absent' && isAsWritten(present, hash)) same.add(path)
    else if (isForeign && !(takesOver && isByRdoc(path, present)))
      throw refusal(join(folder.root, path), 'it is not from an earlier site. Move it away, or choose another folder')
    // A file that was here before its copy may be the project's own, and must never count as stale.
    if (!(isForeign && copies.has(path))) ours.set(path, hash)
  }
  return { ours, same }
}

/**
 * A run may be cut short at any step. So the pending list names each file before it is written, and the list itself
 * changes last. A pending file counts as ours only if it has that content, since anyone may have made it otherwise.
 */
function update(folder: Folder, pages: SiteFiles, copies: SiteFiles): string[] {
  const files = new Map([...pages, ...copies])
  const [listed, pending] = [folder.listed(SITE_LIST), folder.listed(PENDING_LIST)]
  const unlisted = new Map(pending.filter(([path, hash]) => folder.holds(path, hash)))
  const earlier = new Map([...listed, ...unlisted])
  const { ours, same } = survey(folder, files, copies, earlier)

  const known = [...new Map([...listed, ...pending]).keys()]
  for (const path of [SITE_LIST, ...known, ...files.keys()]) folder.sweepBeside(path)
  const removed = [...earlier].flatMap(([path, hash]) => (!files.has(path) && folder.holds(path, hash) ? path : []))
  for (const path of removed) folder.remove(path)
  for (const path of known) if (!files.has(path)) folder.pruneAbove(path)

  // Where case does not count, removing a stale `Url.html` has also removed `URL.html`.
  const due = [...files].filter(([path]) => !same.has(path) || !disk.look(join(folder.root, path)))
  const coming = new Map(due.map(([path, content]) => [path, hashOf(content)]))
  if (due.length > 0) folder.write(PENDING_LIST, siteListText(unlisted) + siteListText(coming))
  for (const [path, content] of due) folder.write(path, content)
  const list = Buffer.from(siteListText(ours))
  if (!folder.holds(SITE_LIST, hashOf(list))) folder.write(SITE_LIST, list)
  folder.remove(PENDING_LIST)
  return removed
}

/** Makes a folder hold these files, and gives the stale ones that it removed. One that was edited since is kept. */
export function updateFolder(root: string, pages: SiteFiles, copies: SiteFiles): string[] {
  try {
    return update(new Folder(root), pages, copies)
  } catch (error) {
    if (error instanceof MarkupError) throw error
    throw refusal((error as NodeJS.ErrnoException).path ?? root, reasonOf(error))
  }
}
