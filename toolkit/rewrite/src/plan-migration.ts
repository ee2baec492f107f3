import {
  type DiskEntry,
  DOCUMENT_FILE,
  type FileChange,
  Project,
  type ProjectFile,
  planChange,
  RDOC_OPTIONS_FILE,
  type Workspace,
} from '@rdoc-markup/project'
import { join, nameOf, upwardsFrom } from '@rdoc-markup/project/files'
import { Round, type Tools } from './migration-round.js'
import { followDocumentFile, followRdocOptions } from './option-files.js'
import { mentionFinder, readOthers, survey } from './other-files.js'
import { attempt, openPlan, type Plan } from './plan.js'
import { markdownPathOf } from './renames.js'

type Pages = Map<string, ProjectFile>

const isRdocPage = ({ source, format }: ProjectFile): boolean => !source && format === 'rdoc'

/** One run, from the files that it may change to the plan. */
class Migration {
  readonly #workspace: Workspace
  readonly #plan: Plan
  readonly #subjects: ProjectFile[]
  readonly #entries: Map<string, DiskEntry>

  constructor(workspace: Workspace) {
    const { plan, subjects } = openPlan(workspace, () => true)
    this.#workspace = workspace
    this.#plan = plan
    this.#subjects = subjects
    // The root may be huge, and a few source files that name no page do not depend on what else is in it.
    const needsSurvey = subjects.some(
      (file) => file.reach === 'found' || isRdocPage(file) || /[._]rdoc\b/.test(file.text),
    )
    this.#entries = needsSurvey ? survey(workspace) : new Map()
  }

  plan(codeLanguage: string | undefined): Plan {
    const workspace = this.#workspace
    const paths = new Set(this.#subjects.map(({ path }) => path))
    const pages = this.#pagesToRename()
    const others =
      pages.size > 0
        ? readOthers(
            workspace,
            [...this.#entries].flatMap(([path, entry]) => (paths.has(path) ? [] : entry)),
          )
        : []
    const { includes } = Project.of([], { workspace })
    const includedBy = (file: ProjectFile): string[] => includes.of(file).flatMap(({ path }) => path ?? [])
    const files = new Set([...this.#entries.keys(), ...paths])
    const round = this.#settle({ codeLanguage, includedBy, files, conversions: new Map() }, pages, others)
    const optionChanges = this.#optionFilesAbove(paths).flatMap(
      (entry) => this.#followOptionFile(entry, round, files) ?? [],
    )
    // An old page goes only when all links have left it, and `.document` lists it until then, for a second run to find.
    const changes = [
      ...round.changes.filter(({ newPath }) => newPath === undefined),
      ...round.changes.filter(({ newPath }) => newPath !== undefined),
      ...optionChanges,
    ]
    const warnings = [...this.#plan.warnings, ...round.warnings, ...this.#oldNamesIn(round.texts, pages)]
    return { ...this.#plan, changes, warnings, errors: [...this.#plan.errors, ...round.errors] }
  }

  /** The RDoc pages that may be renamed, as far as their names alone can tell. */
  #pagesToRename(): Pages {
    const workspace = this.#workspace
    const linked = new Set(
      [...this.#entries.values()].flatMap(({ isLink, real }) => (isLink ? workspace.pathOf(real) : [])),
    )
    const pages: Pages = new Map()
    const rivals = new Map<string, string>()
    for (const page of this.#subjects.filter(isRdocPage)) {
      const { path, shown: file } = page
      // Some file systems do not tell letter case apart.
      const key = markdownPathOf(path).toLowerCase()
      if (linked.has(path) || workspace.host.files.look(workspace.absolute(path))?.isLink) {
        const message = 'This page stays RDoc, because a new name would break a symbolic link'
        this.#plan.warnings.push({ file, code: 'not-migrated', message })
      } else if (rivals.has(key)) {
        const error = new Error(`${file} cannot be renamed, because ${rivals.get(key)} would get the same name`)
        this.#plan.errors.push({ file, error })
      } else {
        rivals.set(key, file)
        pages.set(path, page)
      }
    }
    return pages
  }

  /**
   * Whether a page can be renamed depends on the files that include it, and their text depends on which pages are
   * renamed. So each round takes the pages that fail out of `pages`, until none does. One round is the rule.
   */
  #settle(tools: Tools, pages: Pages, others: readonly ProjectFile[]): Round {
    const workspace = this.#workspace
    for (;;) {
      const round = new Round(workspace, tools, pages)
      for (const file of others) round.addUnchanged(file)
      // Pages come first, because after a setback among them the work on source files would be wasted.
      const ordered = [...pages.values(), ...this.#subjects.filter(({ path }) => !pages.has(path))]
      for (const [index, file] of ordered.entries()) {
        if (index === pages.size && round.setbacks.size > 0) break
        round.add(file)
        workspace.options.onProgress?.(index + 1, ordered.length)
      }
      if (round.setbacks.size === 0) return round
      for (const [path, setback] of round.setbacks) {
        const file = workspace.shown(path)
        pages.delete(path)
        if (setback instanceof Error) this.#plan.errors.push({ file, error: setback })
        else this.#plan.warnings.push({ ...setback, file })
      }
    }
  }

  /** The `.document` and `.rdoc_options` files in and above the named folders, and above these files. */
  #optionFilesAbove(paths: Iterable<string>): DiskEntry[] {
    const named = this.#workspace.named.map((path) => this.#workspace.pathOf(path))
    const folders = new Set([...named, ...paths].flatMap((path) => [...upwardsFrom(path)]))
    return [...folders].flatMap((folder) =>
      [RDOC_OPTIONS_FILE, DOCUMENT_FILE].flatMap((name) => this.#entries.get(join(folder, name)) ?? []),
    )
  }

  #followOptionFile(entry: DiskEntry, round: Round, files: ReadonlySet<string>): FileChange | undefined {
    const workspace = this.#workspace
    const found = workspace.other(entry)
    if (found.obstacle !== undefined) return undefined
    return attempt(this.#plan, workspace.shown(found.path), () => {
      const file = workspace.open(found)
      const follow = nameOf(file.path) === DOCUMENT_FILE ? followDocumentFile : followRdocOptions
      const text = follow(file.text, file.path, round.renames, files)
      round.texts.set(file.path, text)
      return text === file.text ? undefined : planChange(workspace, file, { ...file, text })
    })
  }

  /** Where the files, as they will be, still name a page that is renamed. */
  #oldNamesIn(texts: ReadonlyMap<string, string>, pages: Pages): Plan['warnings'] {
    if (pages.size === 0) return []
    const findMentions = mentionFinder([...pages.keys()])
    return [...texts].flatMap(([path, text]) => {
      const file = this.#workspace.shown(pages.has(path) ? markdownPathOf(path) : path)
      return findMentions(text).map((warning) => ({ ...warning, file }))
    })
  }
}

/** Works out how to migrate the files that a workspace names to Markdown. `codeLanguage` is the tag of every fence. */
export function planMigration(workspace: Workspace, codeLanguage: string | undefined): Plan {
  return new Migration(workspace).plan(codeLanguage)
}
