import type { IncludedFile, Warning } from '@rdoc-markup/markup'
import {
  type FileChange,
  type Model,
  type ProjectFile,
  pageName,
  planChange,
  readingOf,
  referencesIn,
  type Workspace,
} from '@rdoc-markup/project'
import type { Context } from './context.js'
import type { Conversion } from './convert-passage.js'
import { followLinks } from './links.js'
import { convertPage } from './page.js'
import { attempt, type Plan } from './plan.js'
import { markdownPathOf, Renames } from './renames.js'
import type { SettingsSwitch } from './settings-switch.js'
import { migrateSource } from './source-file.js'

/** What all rounds of one run share. */
export interface Tools {
  workspace: Workspace
  model: Model
  settings: SettingsSwitch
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
  readonly setbacks = new Map<string, Warning[] | Error>()
  readonly #tools: Tools
  readonly #pages: ReadonlyMap<string, ProjectFile>
  readonly #conversions = new Map<string, Conversion>()

  constructor(tools: Tools, pages: ReadonlyMap<string, ProjectFile>) {
    this.#tools = tools
    this.#pages = pages
    this.renames = new Renames(pages.keys(), tools.files, (path) => pageName(path, tools.workspace.project))
  }

  add(file: ProjectFile): void {
    if (this.#pages.has(file.path)) {
      const errors: Plan['errors'] = []
      attempt({ errors }, file.shown, () => this.#addPage(file))
      if (errors[0]) this.setbacks.set(file.path, errors[0].error)
    } else if (attempt(this, file.shown, () => this.#record(file, this.#migrated(file))) === undefined) {
      this.addUnchanged(file)
    }
  }

  /** A file that is not rewritten would go on including a page by its old name, and as RDoc. */
  addUnchanged(file: ProjectFile): void {
    this.texts.set(file.path, file.text)
    for (const { path } of this.#tools.model.comments.includesOf(file)) this.#pin(path, file)
  }

  #record(file: ProjectFile, changed: ProjectFile, newPath?: string): string {
    if (changed.text !== file.text || newPath !== undefined)
      this.changes.push(planChange(this.#tools.workspace, file, changed, newPath))
    this.texts.set(file.path, changed.text)
    return changed.text
  }

  #addPage(file: ProjectFile): void {
    const context = this.#contextFor(file)
    const { text, warnings } = this.#convert(file)
    if (text === undefined) this.setbacks.set(file.path, warnings)
    else {
      const reading = readingOf(this.#tools.workspace, { ...file, format: 'markdown' })
      const linked = followLinks(text, reading, context.follower)
      this.#record(file, { ...file, text: linked }, markdownPathOf(file.path))
      warnings.forEach(context.onWarning)
    }
  }

  #convert(page: ProjectFile): Conversion {
    const conversions = page.text.includes(':include:') ? this.#conversions : this.#tools.conversions
    const known = conversions.get(page.path)
    if (known) return known
    // The conversion is stored while still empty, so that pages which include each other come to an end.
    const conversion: Conversion = { warnings: [] }
    conversions.set(page.path, conversion)
    return Object.assign(conversion, convertPage(this.#contextFor(page)))
  }

  #migrated(file: ProjectFile): ProjectFile {
    const { text, source, format } = file
    const context = this.#contextFor(file)
    if (source) this.#pinMacroLinks(file)
    if (source) return migrateSource(source, context)
    if (format !== 'markdown') for (const { path } of this.#tools.model.comments.includesOf(file)) this.#pin(path, file)
    return { ...file, text: followLinks(text, readingOf(this.#tools.workspace, file), context.follower) }
  }

  /** A link that a macro puts together is typed nowhere, and so cannot follow its page. */
  #pinMacroLinks(file: ProjectFile): void {
    const { model } = this.#tools
    for (const [offset, texts] of model.siteMap.textsFrom(file))
      for (const text of texts.filter(({ comment }) => comment.isExpanded))
        for (const { url, position, lead } of referencesIn(model, text, [file.shown, offset]).links) {
          const page = model.siteMap.pages.get(lead?.path ?? '')
          if (page && !file.text.slice(position?.start.offset, position?.end.offset).includes(url))
            this.#pin(model.files.of(page).path, file, 'has a macro that puts a link to it together')
        }
  }

  #pin(page: string | undefined, user: ProjectFile, reason = 'includes it in text that is not migrated'): void {
    if (page === undefined || !this.#pages.has(page)) return
    const message = `This page stays RDoc, because ${user.shown} ${reason}`
    this.setbacks.set(page, [{ code: 'not-migrated', message }])
  }

  #asMigrated(file: IncludedFile | undefined): IncludedFile | undefined {
    const page = file && this.#pages.get(file.path)
    return file && page ? { ...file, text: this.#convert(page).text ?? file.text } : file
  }

  /** What the links in a file may be relative to. */
  #basesOf(file: ProjectFile): string[] {
    const { siteMap, links } = this.#tools.model
    const texts = [...siteMap.textsFrom(file).values()].flat()
    return [...new Set([file.path, ...texts.flatMap((text) => links.basesOf(text))])]
  }

  #contextFor(file: ProjectFile): Context {
    const { path } = file
    const before = this.#tools.workspace.includeReader(path)
    let bases: string[] | undefined
    const resolveInclude = (name: string): string | undefined =>
      attempt({ errors: [] }, path, () => before?.(name, path))?.path
    return {
      workspace: this.#tools.workspace,
      file,
      setting: this.#tools.settings.settingFor(path),
      codeLanguage: this.#tools.codeLanguage,
      includes: { before, after: (name, from) => this.#asMigrated(before?.(name, from)) },
      follower: this.renames.followerFor(() => (bases ??= this.#basesOf(file)), resolveInclude),
      onIncludedAsRdoc: (name) => this.#pin(resolveInclude(name), file),
      onWarning: (warning) => this.warnings.push({ ...warning, file: file.shown }),
    }
  }
}
