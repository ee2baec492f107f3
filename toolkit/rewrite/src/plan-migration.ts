import { lstatSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { isFolder, RDOC_OPTIONS_FILE } from '@rdoc-markup/node'
import { type FileChange, openFile, planChange } from '@rdoc-markup/node/changes'
import { nodePrism } from '@rdoc-markup/node/prism'
import { DOCUMENT_FILE } from '@rdoc-markup/read-project'
import { Round, type Tools } from './migration-round.js'
import { followDocumentFile, followRdocOptions } from './option-files.js'
import { mentionFinder, pathFrom, survey, textOfOther } from './other-files.js'
import { attempt, type Plan, type PlanOptions } from './plan.js'
import { markdownPathOf } from './renames.js'
import { openWorkspace, type Subject, type Workspace } from './workspace.js'

type Pages = Map<string, Subject>

/** The RDoc pages that may be renamed, as far as their names alone can tell. */
function pagesToRename({ subjects, warnings, errors }: Workspace, linked: ReadonlySet<string>): Pages {
  const pages: Pages = new Map()
  const rivals = new Map<string, string>()
  for (const page of subjects.filter(({ kind }) => kind === 'rdoc')) {
    const file = page.name
    // Some file systems do not tell letter case apart.
    const key = markdownPathOf(file).toLowerCase()
    if (linked.has(file) || lstatSync(page.path).isSymbolicLink())
      warnings.push({
        file,
        code: 'not-migrated',
        message: 'This page stays RDoc, because a new name would break a symbolic link',
      })
    else if (rivals.has(key))
      errors.push({
        file,
        error: new Error(`${file} cannot be renamed, because ${rivals.get(key)} would get the same name`),
      })
    else {
      rivals.set(key, file)
      pages.set(file, page)
    }
  }
  return pages
}

/**
 * Whether a page can be renamed depends on the files that include it, and their text depends on which pages are
 * renamed. So each round takes the pages that fail out of `pages`, until none does. One round is the rule.
 */
function settle(workspace: Workspace, tools: Tools, pages: Pages, others: ReadonlyMap<string, string>): Round {
  const { subjects, settings, warnings, errors } = workspace
  for (;;) {
    const round = new Round(workspace, tools, pages)
    for (const [path, text] of others) round.addUnchanged(path, text)
    // Pages come first, because after a setback among them the work on source files would be wasted.
    const ordered = [...pages.values(), ...subjects.filter(({ name }) => !pages.has(name))]
    for (const [index, file] of ordered.entries()) {
      if (index === pages.size && round.setbacks.size > 0) break
      round.add(file)
      settings.onProgress?.(index + 1, ordered.length)
    }
    if (round.setbacks.size === 0) return round
    for (const [file, setback] of round.setbacks) {
      pages.delete(file)
      if (setback instanceof Error) errors.push({ file, error: setback })
      else warnings.push({ ...setback, file })
    }
  }
}

/** The `.document` and `.rdoc_options` files in the folders of these paths and above them. */
function optionFilesAbove(paths: string[], files: ReadonlySet<string>): string[] {
  const folders = new Set(paths)
  for (const path of folders) folders.add(posix.dirname(path))
  const names = [RDOC_OPTIONS_FILE, DOCUMENT_FILE]
  return [...folders]
    .flatMap((folder) => names.map((name) => posix.join(folder, name)))
    .filter((path) => files.has(path))
}

function followOptionFile(
  path: string,
  root: string,
  round: Round,
  files: ReadonlySet<string>,
): FileChange | undefined {
  const file = openFile(path, { root })
  const follow = posix.basename(path) === DOCUMENT_FILE ? followDocumentFile : followRdocOptions
  const text = follow(file.text, path, round.renames, files)
  round.texts.set(path, text)
  return text === file.text ? undefined : planChange(file, text)
}

/** Where the files, as they will be, still name a page that is renamed. */
function oldNamesIn(texts: ReadonlyMap<string, string>, pages: Pages): Plan['warnings'] {
  if (pages.size === 0) return []
  const findMentions = mentionFinder([...pages.keys()])
  return [...texts].flatMap(([path, text]) =>
    findMentions(text).map((warning) => ({ ...warning, file: pages.has(path) ? markdownPathOf(path) : path })),
  )
}

/** The working folder may be huge, and a few source files that name no page do not depend on what else is in it. */
function needsSurvey({ root, subjects }: Workspace, paths: readonly string[]): boolean {
  return (
    paths.some((path) => isFolder(resolve(root, path))) ||
    subjects.some(({ kind, text }) => kind === 'rdoc' || /[._]rdoc\b/.test(text))
  )
}

/** Works out how to migrate the files among `paths` to Markdown. */
export async function planMigration(paths: readonly string[], options: PlanOptions): Promise<Plan> {
  const workspace = await openWorkspace(paths, options, () => true)
  const { root, subjects } = workspace
  const { files, linked } = survey(root, needsSurvey(workspace, paths) ? paths : [])
  const names = new Set(subjects.map(({ name }) => name))
  const pages = pagesToRename(workspace, linked)
  const others = new Map<string, string>()
  for (const path of pages.size > 0 ? files : []) {
    const text = names.has(path) ? undefined : textOfOther(path, root)
    if (text !== undefined) others.set(path, text)
  }
  for (const name of names) files.add(name)
  const tools: Tools = { prism: await nodePrism(), codeLanguage: options.codeLanguage, files, conversions: new Map() }
  const round = settle(workspace, tools, pages, others)
  const named = paths.map((path) => pathFrom(root, resolve(root, path)) || '.')
  const optionChanges = optionFilesAbove([...named, ...names], files).flatMap((path) =>
    linked.has(path) ? [] : (attempt(workspace, path, () => followOptionFile(path, root, round, files)) ?? []),
  )
  // An old page goes only when all links have left it, and `.document` lists it until then, for a second run to find.
  const changes = [
    ...round.changes.filter(({ newPath }) => newPath === undefined),
    ...round.changes.filter(({ newPath }) => newPath !== undefined),
    ...optionChanges,
  ]
  const warnings = [...workspace.warnings, ...round.warnings, ...oldNamesIn(round.texts, pages)]
  return { root, changes, warnings, errors: [...workspace.errors, ...round.errors] }
}
