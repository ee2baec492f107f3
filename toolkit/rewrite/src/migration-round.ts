import { resolve } from 'node:path'
import type { FileReader, IncludedFile, Warning } from '@rdoc-markup/markup'
import { createFileReader } from '@rdoc-markup/node'
import { type FileChange, planChange } from '@rdoc-markup/node/changes'
import type { Prism } from '@rdoc-markup/prism'
import { type Context, codeLanguageOf } from './context.js'
import { type Conversion, readingOf } from './convert-passage.js'
import { followLinks } from './links.js'
import { pathFrom } from './other-files.js'
import { convertPage } from './page.js'
import { Passage } from './passage.js'
import { attempt, type Plan } from './plan.js'
import { markdownPathOf, Renames } from './renames.js'
import { migrateSource } from './source-file.js'
import type { Subject, Workspace } from './workspace.js'

export interface Tools {
  prism: Prism
  codeLanguage: string | undefined
  /** Every file of the project. */
  files: ReadonlySet<string>
  /** Pages as Markdown, by their paths. Those that include nothing come out the same in every round. */
  conversions: Map<string, Conversion>
}

/** Works out the new text of files, on the assumption that the given pages are renamed. */
export class Round {
  readonly renames: Renames
  readonly changes: FileChange[] = []
  /** Each file's text as it will be, by its present path. */
  readonly texts = new Map<string, string>()
  readonly warnings: Plan['warnings'] = []
  readonly errors: Plan['errors'] = []
  /** Pages for which the assumption was wrong, each with what is to be said about it. */
  readonly setbacks = new Map<string, Warning | Error>()
  readonly #workspace: Workspace
  readonly #tools: Tools
  readonly #pages: ReadonlyMap<string, Subject>
  readonly #conversions = new Map<string, Conversion>()

  constructor(workspace: Workspace, tools: Tools, pages: ReadonlyMap<string, Subject>) {
    this.#workspace = workspace
    this.#tools = tools
    this.#pages = pages
    this.renames = new Renames(pages.keys(), tools.files)
  }

  add(file: Subject): void {
    if (this.#pages.has(file.name)) {
      const errors: Plan['errors'] = []
      attempt({ errors }, file.name, () => this.#addPage(file))
      if (errors[0]) this.setbacks.set(file.name, errors[0].error)
    } else if (attempt(this, file.name, () => this.#record(file, this.#newText(file))) === undefined) {
      this.addUnchanged(file.name, file.text)
    }
  }

  /** A file that is not rewritten would go on including a page by its old name, and as RDoc. */
  addUnchanged(path: string, text: string): void {
    this.texts.set(path, text)
    for (const [, name = ''] of text.matchAll(/^[ \t#*/]*:include: *(\S+)/gm)) this.#pin(name, path)
  }

  #record(file: Subject, text: string, newPath?: string): string {
    if (text !== file.text || newPath !== undefined) this.changes.push(planChange(file, text, newPath))
    this.texts.set(file.name, text)
    return text
  }

  #addPage(file: Subject): void {
    const context = this.#contextFor(file.name)
    const { text, warnings } = this.#convert(file)
    if (text === undefined) this.setbacks.set(file.name, warnings[0] as Warning)
    else {
      const linked = followLinks(text, { ...readingOf(context), format: 'markdown' }, context.follower, true)
      this.#record(file, linked, resolve(this.#workspace.root, markdownPathOf(file.name)))
      warnings.forEach(context.onWarning)
    }
  }

  #convert({ name, text }: Subject): Conversion {
    const conversions = text.includes(':include:') ? this.#conversions : this.#tools.conversions
    const known = conversions.get(name)
    if (known) return known
    // It is stored while still empty, so that pages which include each other come to an end.
    const conversion: Conversion = { warnings: [] }
    conversions.set(name, conversion)
    return Object.assign(conversion, convertPage(text, this.#contextFor(name)))
  }

  #newText({ kind, name, text }: Subject): string {
    const context = this.#contextFor(name)
    if (kind === 'ruby' || kind === 'c' || kind === 'rbs') return migrateSource(text, kind, this.#tools.prism, context)
    const reading = { ...readingOf(context), format: kind }
    if (kind !== 'markdown') for (const included of new Passage(text, reading).includes) this.#pin(included, name)
    return followLinks(text, reading, context.follower, kind === 'rdoc')
  }

  #pin(name: string, includer: string): void {
    const page = this.#resolveInclude(name, includer)
    if (page === undefined || !this.#pages.has(page)) return
    const message = `This page stays RDoc, because ${includer} includes it in text that is not migrated`
    this.setbacks.set(page, { code: 'not-migrated', message })
  }

  #readerFor(path: string): FileReader {
    const { root, settings } = this.#workspace
    return createFileReader({ cwd: root, includePath: settings.includePath, path })
  }

  #resolveInclude(name: string, includer: string): string | undefined {
    const file = attempt({ errors: [] }, includer, () => this.#readerFor(includer)(name, includer))
    return file && pathFrom(this.#workspace.root, file.path)
  }

  #asMigrated(file: IncludedFile | undefined): IncludedFile | undefined {
    const page = file && this.#pages.get(pathFrom(this.#workspace.root, file.path))
    return file && page ? { ...file, text: this.#convert(page).text ?? file.text } : file
  }

  #contextFor(path: string): Context {
    const { format = 'rdoc', lenient, tabWidth, limits } = this.#workspace.settings
    const before = this.#readerFor(path)
    return {
      path,
      format,
      lenient,
      tabWidth,
      limits,
      codeLanguage: codeLanguageOf(this.#tools.codeLanguage, this.#tools.prism),
      includes: { before, after: (name, from) => this.#asMigrated(before(name, from)) },
      follower: this.renames.followerFor(path, (name) => this.#resolveInclude(name, path)),
      onIncludedAsRdoc: (name) => this.#pin(name, path),
      onWarning: (warning) => this.warnings.push({ ...warning, file: path }),
    }
  }
}
