import { existsSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import type { FileReader } from '@rdoc-markup/markup'
import { createFileReader } from '@rdoc-markup/node'
import { type Coverage, loadReadersFor, Project, type ProjectOptions } from '@rdoc-markup/project'
import { findProjectFiles } from './find.js'
import { type ReadProjectOptions, type Settings, settingsOf } from './options.js'
import { readFiles } from './read-files.js'

function projectOptionsOf(all: Settings): ProjectOptions {
  const { root, exclude, includePath, encoding, lenient, limits, markup, onWarning, onProgress, ...settings } = all
  // A file that was named outright may stand outside the root, and includes from beside itself.
  const readFile: FileReader = (name, from) => createFileReader({ cwd: root, includePath, path: from })(name, from)
  return { root, settings, readFile, onWarning, parseOptions: { lenient, limits, markup } }
}

/** Enough for names and coverage. Comments in Markdown cannot be read yet. */
async function readDefinitions(paths?: readonly string[], options?: ReadProjectOptions): Promise<Project> {
  const { files: found, signatureFiles, settings } = await findProjectFiles(paths, options)
  const files = await readFiles([...found, ...signatureFiles], settings)
  const lenders = new Set(signatureFiles)
  for (const file of files) file.onlySignatures = lenders.has(file.path)
  return Project.of(files, projectOptionsOf(settings))
}

/**
 * Reads the documentation in Ruby, C and RBS files and in pages. `paths` are files and folders, from `options.root`.
 * No code is run.
 */
export async function readProject(paths?: readonly string[], options?: ReadProjectOptions): Promise<Project> {
  const project = await readDefinitions(paths, options)
  await loadReadersFor(project.files(), project.settings.format)
  return project
}

/** What lacks documentation. It spares loading what only the comments' text would need. */
export async function readCoverage(paths: readonly string[], options: ReadProjectOptions): Promise<Coverage> {
  return (await readDefinitions(paths, options)).coverage()
}

/** The project after one of its files has been changed, added or deleted. Only that file is read. */
export async function refreshProject(
  project: Project,
  changed: string,
  options: ReadProjectOptions = {},
): Promise<Project> {
  const settings = await settingsOf(options)
  const absolute = resolve(settings.root, changed)
  const path = relative(settings.root, absolute).replaceAll(sep, '/')
  const [file] = existsSync(absolute) ? await readFiles([path], { ...settings, onProgress: undefined }) : []
  if (file) await loadReadersFor([file], settings.format)
  return file
    ? project.withFile({ ...file, onlySignatures: project.file(path)?.onlySignatures })
    : project.withoutFile(path)
}
