import { createHash } from 'node:crypto'
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { MarkupError } from '@rdoc-markup/markup'
import { readSiteManifest, reasonOf, SITE_MANIFEST, siteManifestText, writeAtomically } from '@rdoc-markup/node'
import { foldCase, isPlainPath } from '../addresses.js'
import { imageTypeOf } from '../images.js'

/** The content of each file, by its path in the site. */
export type SiteFiles = Map<string, Uint8Array>

/** The hash of each file that a site has written, by its path. */
type Hashes = Map<string, string>

/** RDoc leaves this file in the folder of its own site, whose pages ours may replace. */
const RDOC_MARK = 'created.rid'

const hashOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex').slice(0, 16)

/** An output folder. It follows no symbolic link inside it, so nothing outside is ever written or removed. */
class Folder {
  readonly #root: string
  readonly #isReal = new Map([['.', true]])

  constructor(root: string) {
    this.#root = root
  }

  /** A file's content, `'absent'`, or `'blocked'` if a link, a folder or another file is in the way. */
  read(path: string): Buffer | 'absent' | 'blocked' {
    if (!this.#isRealFolder(posix.dirname(path))) return 'blocked'
    const file = join(this.#root, path)
    const stats = lstatSync(file, { throwIfNoEntry: false })
    if (!stats) return 'absent'
    return stats.isFile() ? readFileSync(file) : 'blocked'
  }

  /** The old file is removed first, because it may be a hard link to another. */
  write(path: string, content: Uint8Array): void {
    const file = join(this.#root, path)
    mkdirSync(join(file, '..'), { recursive: true })
    if (existsSync(file)) rmSync(file)
    writeFileSync(file, content, { flag: 'wx' })
  }

  /** Also removes the folders that it leaves empty. */
  remove(path: string): void {
    rmSync(join(this.#root, path))
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
      if (readdirSync(join(this.#root, folder)).length > 0) return
      rmdirSync(join(this.#root, folder))
    }
  }

  /** A folder that is not there yet will be made as a real one. */
  #isRealFolder(folder: string): boolean {
    const isReal =
      this.#isReal.get(folder) ??
      (this.#isRealFolder(posix.dirname(folder)) &&
        (lstatSync(join(this.#root, folder), { throwIfNoEntry: false })?.isDirectory() ?? true))
    this.#isReal.set(folder, isReal)
    return isReal
  }
}

function refusal(path: string, reason: string): MarkupError {
  return new MarkupError('unwritable-site', `Cannot write ${path}: ${reason}`)
}

const IN_THE_WAY = 'a symbolic link, a folder or a file is in its way'

/** Looks at every file before any is written, so that a refusal leaves the folder as it was. */
function survey(root: string, folder: Folder, files: SiteFiles, earlier: Hashes): { ours: Hashes; same: Set<string> } {
  const replacesRdoc = existsSync(join(root, RDOC_MARK))
  // Where case does not count, the page of a class that was renamed from `Url` to `URL` is still ours.
  const earlierInAnyCase = new Map(Array.from(earlier, ([path, hash]) => [foldCase(path), hash]))
  const ours: Hashes = new Map()
  const same = new Set<string>()
  for (const [path, content] of files) {
    const present = folder.read(path)
    if (present === 'blocked') throw refusal(join(root, path), IN_THE_WAY)
    const isForeign =
      present !== 'absent' && !earlier.has(path) && earlierInAnyCase.get(foldCase(path)) !== hashOf(present)
    if (present !== 'absent' && present.equals(content)) same.add(path)
    else if (isForeign && !replacesRdoc)
      throw refusal(join(root, path), 'it is not from an earlier site. Move it away, or choose another folder')
    // An image that was here before us may be the project's own, and must never count as stale.
    if (!(isForeign && same.has(path) && imageTypeOf(path))) ours.set(path, hashOf(content))
  }
  return { ours, same }
}

function update(root: string, files: SiteFiles): string[] {
  const folder = new Folder(root)
  if (folder.read(SITE_MANIFEST) === 'blocked') throw refusal(join(root, SITE_MANIFEST), IN_THE_WAY)
  const earlier = new Map([...readSiteManifest(root)].filter(([path]) => isPlainPath(path)))
  const { ours, same } = survey(root, folder, files, earlier)
  const removed: string[] = []
  for (const [path, hash] of earlier) {
    const present = files.has(path) ? 'absent' : folder.read(path)
    if (typeof present === 'string' || hashOf(present) !== hash) continue
    folder.remove(path)
    removed.push(path)
  }
  // The list comes before the files, so that the next run knows them even if this one is cut short.
  writeAtomically(join(root, SITE_MANIFEST), siteManifestText(ours))
  for (const [path, content] of files) if (!same.has(path) || !existsSync(join(root, path))) folder.write(path, content)
  return removed
}

/** Makes a folder hold these files, and gives the stale ones that it removed. One that was edited since is kept. */
export function updateFolder(root: string, files: SiteFiles): string[] {
  try {
    return update(root, files)
  } catch (error) {
    if (error instanceof MarkupError) throw error
    throw refusal((error as NodeJS.ErrnoException).path ?? root, reasonOf(error))
  }
}
