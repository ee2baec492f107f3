import {
  type DiskEntry,
  DOCUMENT_FILE,
  type FileChange,
  isRdocPage,
  modelOf,
  type ProjectFile,
  planChange,
  planCreation,
  RDOC_OPTIONS_FILE,
  type Workspace,
  YARD_OPTIONS_FILE,
} from '@rdoc-markup/project'
import { join, nameOf, upwardsFrom } from '@rdoc-markup/project/disk'
import { Round, type Tools } from './migration-round.js'
import { followDocumentFile, followRdocOptions, followYardOptions, withMarkdown } from './option-files.js'
import { mentionFinder, readOthers, survey } from './other-files.js'
import { attempt, openPlan, type Plan } from './plan.js'
import { markdownPathOf } from './renames.js'
import { SettingsSwitch } from './settings-switch.js'

type Pages = Map<string, ProjectFile>

/** How each file of settings follows the renamed pages. */
const FOLLOWERS = new Map<string, typeof followDocumentFile>([
  [RDOC_OPTIONS_FILE, followRdocOptions],
  [YARD_OPTIONS_FILE, followYardOptions],
  [DOCUMENT_FILE, followDocumentFile],
])

export interface MigrationOptions {
  /** The tag of every fence. */
  codeLanguage?: string | undefined
  /** Names Markdown once in `.rdoc_options`, in place of a marker in each file. */
  setsMarkup?: boolean | undefined
}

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

  plan({ codeLanguage, setsMarkup = false }: MigrationOptions): Plan {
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
    const { comments, siteMap, links } = modelOf(workspace, this.#subjects)
    const includedBy = (file: ProjectFile): string[] => comments.includesOf(file).flatMap(({ path }) => path ?? [])
    const basesOf = (file: ProjectFile): string[] => {
      const texts = [...siteMap.textsFrom(file).values()].flat()
      return [...new Set([file.path, ...texts.flatMap((text) => links.basesOf(text))])]
    }
    const files = new Set([...this.#entries.keys(), ...paths])
    const settings = new SettingsSwitch(workspace, this.#subjects, setsMarkup)
    const switched = settings.files
    const settingFor = (path: string) => settings.settingFor(path)
    const round = this.#settle(
      { codeLanguage, settingFor, includedBy, basesOf, files, conversions: new Map() },
      pages,
      others,
    )
    if (switched.size > 0 && this.#plan.errors.length === 0) this.#plan.errors.push(...settings.obstacles())
    const optionChanges = [
      ...[...switched].flatMap((path) => (workspace.host.files.look(path) ? [] : this.#newSettings(path))),
      ...this.#optionFilesAbove(paths).flatMap(
        (entry) => this.#followOptionFile(entry, round, files, switched.has(entry.absolute)) ?? [],
      ),
    ]
    // An old page goes only when all links have left it, and `.document` lists it until then, for a second run to find.
    const changes = [
      ...round.changes.filter(({ newPath }) => newPath === undefined),
      ...round.changes.filter(({ newPath }) => newPath !== undefined),
      ...optionChanges,
    ]
    const warnings = [...this.#plan.warnings, ...round.warnings, ...this.#oldNamesIn(round.texts, pages)]
    const errors = [...this.#plan.errors, ...round.errors]
    if (switched.size === 0) return { ...this.#plan, changes, warnings, errors }
    if (errors.length > 0) return { ...this.#plan, changes: [], warnings: [], errors, isWhole: true }
    // The settings go first. After a power cut, a second run then converts no comment twice.
    return { ...this.#plan, changes: [...new Set([...optionChanges, ...changes])], warnings, errors, isWhole: true }
  }

  #newSettings(absolute: string): FileChange {
    const workspace = this.#workspace
    return planCreation(workspace, workspace.pathOf(absolute), withMarkdown(absolute, '', workspace.host))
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
        else for (const warning of setback) this.#plan.warnings.push({ ...warning, file })
      }
    }
  }

  /** The files of settings in and above the named folders, and above these files. */
  #optionFilesAbove(paths: Iterable<string>): DiskEntry[] {
    const named = this.#workspace.named.map((path) => this.#workspace.pathOf(path))
    const folders = new Set([...named, ...paths].flatMap((path) => [...upwardsFrom(path)]))
    return [...folders].flatMap((folder) =>
      [...FOLLOWERS.keys()].flatMap(
        (name) => this.#workspace.checkout.entryAt(this.#workspace.absolute(join(folder, name))) ?? [],
      ),
    )
  }

  #followOptionFile(
    entry: DiskEntry,
    round: Round,
    files: ReadonlySet<string>,
    isSwitched: boolean,
  ): FileChange | undefined {
    const workspace = this.#workspace
    const found = workspace.other(entry)
    if (entry.kind !== 'file' || (found.obstacle !== undefined && !isSwitched)) return undefined
    return attempt(this.#plan, workspace.shown(found.path), () => {
      const file = workspace.open(found)
      const name = nameOf(file.path)
      const follow = FOLLOWERS.get(name) as typeof followDocumentFile
      const text = follow(
        isSwitched ? withMarkdown(file.path, file.text, workspace.host) : file.text,
        file.path,
        round.renames,
        files,
      )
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

/** Works out how to migrate the files that a workspace names to Markdown. */
export function planMigration(workspace: Workspace, options: MigrationOptions): Plan {
  return new Migration(workspace).plan(options)
}
