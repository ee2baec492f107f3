// From the paths and flags of `--check` to the files that it reads.
import { statSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { type CheckedFile, checkedFiles, textFile } from '@rdoc-markup/check'
import { documentFromJson, outputOfPath } from '@rdoc-markup/formats/on-demand'
import type { Warning } from '@rdoc-markup/markup'
import { Project } from '@rdoc-markup/project'
import { findProjectFiles, readProject } from '@rdoc-markup/read-project'
import { languageOfPath } from '@rdoc-markup/source/language'
import { findFiles } from './find-files.js'
import type { Flags } from './flags.js'
import { nameOf, parseOptionsOf, readSource, STANDARD_INPUT } from './input.js'
import { isProjectRoot, openProject, projectRequest, shownPath } from './open-project.js'
import { reportError } from './report.js'

export interface Input {
  /** As the user would name it. */
  name: string
  /** Absent if it could not be read at all. */
  file: CheckedFile | undefined
  /** From reading it. */
  warnings: Warning[]
}

export interface Inputs {
  project: Project
  inputs: Input[]
}

const fromRoot = (root: string, path: string): string => relative(root, resolve(path)).replaceAll(sep, '/')

/** Whether the flags or its kind make it one text, and no part of a project. A missing file gets its error that way. */
function isLoneText(path: string, flags: Flags): boolean {
  if (path === STANDARD_INPUT || flags.comment || flags.pipe) return true
  if (flags.from && !flags.markup) return true
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats?.isDirectory()) return flags['no-directives'] === true
  if (!stats?.isFile() || outputOfPath(path) === 'json') return true
  return !languageOfPath(path) && (flags.markup !== undefined || flags['no-directives'] === true)
}

function readText(path: string, root: string, flags: Flags): Input[] {
  const name = nameOf(path)
  const warnings: Warning[] = []
  const onWarning = (warning: Warning): void => void warnings.push(warning)
  try {
    const source = readSource(path, flags, onWarning)
    const { text, format } = source
    if (format === 'source') throw new Error(`${name} is named like source code, but is not a file`)
    const place = source.path && fromRoot(root, source.path)
    const options = parseOptionsOf({ ...source, format: format === 'json' ? 'rdoc' : format }, flags, {
      positions: true,
      onWarning,
    })
    return [{ name, warnings, file: textFile(place, text, options, format === 'json' ? documentFromJson : undefined) }]
  } catch (error) {
    reportError(error, name)
    return []
  }
}

async function readFiles(paths: readonly string[], flags: Flags): Promise<Inputs> {
  const inputs = new Map<string, Input>()
  let isReading = true
  const project = await openProject(paths, flags, {
    onWarning({ file, ...warning }) {
      // What a comment has to say comes again when it is checked.
      if (!isReading) return
      const input = inputs.get(file) ?? { name: file, file: undefined, warnings: [] }
      inputs.set(file, input)
      input.warnings.push(warning)
    },
  }).catch((error: unknown) => {
    for (const [name, { warnings }] of inputs) for (const { message } of warnings) reportError(message, name)
    throw error
  })
  isReading = false
  const files = checkedFiles(project, new Set(paths.map((path) => fromRoot(project.root, path))))
  if (files.length === 0) reportError(`There are no source files or pages to read in ${paths.join(', ')}`)
  for (const file of files)
    inputs.set(file.path, { name: file.path, file, warnings: inputs.get(file.path)?.warnings ?? [] })
  const inOrder = [...inputs.values()].sort((first, second) => (first.name < second.name ? -1 : 1))
  return { project, inputs: inOrder.map((input) => ({ ...input, name: shownPath(project.root, input.name) })) }
}

export async function readInputs(flags: Flags): Promise<Inputs> {
  const named = flags.files.length > 0 ? flags.files : [STANDARD_INPUT]
  const lone = named.filter((path) => isLoneText(path, flags))
  const others = named.filter((path) => !isLoneText(path, flags))
  const { project, inputs } =
    others.length > 0 ? await readFiles(others, flags) : { project: Project.of([]), inputs: [] }
  const texts = findFiles({ ...flags, files: lone }).flatMap(({ path }) => readText(path, project.root, flags))
  return { project, inputs: inputs.concat(texts) }
}

/** The files that were not named, if the named ones are part of a project. They may hold what a reference means. */
export async function readRest(project: Project, flags: Flags): Promise<Project | undefined> {
  if (project.files().length === 0 || !isProjectRoot(project.root)) return undefined
  const options = { ...projectRequest([], flags).options, root: project.root, onWarning: undefined }
  const rest = (await findProjectFiles(['.'], options)).files.filter((path) => !project.file(path))
  return rest.length > 0 ? readProject(rest, options) : undefined
}
