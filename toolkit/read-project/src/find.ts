import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, join, relative, resolve, sep } from 'node:path'
import { MarkupError, wrongArgument } from '@rdoc-markup/markup'
import { isFolder, isInside, isPageName, realPath, reasonOf, SiteOutputs } from '@rdoc-markup/node'
import { languageOfPath } from '@rdoc-markup/source'
import { DOCUMENT_FILE, listedPaths } from './document-file.js'
import { type ReadProjectOptions, type Settings, settingsOf } from './options.js'

const SKIPPED_FOLDERS = new Set(['test', 'spec', 'node_modules'])
const BACKUP = /(?:~|\.(?:orig|rej|bak|gem))$/
/** RDoc leaves this file in a folder that it has written. */
const OUTPUT_MARK = 'created.rid'

function isDocumentation(name: string): boolean {
  return languageOfPath(name) !== undefined || isPageName(name)
}

interface Found {
  path: string
  real: string
  isFolder: boolean
}

/** Gathers files from the named paths. It meets each real file and folder once, so symbolic links cannot loop. */
class Finder {
  readonly #settings: Settings
  /** The root, and the folders that were named outright. */
  readonly #allowed: string[]
  /** Each file's path from the root, by its real path. */
  readonly #files = new Map<string, string>()
  readonly #walked = new Set<string>()
  readonly #siteOutputs = new SiteOutputs()
  /** Links wait until all else is found, so that a file goes by its own name and not by a link's. */
  readonly #detours: Found[] = []

  constructor(settings: Settings, named: string[]) {
    this.#settings = settings
    this.#allowed = [settings.root, ...named.filter(isFolder)].flatMap((folder) => realPath(folder) ?? [])
  }

  /** Sorted, as RDoc reads them. */
  files(): string[] {
    for (const found of this.#detours) this.#take(found)
    return [...this.#files.values()].sort()
  }

  addNamed(path: string): void {
    const real = realPath(path)
    if (real === undefined)
      throw new MarkupError('unreadable-file', `Cannot read ${this.#fromRoot(path)}: no such file or folder`)
    this.#take({ path, real, isFolder: isFolder(real) })
  }

  addFound(path: string): void {
    this.#meet(path, undefined, false)
  }

  #fromRoot(path: string): string {
    return relative(this.#settings.root, path).replaceAll(sep, '/')
  }

  #warn(path: string, message: string): void {
    this.#settings.onWarning?.({ file: this.#fromRoot(path), code: 'skipped-file', message })
  }

  #isAllowed(real: string): boolean {
    return this.#allowed.some((folder) => isInside(folder, real))
  }

  /** The entry, if it is a file or folder to read. */
  #wanted(path: string, isListed: boolean): Found | undefined {
    const name = basename(path)
    const isExcluded = this.#settings.exclude.some((pattern) => this.#fromRoot(path).search(pattern) >= 0)
    const real = isExcluded || BACKUP.test(name) ? undefined : realPath(path)
    const stats = real === undefined ? undefined : statSync(real, { throwIfNoEntry: false })
    if (!real || !stats) return undefined
    const isWanted = stats.isDirectory()
      ? !SKIPPED_FOLDERS.has(name) && !existsSync(join(real, OUTPUT_MARK))
      : stats.isFile() && (isListed || isDocumentation(name)) && !this.#siteOutputs.has(real)
    return isWanted ? { path, real, isFolder: stats.isDirectory() } : undefined
  }

  /** `direct` is the real path that it has if no link and no `..` leads to it. */
  #meet(path: string, direct: string | undefined, isListed: boolean): void {
    const found = this.#wanted(path, isListed)
    if (!found) return
    if (found.real === direct) this.#take(found)
    else if (this.#isAllowed(found.real)) this.#detours.push(found)
    else this.#warn(path, 'It leads outside the project, and is not read')
  }

  #take({ path, real, isFolder }: Found): void {
    if (isFolder) this.#walk(path, real)
    else if (!this.#files.has(real)) this.#files.set(real, this.#fromRoot(path))
  }

  #walk(folder: string, real: string): void {
    if (this.#walked.has(real)) return
    this.#walked.add(real)
    const listing = realPath(join(folder, DOCUMENT_FILE))
    const isListed = listing !== undefined && this.#isAllowed(listing) && statSync(listing).isFile()
    try {
      const paths = isListed
        ? listedPaths(folder, (inner) => this.#listUnlinked(inner, folder, real))
        : contentsOf(folder)
      for (const path of paths)
        this.#meet(path, path.startsWith(folder + sep) ? real + path.slice(folder.length) : undefined, isListed)
    } catch (error) {
      this.#warn(isListed ? join(folder, DOCUMENT_FILE) : folder, `It cannot be read: ${reasonOf(error)}`)
    }
  }

  /** For a glob, which follows no link to a folder. */
  #listUnlinked(folder: string, start: string, realStart: string): string[] {
    const real = realPath(folder)
    return real === join(realStart, relative(start, folder)) && this.#isAllowed(real) && isFolder(real)
      ? contentsOf(folder)
      : []
  }
}

function contentsOf(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name))
}

/** The files of a project. Their paths start at the root, and have `/` between folders. */
export interface FoundFiles {
  /** Absolute. */
  root: string
  files: string[]
  /** The files in `sig` that are not among `files`, which only lend their types. */
  signatureFiles: string[]
  settings: Settings
}

/** Finds files as RDoc does, with `.document` and `.rdoc_options`. */
export async function findProjectFiles(
  paths: readonly string[] = ['.'],
  options: ReadProjectOptions = {},
): Promise<FoundFiles> {
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== 'string'))
    throw wrongArgument('paths', 'an array of files and folders', paths)
  const settings = await settingsOf(options)
  const { root } = settings
  const named = paths.map((path) => resolve(root, path))
  const finder = new Finder(settings, named)
  for (const path of named) finder.addNamed(path)
  const files = finder.files()
  const signatureFinder = new Finder({ ...settings, onWarning: undefined }, [])
  signatureFinder.addFound(join(root, 'sig'))
  const taken = new Set(files)
  const signatureFiles = signatureFinder.files().filter((path) => languageOfPath(path) === 'rbs' && !taken.has(path))
  return { root, files, signatureFiles, settings }
}
