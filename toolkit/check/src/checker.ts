import { formatOfPath } from '@rdoc-markup/formats'
import { findUnresolved, type Resolver, type Unresolved } from '@rdoc-markup/formatter/crossref'
import {
  byPosition,
  type Document,
  isShown,
  type Link,
  OriginalText,
  type SourceText,
  type Warning,
  walk,
} from '@rdoc-markup/markup'
import type { Project } from '@rdoc-markup/project'
import { OWN_HEADING, PageAnchors } from './anchors.js'
import type { CheckedFile, Passage } from './checked-file.js'
import { linesOf } from './lines.js'
import { Links } from './links.js'
import { Marks } from './marks.js'
import { Names } from './names.js'
import { wrongFormat } from './wrong-format.js'

/** A list of changes names what is long gone. */
const HISTORY = /(?:^|\/)(?:change|history|news|release|upgrad)/i
/** These are about lines that are not shown. */
const ABOUT_DIRECTIVES = new Set(['hidden-to-end', 'unknown-markup', 'unreadable-text'])

interface CheckerOptions {
  /** The codes of warnings to leave out. */
  ignore?: readonly string[] | undefined
  /** Names besides the project's own. */
  store?: Resolver | undefined
  /** The module that pages and lone texts belong to. */
  context?: string | undefined
  /** The rest of the project, if only a part of it is checked. */
  rest?: Project | undefined
}

/** A passage as it was read. */
export interface Reading {
  document: Document
  warnings: Warning[]
}

export interface FileReport {
  /** In the order of the text. */
  warnings: Warning[]
  /** One for each passage. */
  readings: Reading[]
}

/** Finds the mistakes in files, against the names and pages of one project. */
export class Checker {
  readonly #project: Project
  readonly #options: CheckerOptions
  readonly #names: Names
  readonly #restNames: Names | undefined
  readonly #links: Links
  /** Pages alone say nothing about which names there are. */
  readonly #hasSource: boolean
  readonly #anchors: PageAnchors

  constructor(project: Project, options: CheckerOptions = {}) {
    this.#project = project
    this.#options = options
    this.#names = new Names(project)
    this.#restNames = options.rest && new Names(options.rest)
    this.#links = new Links(project)
    this.#anchors = new PageAnchors(project)
    this.#hasSource = [project, options.rest].some((each) => each?.files().some(({ source }) => source))
  }

  /** `earlier` are the warnings from reading the file, which are silenced like the others. */
  check(file: CheckedFile, earlier: readonly Warning[] = []): FileReport {
    const original = new OriginalText(file.text)
    const found = file.passages.map((passage) => this.#read(file, passage, original))
    const marks = new Marks(
      file,
      original,
      found.map(({ document }) => document),
    )
    const isWanted = (warning: Warning): boolean =>
      !this.#options.ignore?.includes(warning.code) && !marks.silences(warning)
    const readings = found.map(({ document, warnings }) => ({ document, warnings: warnings.filter(isWanted) }))
    const aboutFile = [...earlier, ...marks.warnings].filter(isWanted)
    const asRdoc = readings.filter((_, index) => file.passages[index]?.options.format !== 'markdown')
    const cause = wrongFormat(
      file,
      asRdoc.flatMap(({ warnings }) => warnings),
    )
    if (cause && isWanted(cause)) {
      aboutFile.push(cause)
      for (const reading of asRdoc) reading.warnings = []
    }
    return { readings, warnings: aboutFile.concat(readings.flatMap(({ warnings }) => warnings)).sort(byPosition) }
  }

  #read(file: CheckedFile, passage: Passage, original: SourceText): Reading {
    const linted: Warning[] = []
    const document = passage.read((warning) => linted.push(warning))
    const warnings = linted.length > 0 ? this.#reviewed(linted, file, passage, document) : []
    for (const warning of this.#linkWarnings(file, passage, document)) warnings.push(warning)
    const context = passage.entry?.context ?? this.#options.context
    const { excludedWords } = this.#project.settings
    const store = this.#hasSource ? this.#project : (this.#options.store ?? this.#project)
    for (const unresolved of findUnresolved(document, original, { store, context, excludedWords })) {
      const warning = this.#judge(unresolved, context, file)
      if (warning) warnings.push(warning)
    }
    return { document, warnings }
  }

  #linkWarnings({ path }: CheckedFile, { entry, options }: Passage, document: Document): Warning[] {
    const warnings: Warning[] = []
    const toOwnHeadings: Link[] = []
    walk(document, (node) => {
      if (node.type !== 'link' && node.type !== 'image') return
      if (node.type === 'link' && node.url.startsWith(OWN_HEADING)) toOwnHeadings.push(node)
      const warning = path !== undefined && this.#links.check(node, path, entry)
      if (warning) warnings.push(warning)
    })
    // A lone comment, or a text with a context, is only a part of a page.
    const isPageKnown = entry?.context !== undefined || (!options.comment && this.#options.context === undefined)
    if (toOwnHeadings.length === 0 || !isPageKnown) return warnings
    const module = entry?.context === undefined ? undefined : this.#project.entry(entry.context)
    if (module && !this.#names.knowsHeadings(module)) return warnings
    return warnings.concat(this.#anchors.deadHeadings(toOwnHeadings, document, entry))
  }

  /** Lint reads a paragraph with any lines that are hidden inside it, and knows nothing of the files around it. */
  #reviewed(warnings: Warning[], { text }: CheckedFile, passage: Passage, document: Document): Warning[] {
    const lines = linesOf(text, passage)
    // What stands in a fence is an example, though RDoc reads it as prose. The whole text may be meant as Markdown.
    const hasFence = warnings.some(({ code }) => code === 'markdown-fence')
    let deadLinks: Set<number | undefined> | undefined
    return warnings.flatMap((warning) => {
      const { code, position } = warning
      const line = position && lines.get(position.start.line)
      if (code === 'include-failed')
        return { ...warning, fix: this.#links.includeAdvice(line?.directive?.value) ?? warning.fix }
      if (code === 'missing-anchor') {
        deadLinks ??= this.#anchors.deadLinks(document, passage.entry)
        if (!deadLinks.has(position?.start.offset)) return []
      } else if (line && !isShown(line) && !ABOUT_DIRECTIVES.has(code)) return []
      return hasFence ? { ...warning, edits: undefined } : warning
    })
  }

  #judge(unresolved: Unresolved, context: string | undefined, { path, source }: CheckedFile): Warning | undefined {
    const { name, reference, form, warning } = unresolved
    const { store } = this.#options
    if (reference) return this.#names.knowsHeadings(reference) || !this.#hasSource ? warning : undefined
    if (store?.resolve(name, context) || this.#project.resolve(name, context)) return undefined
    if (form === 'reference' && formatOfPath(name) && path !== undefined)
      return this.#links.exists(name, path) || this.#options.rest?.resolve(name) ? undefined : warning
    if (!this.#hasSource) return store && warning
    if (form !== 'reference' && !source && HISTORY.test(path ?? '')) return undefined
    const own = this.#names.judge(unresolved, context)
    return own && !this.#restNames?.mayDefine(name, context) ? own : undefined
  }
}
