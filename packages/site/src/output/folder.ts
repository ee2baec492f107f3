import { createHash } from 'node:crypto'
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { MarkupError } from '@rdoc-markup/markup'
import { readSiteManifest, reasonOf, SITE_MANIFEST, siteManifestText, writeAtomically } from '@rdoc-markup/node'
import { isPlainPath } from '../addresses.js'

/** The content of each file, by its path in the site. */
export type SiteFiles = Map<string, Uint8Array>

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

function update(root: string, files: SiteFiles): string[] {
  const folder = new Folder(root)
  const inTheWay = 'a symbolic link, a folder or a file is in its way'
  if (folder.read(SITE_MANIFEST) === 'blocked') throw refusal(join(root, SITE_MANIFEST), inTheWay)
  const earlier = new Map([...readSiteManifest(root)].filter(([path]) => isPlainPath(path)))
  const replacesRdoc = existsSync(join(root, RDOC_MARK))
  const ours = new Map<string, string>()
  const changed: SiteFiles = new Map()
  // Every file is looked at before any is written, so that a refusal leaves the folder as it was.
  for (const [path, content] of files) {
    const present = folder.read(path)
    if (present === 'blocked') throw refusal(join(root, path), inTheWay)
    const isSame = present !== 'absent' && present.equals(content)
    const isForeign = present !== 'absent' && !earlier.has(path)
    if (isForeign && !isSame && !replacesRdoc)
      throw refusal(join(root, path), 'it is not from an earlier site. Move it away, or choose another folder')
    // A file that was there before us, such as an image of the project's own, must never count as stale.
    if (!(isForeign && isSame)) ours.set(path, hashOf(content))
    if (!isSame) changed.set(path, content)
  }
  const stale = [...earlier].flatMap(([path, hash]) => {
    const present = files.has(path) ? 'absent' : folder.read(path)
    return typeof present !== 'string' && hashOf(present) === hash ? [path] : []
  })
  for (const path of stale) folder.remove(path)
  // The list comes before the files, so that the next run knows them even if this one is cut short.
  writeAtomically(join(root, SITE_MANIFEST), siteManifestText(ours))
  for (const [path, content] of changed) folder.write(path, content)
  return stale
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
