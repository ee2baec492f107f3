import type { ProjectWarning } from '../settings/options.js'
import type { Entry } from '../texts/types.js'
import { foldCase, isPlainPath } from './addresses.js'

/** Windows keeps these names for devices, with any ending, and allows these characters in none. */
const NOT_ON_WINDOWS = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d)(?:[./]|$)|[<>:"|?*]/i

/** Hands out the paths in an output folder. Names come from untrusted source, and each path must be a file of its own. */
export class FileNames {
  /** The names that get no file, or a doubtful one. */
  readonly problems: ProjectWarning[] = []
  readonly #holders = new Map<string, Entry | undefined>()
  readonly #byFoldedCase = new Map<string, string>()

  /** Takes a path for a file that shows no entry, or one that has another file too. It says whether that was free. */
  reserve(path: string, entry?: Entry): boolean {
    if (!isPlainPath(path) || this.#byFoldedCase.has(foldCase(path))) return false
    this.#byFoldedCase.set(foldCase(path), path)
    this.#holders.set(path, entry)
    return true
  }

  /** Says whether an entry can have this path, and notes why not. */
  claim(path: string, entry: Entry): boolean {
    const { name, file } = entry
    const clash = (message: string, fix = 'Rename one of them'): void =>
      void this.problems.push({ file, code: 'name-clash', message, fix })
    if (!isPlainPath(path)) {
      const message = `${name} has no page, because no file can be called that`
      this.problems.push({ file, code: 'skipped-page', message })
      return false
    }
    if (this.#holders.has(path)) {
      const other = this.#holders.get(path)
      const holder = other?.kind === 'page' ? other.file : (other?.name ?? 'the list of contents')
      if (other !== entry) clash(`${name} has no page, because ${path} is taken by ${holder}`)
      return false
    }
    const twin = this.#byFoldedCase.get(foldCase(path))
    if (twin !== undefined)
      clash(`${path} and ${twin} differ only in case, so one replaces the other on macOS and Windows`)
    if (NOT_ON_WINDOWS.test(path)) clash(`Windows allows no file called ${path}`, 'Rename it, or exclude its file')
    this.#byFoldedCase.set(foldCase(path), path)
    this.#holders.set(path, entry)
    return true
  }
}
