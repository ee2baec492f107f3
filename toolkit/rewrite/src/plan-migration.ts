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
type Entries = ReadonlyMap<string, DiskEntry>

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

/** The RDoc pages that may be renamed, as far as their names alone can tell. */
function pagesToRename(workspace: Workspace, subjects: readonly ProjectFile[], entries: Entries, plan: Plan): Pages {
  const linked = new Set([...entries.values()].flatMap(({ isLink, real }) => (isLink ? workspace.pathOf(real) : [])))
  const pages: Pages = new Map()
  const rivals = new Map<string, string>()
  for (const page of subjects.filter(isRdocPage)) {
    const { path, shown: file } = page
    // Some file systems do not tell letter case apart.
    const key = markdownPathOf(path).toLowerCase()
    if (linked.has(path) || workspace.host.files.look(workspace.absolute(path))?.isLink) {
      const message = 'This page stays RDoc, because a new name would break a symbolic link'
      plan.warnings.push({ file, code: 'not-migrated', message })
    } else if (rivals.has(key)) {
      const error = new Error(`${file} cannot be renamed, because ${rivals.get(key)} would get the same name`)
      plan.errors.push({ file, error })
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
function settle(tools: Tools, pages: Pages, subjects: ProjectFile[], others: ProjectFile[], plan: Plan): Round {
  const { workspace } = tools
  for (;;) {
    const round = new Round(tools, pages)
    for (const file of others) round.addUnchanged(file)
    // Pages come first, because after a setback among them the work on source files would be wasted.
    const ordered = [...pages.values(), ...subjects.filter(({ path }) => !pages.has(path))]
    for (const [index, file] of ordered.entries()) {
      if (index === pages.size && round.setbacks.size > 0) break
      round.add(file)
      workspace.options.onProgress?.(index + 1, ordered.length)
    }
    if (round.setbacks.size === 0) return round
    for (const [path, setback] of round.setbacks) {
      const file = workspace.shown(path)
      pages.delete(path)
      if (setback instanceof Error) plan.errors.push({ file, error: setback })
      else for (const warning of setback) plan.warnings.push({ ...warning, file })
    }
  }
}

/** The files of settings in and above the named folders, and above these files. */
function optionFilesAbove(workspace: Workspace, paths: Iterable<string>): DiskEntry[] {
  const named = workspace.named.map((path) => workspace.pathOf(path))
  const folders = new Set([...named, ...paths].flatMap((path) => [...upwardsFrom(path)]))
  return [...folders].flatMap((folder) =>
    [...FOLLOWERS.keys()].flatMap((name) => workspace.checkout.entryAt(workspace.absolute(join(folder, name))) ?? []),
  )
}

/** Makes the files of settings that are missing, and changes the others. */
function planOptionFiles({ workspace, settings }: Tools, paths: Set<string>, round: Round, plan: Plan): FileChange[] {
  const { host } = workspace
  const created = [...settings.files]
    .filter((absolute) => !host.files.look(absolute))
    .map((absolute) => planCreation(workspace, workspace.pathOf(absolute), withMarkdown(absolute, '', host)))
  const changed = optionFilesAbove(workspace, paths).map((entry) => {
    const found = workspace.other(entry)
    const isSwitched = settings.files.has(entry.absolute)
    if (entry.kind !== 'file' || (found.obstacle !== undefined && !isSwitched)) return undefined
    return attempt(plan, workspace.shown(found.path), () => {
      const file = workspace.open(found)
      const follow = FOLLOWERS.get(nameOf(file.path)) as typeof followDocumentFile
      const text = follow(isSwitched ? withMarkdown(file.path, file.text, host) : file.text, file.path, round.renames)
      round.texts.set(file.path, text)
      return text === file.text ? undefined : planChange(workspace, file, { ...file, text })
    })
  })
  return [...created, ...changed.filter((change) => change !== undefined)]
}

/** Where the files, as they will be, still name a page that is renamed. */
function oldNamesIn(workspace: Workspace, texts: ReadonlyMap<string, string>, pages: Pages): Plan['warnings'] {
  if (pages.size === 0) return []
  const findMentions = mentionFinder([...pages.keys()])
  return [...texts].flatMap(([path, text]) => {
    const file = workspace.shown(pages.has(path) ? markdownPathOf(path) : path)
    return findMentions(text).map((warning) => ({ ...warning, file }))
  })
}

/** Works out how to migrate the files that a workspace names to Markdown. */
export function planMigration(workspace: Workspace, { codeLanguage, setsMarkup = false }: MigrationOptions): Plan {
  const { plan, subjects } = openPlan(workspace, () => true)
  // The root may be huge, and a few source files that name no page do not depend on what else is in it.
  const needsSurvey = subjects.some(
    (file) => file.reach === 'found' || isRdocPage(file) || /[._]rdoc\b/.test(file.text),
  )
  const entries: Entries = needsSurvey ? survey(workspace) : new Map()
  const paths = new Set(subjects.map(({ path }) => path))
  const pages = pagesToRename(workspace, subjects, entries, plan)
  const otherEntries = [...entries].flatMap(([path, entry]) => (paths.has(path) ? [] : entry))
  const others = pages.size > 0 ? readOthers(workspace, otherEntries) : []
  const model = modelOf(workspace, subjects)
  const files = new Set([...entries.keys(), ...paths])
  const settings = new SettingsSwitch(workspace, subjects, setsMarkup)
  const tools: Tools = { workspace, model, settings, codeLanguage, files, conversions: new Map() }
  const round = settle(tools, pages, subjects, others, plan)
  if (settings.files.size > 0 && plan.errors.length === 0) plan.errors.push(...settings.obstacles())
  const optionChanges = planOptionFiles(tools, paths, round, plan)
  // An old page goes only when all links have left it, and `.document` lists it until then, for a second run to find.
  const changes = [
    ...round.changes.filter(({ newPath }) => newPath === undefined),
    ...round.changes.filter(({ newPath }) => newPath !== undefined),
  ]
  const warnings = [...plan.warnings, ...round.warnings, ...oldNamesIn(workspace, round.texts, pages)]
  const errors = [...plan.errors, ...round.errors]
  if (settings.files.size === 0) return { ...plan, changes: [...changes, ...optionChanges], warnings, errors }
  if (errors.length > 0) return { ...plan, changes: [], warnings: [], errors, isWhole: true }
  // The settings go first. After a power cut, a second run then converts no comment twice.
  return { ...plan, changes: [...optionChanges, ...changes], warnings, errors, isWhole: true }
}
