import { lstatSync } from 'node:fs'
import { posix } from 'node:path'
import { RDOC_OPTIONS_FILE } from '@rdoc-markup/node'
import { type FileChange, openFile, planChange } from '@rdoc-markup/node/changes'
import { nodePrism } from '@rdoc-markup/node/prism'
import { DOCUMENT_FILE } from '@rdoc-markup/read-project'
import { Round, type Tools } from './migration-round.js'
import { followDocumentFile, followRdocOptions } from './option-files.js'
import { mentionFinder, survey, textOfOther } from './other-files.js'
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
        error: new Error(`${file} is left as it is, because ${rivals.get(key)} would get the same name`),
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

function optionFileChanges(workspace: Workspace, round: Round, files: ReadonlySet<string>): FileChange[] {
  const { root } = workspace
  return [...files].flatMap((path) => {
    const name = posix.basename(path)
    if (name !== DOCUMENT_FILE && name !== RDOC_OPTIONS_FILE) return []
    const change = attempt(workspace, path, () => {
      const old = textOfOther(path, root)
      if (old === undefined) return undefined
      const follow = name === DOCUMENT_FILE ? followDocumentFile : followRdocOptions
      const file = openFile(path, { root })
      const text = follow(file.text, path, round.renames, files)
      round.texts.set(path, text)
      return text === file.text ? undefined : planChange(file, text)
    })
    return change ?? []
  })
}

/** Works out how to migrate the files among `paths` to Markdown. */
export async function planMigration(paths: readonly string[], options: PlanOptions): Promise<Plan> {
  const workspace = await openWorkspace(paths, options, () => true)
  const { root, subjects } = workspace
  const { files, linked } = survey(root, paths)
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
  // An old page goes only when all links have left it, and `.document` lists it until then, for a second run to find.
  const changes = [
    ...round.changes.filter(({ newPath }) => newPath === undefined),
    ...round.changes.filter(({ newPath }) => newPath !== undefined),
    ...optionFileChanges(workspace, round, files),
  ]
  const findMentions = mentionFinder([...pages.keys()].map((path) => [path, markdownPathOf(path)]))
  const texts =
    pages.size > 0
      ? new Map([...others, ...subjects.map(({ name, text }) => [name, text] as const), ...round.texts])
      : []
  const mentions = [...texts].flatMap(([path, text]) =>
    findMentions(text).map((warning) => ({ ...warning, file: pages.has(path) ? markdownPathOf(path) : path })),
  )
  const warnings = [...workspace.warnings, ...round.warnings, ...mentions]
  return { root, changes, warnings, errors: [...workspace.errors, ...round.errors] }
}
