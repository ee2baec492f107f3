// The one place where options and `.rdoc_options` meet. Every mode asks here, for one file or for many.
import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import type { FileReader, Format, Warning, WarningHandler } from '@rdoc-markup/markup'
import type { ProjectSettings, ProjectWarning } from '../types.js'
import type { Host } from './host.js'
import { includeReader } from './include-reader.js'
import { holdsSecrets } from './kinds.js'
import type { ReadProjectOptions } from './options.js'
import { isInside, join, parentOf, relative, upwardsFrom } from './paths.js'
import { RDOC_OPTIONS_FILE, type RdocOptions, readRdocOptions } from './rdoc-options.js'
import { findRoot } from './root.js'

/** How one file is read. */
export interface FileSettings extends Pick<ReadProjectOptions, 'format' | 'encoding' | 'tabWidth'> {
  /** Absolute. */
  includePath: string[]
}

const defined = <Values extends object>(values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values

/** Where a project is, and what its settings are. A `path` starts at the root, unless it is said to be absolute. */
export class Settings {
  readonly host: Host
  readonly options: ReadProjectOptions
  /** Absolute, as are the next three. */
  readonly root: string
  readonly realRoot: string
  /** Where the caller's paths start. */
  readonly base: string
  readonly named: readonly string[]
  /** Its `mainPage` and `pageDir` start at the root, however they were given. */
  readonly project: ProjectSettings
  /** What is wrong with the settings, and with the files that could not be read. */
  readonly problems: ProjectWarning[] = []
  readonly #exclude: RegExp[]
  readonly #stored = new Map<string, RdocOptions | undefined>()

  constructor(host: Host, paths: readonly string[], options: ReadProjectOptions) {
    this.host = host
    this.options = options
    this.base = join(host.workingFolder, options.root ?? '.')
    this.named = paths.map((path) => join(this.base, path))
    this.root = options.root === undefined ? findRoot(host.files, this.base, this.named) : this.base
    this.realRoot = host.files.look(this.root)?.real ?? this.root
    const stored = this.#storedIn(this.root) ?? {}
    const {
      root,
      exclude,
      includePath,
      encoding,
      directives,
      lenient,
      limits,
      markup,
      onWarning,
      onProgress,
      ...project
    } = {
      ...stored,
      ...defined(options),
    }
    this.#exclude = [...(options.exclude ?? []), ...(stored.exclude ?? [])].map((pattern) => new RegExp(pattern))
    const mainPage = options.mainPage === undefined ? project.mainPage : this.#placed(options.mainPage)
    const pageDir = options.pageDir === undefined ? project.pageDir : this.#placed(options.pageDir)
    this.project = defined({
      ...project,
      mainPage: mainPage && this.#fromRoot(mainPage),
      pageDir: pageDir && this.#fromRoot(pageDir),
    })
  }

  absolute(path: string): string {
    return join(this.root, path)
  }

  /** The path of an absolute one, which may be spelled from the real root. */
  pathOf(absolute: string): string {
    return relative(isInside(this.realRoot, absolute) ? this.realRoot : this.root, absolute)
  }

  /** A path, or an absolute one, as the caller would name it. */
  shown(path: string): string {
    return relative(this.base, this.absolute(path)) || '.'
  }

  report(path: string, warning: Warning): void {
    const problem = { ...warning, file: this.shown(path) }
    this.problems.push(problem)
    this.options.onWarning?.(problem)
  }

  /**
   * Whether `exclude` leaves out an absolute path in the folder `start`. RDoc shows the patterns absolute paths, so
   * `/internal/` matches at the top too. A pattern that matches `start` in that spelling would leave out everything.
   */
  excludes(absolute: string, start = this.root): boolean {
    if (this.#exclude.length === 0) return false
    const matches = (pattern: RegExp, text: string): boolean => text.search(pattern) >= 0
    const [path, startPath] = [this.pathOf(absolute), this.pathOf(start)]
    return this.#exclude.some(
      (pattern) =>
        matches(pattern, path) ||
        (matches(pattern, `/${path}`) && !matches(pattern, `/${startPath}/`)) ||
        (matches(pattern, absolute) && !matches(pattern, `${start}/`)),
    )
  }

  /** The nearest `.rdoc_options` says how a file is written, so a gem inside another project keeps its own format. */
  forFile(path: string): FileSettings {
    const top = isInside(this.base, this.root) ? this.base : this.root
    const folders = [...upwardsFrom(parentOf(this.absolute(path)))].filter((folder) => isInside(top, folder))
    const stored = this.#storedIn(folders.find((folder) => this.#storedIn(folder)) ?? this.root) ?? {}
    const { format = stored.format, encoding = stored.encoding, tabWidth = stored.tabWidth } = this.options
    const given = (this.options.includePath ?? []).map((folder) => join(this.base, folder))
    return { format, encoding, tabWidth, includePath: [...given, ...(stored.includePath ?? [])] }
  }

  /** The format of a page, or of the comments in source code that name none. */
  formatOf(path: string): Format {
    return formatOfPath(path) ?? this.forFile(path).format ?? 'rdoc'
  }

  /** Finds what the file at `path` includes. Nothing does if directives are switched off. */
  includeReader(path: string, onWarning?: WarningHandler): FileReader {
    if (this.options.directives === false) {
      return () => {
        throw new Error('directives are switched off')
      }
    }
    const { includePath, encoding } = this.forFile(path)
    const home = parentOf(this.absolute(path))
    const read = includeReader(this.host, { home, includePath, root: this.root, encoding, onWarning })
    return (name, from) => {
      const file = read(name, from)
      if (file && holdsSecrets(this.pathOf(file.path))) throw new Error('such a file may hold secrets')
      return file && { ...file, path: this.pathOf(file.path) }
    }
  }

  /** An option names a file from where the caller is. Anything else, such as the name of a class, stays as it is. */
  #placed(name: string): string {
    const absolute = join(this.base, name)
    return this.host.files.look(absolute) ? absolute : name
  }

  #fromRoot(name: string): string {
    return this.pathOf(this.absolute(name))
  }

  #storedIn(folder: string): RdocOptions | undefined {
    if (!this.#stored.has(folder)) {
      const path = join(folder, RDOC_OPTIONS_FILE)
      this.#stored.set(
        folder,
        readRdocOptions(this.host, path, this.shown(path), (warning) => this.report(path, warning)),
      )
    }
    return this.#stored.get(folder)
  }
}
