import { existsSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { type FileReader, MarkupError, resolveLimits, type WarningHandler } from '@rdoc-markup/markup'
import { createFileReader, decode, mostBytesFor, readBytes } from '@rdoc-markup/node'
import { nodePrism } from '@rdoc-markup/node/prism'
import { Project, type ProjectFile, type ProjectOptions, problemsOf, projectFile } from '@rdoc-markup/project'
import { languageOfPath } from '@rdoc-markup/source'
import { findProjectFiles } from './find.js'
import { type ReadProjectOptions, type Settings, settingsOf } from './options.js'

/** A file that cannot be read is a warning, and never stops the others. */
async function readFile(
  path: string,
  { root, encoding, limits, onWarning }: Settings,
): Promise<ProjectFile | undefined> {
  const warn: WarningHandler = (warning) => onWarning?.({ ...warning, file: path })
  try {
    const bytes = readBytes(resolve(root, path), mostBytesFor(resolveLimits(limits).inputLength), path)
    const text = decode(bytes, path, { encoding, onWarning: warn })
    const file = projectFile(path, text, languageOfPath(path) === 'ruby' ? await nodePrism() : undefined)
    for (const problem of problemsOf(file)) warn(problem)
    return file
  } catch (error) {
    const isCallersFault = error instanceof MarkupError && error.code === 'unknown-encoding' && encoding !== undefined
    if (!(error instanceof MarkupError) || isCallersFault) throw error
    warn({ code: 'skipped-file', message: error.message })
    return undefined
  }
}

function projectOptionsOf(all: Settings): ProjectOptions {
  const { root, exclude, includePath, encoding, lenient, limits, markup, onWarning, onProgress, ...settings } = all
  // A file that was named outright may stand outside the root, and includes from beside itself.
  const readFile: FileReader = (name, from) => createFileReader({ cwd: root, includePath, path: from })(name, from)
  return { root, settings, readFile, onWarning, parseOptions: { lenient, limits, markup } }
}

/**
 * Reads the documentation in Ruby, C and RBS files and in pages. `paths` are files and folders, from `options.root`.
 * No code is run.
 */
export async function readProject(paths?: readonly string[], options?: ReadProjectOptions): Promise<Project> {
  const { files: found, signatureFiles, settings } = await findProjectFiles(paths, options)
  const all = [...found, ...signatureFiles]
  const files: ProjectFile[] = []
  for (const [index, path] of all.entries()) {
    const file = await readFile(path, settings)
    if (file) files.push(index < found.length ? file : { ...file, onlySignatures: true })
    settings.onProgress?.(index + 1, all.length)
  }
  return Project.of(files, projectOptionsOf(settings))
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
  const file = existsSync(absolute) ? await readFile(path, settings) : undefined
  return file
    ? project.withFile({ ...file, onlySignatures: project.file(path)?.onlySignatures })
    : project.withoutFile(path)
}
