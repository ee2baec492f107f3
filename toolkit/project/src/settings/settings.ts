// The one place where options, `.rdoc_options` and `.yardopts` meet. Every mode asks here, for one file or for many.
import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import { type Format, MarkupError, type Warning } from '@rdoc-markup/markup'
import { type Host, startOf } from '../disk/host.js'
import { kindOf } from '../disk/kinds.js'
import { isInside, join, parentOf, relative, upwardsFrom } from '../disk/paths.js'
import type { ProjectOptions, ProjectSettings, ProjectWarning } from './options.js'
import { RDOC_OPTIONS_FILE, readRdocOptions } from './rdoc-options.js'
import { findRoot } from './root.js'
import { type StoredOptions, settingsText, type YardOptions } from './stored.js'
import { readYardOptions, YARD_OPTIONS_FILE } from './yard-options.js'
import { type YardUse, yardUseIn } from './yard-use.js'

/** How one file is read. */
export interface FileSettings extends Pick<ProjectOptions, 'format' | 'encoding' | 'tabWidth'> {
  /** Absolute. */
  includePath: string[]
  isFormatUnknown?: boolean | undefined
  /** The file's format is named by a `.rdoc_options`. */
  isFormatRdocs: boolean
  /** The absolute path of the folder whose settings hold for it, or would if it had any. */
  home: string
  /** It belongs to a gem that is written for YARD. */
  isYards: boolean
}

/** The keys of `ProjectSettings`. */
const PUBLIC_KEY =
  /^(?:title|mainPage|format|visibility|pageDir|tabWidth|showHash|hyperlinkAll|excludedWords|webcvs|outputFolder|canonicalRoot|footer|embedMixins|readAs)$/

type Reader = typeof readRdocOptions

const defined = <Values extends object>(values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values

/** Where a project is, and what its settings are. A `path` starts at the root, unless it is said to be absolute. */
export class Settings {
  readonly host: Host
  readonly options: ProjectOptions
  /** Absolute, as are the next three. */
  readonly root: string
  readonly realRoot: string
  /** Where the caller's paths start. */
  readonly base: string
  readonly named: readonly string[]
  /** The paths in these settings start at the root, however they were given. */
  readonly project: ProjectSettings
  /** Present if the root is a gem that is written for YARD. */
  readonly yard: YardOptions | undefined
  readonly yardUse: YardUse
  /** What is wrong with the settings, and with the files that could not be read. */
  readonly problems: ProjectWarning[] = []
  /** About the valid settings that are not followed. Only what publishes reports them. */
  readonly unheeded: ProjectWarning[] = []
  readonly #exclude: RegExp[]
  readonly #stored = new Map<string, StoredOptions | undefined>()
  readonly #homes = new Map<string, string>()

  constructor(host: Host, paths: readonly string[], options: ProjectOptions) {
    this.host = host
    this.options = options
    const givenRoot = options.root === undefined ? undefined : join(host.workingFolder, options.root)
    this.base = (options.keepsBase ? undefined : givenRoot) ?? host.workingFolder
    this.named = paths.map((path) => join(this.base, path))
    this.root = givenRoot ?? findRoot(host.files, this.base, this.named)
    this.realRoot = host.files.look(this.root)?.real ?? this.root
    const use = yardUseIn(host.files, this.root)
    this.yardUse = options.readAs ? { flags: use.flags, isYards: options.readAs === 'yard' } : use
    const stored = this.#storedIn(this.root) ?? {}
    const { yard } = stored
    const given = Object.entries({ ...stored, readAs: yard && 'yard', ...defined(options) })
    const project: ProjectSettings = Object.fromEntries(given.filter(([key]) => PUBLIC_KEY.test(key)))
    this.yard = yard
    this.#exclude = [...(options.exclude ?? []), ...(stored.exclude ?? [])].map((pattern) => new RegExp(pattern))
    const mainPage = options.mainPage === undefined ? project.mainPage : this.#placed(options.mainPage)
    const pageDir = options.pageDir === undefined ? project.pageDir : this.#placed(options.pageDir)
    const listed = (name: 'staticPaths' | 'stylesheets'): string[] | undefined => {
      const paths = [...(stored[name] ?? []), ...(options[name] ?? []).map((path) => join(this.base, path))]
      return paths.length > 0 ? paths.map((path) => this.#fromRoot(path)) : undefined
    }
    this.project = defined({
      ...project,
      staticPaths: listed('staticPaths'),
      stylesheets: listed('stylesheets'),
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
  excludes(absolute: string, start = this.root, isListedPage = false): boolean {
    const isExcludedIn = (folder: string, pattern: RegExp): boolean => {
      const matches = (text: string): boolean => text.search(pattern) >= 0
      const path = relative(folder, absolute)
      const inner = isInside(folder, start) ? start : folder
      return (
        matches(path) ||
        (matches(`/${path}`) && !matches(`/${relative(folder, inner)}/`)) ||
        (matches(absolute) && !matches(`${inner}/`))
      )
    }
    const yards = (!isListedPage && this.yard?.exclude) || []
    // A gem inside the project has its own patterns, which start at its own folder.
    const patternsIn = ({ exclude = [], yard }: StoredOptions = {}): RegExp[] => [...exclude, ...(yard?.exclude ?? [])]
    const gems = this.#foldersAbove(absolute, this.root).filter((folder) => folder !== this.root)
    return (
      [...this.#exclude, ...yards].some((pattern) => isExcludedIn(this.root, pattern)) ||
      gems.some((folder) => patternsIn(this.#storedIn(folder)).some((pattern) => isExcludedIn(folder, pattern)))
    )
  }

  /** The nearest settings say how a file is written, so a gem inside another project keeps its own format. */
  forFile(path: string): FileSettings {
    const home = this.#homeOf(this.absolute(path))
    const stored = this.#storedIn(home) ?? {}
    const [isFormatRdocs, isYards] = [stored.isFormatRdocs === true, stored.yard !== undefined]
    // RDoc's `markup` is about comments, and a `LICENSE` stays RDoc. YARD's is about such pages too.
    const start = (length: number): string => startOf(this.host.files, this.absolute(path), length)
    const staysRdoc = isFormatRdocs && !isYards && kindOf(path, start) === 'plain'
    const {
      format = staysRdoc ? undefined : stored.format,
      encoding = stored.encoding,
      tabWidth = stored.tabWidth,
    } = this.options
    const given = (this.options.includePath ?? []).map((folder) => join(this.base, folder))
    const isFormatUnknown = stored.isFormatUnknown && this.options.format === undefined
    const includePath = [...given, ...(stored.includePath ?? [])]
    return { format, isFormatUnknown, isFormatRdocs, encoding, tabWidth, includePath, home, isYards }
  }

  /** The format of a page, or of the comments in source code that name none. */
  formatOf(path: string): Format {
    return formatOfPath(path) ?? this.forFile(path).format ?? 'rdoc'
  }

  /** The nearest folder with settings above a file, or else the root. */
  #homeOf(absolute: string): string {
    const folder = parentOf(absolute)
    let home = this.#homes.get(folder)
    if (home === undefined) {
      const top = isInside(this.base, this.root) ? this.base : this.root
      home = this.#foldersAbove(absolute, top).find((each) => this.#storedIn(each)) ?? this.root
      this.#homes.set(folder, home)
    }
    return home
  }

  #foldersAbove(absolute: string, top: string): string[] {
    return [...upwardsFrom(parentOf(absolute))].filter((folder) => isInside(top, folder))
  }

  /** An option names a file from where the caller is. Anything else, such as the name of a class, stays as it is. */
  #placed(name: string): string {
    const absolute = join(this.base, name)
    return this.host.files.look(absolute) ? absolute : name
  }

  #fromRoot(name: string): string {
    return this.pathOf(this.absolute(name))
  }

  /** Where both files say the same thing, `.rdoc_options` wins. */
  #storedIn(folder: string): StoredOptions | undefined {
    if (this.#stored.has(folder)) return this.#stored.get(folder)
    const { isYards = undefined, flags = '' } = folder === this.root ? this.yardUse : {}
    // The file comes last, and so wins over the Rake task.
    const readYards: Reader = (host, path, name, warn) =>
      readYardOptions(`${flags}\n${settingsText(host, path, name)}`, warn)
    const inFile = isYards === false ? undefined : this.#read(folder, YARD_OPTIONS_FILE, readYards)
    const yards = inFile ?? (isYards ? readYardOptions(flags, () => {}) : undefined)
    const rdocs = this.#read(folder, RDOC_OPTIONS_FILE, readRdocOptions)
    const stored = (yards ?? rdocs) && {
      ...yards,
      ...(rdocs?.format && { isFormatUnknown: false, isFormatRdocs: true }),
      ...rdocs,
    }
    this.#stored.set(folder, stored)
    return stored
  }

  /** Broken settings in the root stop the run. Further in, they only keep that folder's files from being written. */
  #read(folder: string, name: string, read: Reader): StoredOptions | undefined {
    const path = join(folder, name)
    if (!this.host.files.look(path)) return undefined
    try {
      const [file, onWarning] = [this.shown(path), (warning: Warning): void => this.report(path, warning)]
      const stored = read(this.host, path, file, onWarning)
      if (folder === this.root) for (const warning of stored.unheeded ?? []) this.unheeded.push({ ...warning, file })
      return stored
    } catch (error) {
      if (folder === this.root || !(error instanceof MarkupError)) throw error
      this.report(path, { code: 'invalid-option', message: error.message })
      return { isFormatUnknown: true }
    }
  }
}
