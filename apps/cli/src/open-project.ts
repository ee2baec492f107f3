import { readdirSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { MarkupError } from '@rdoc-markup/markup'
import { fromRubyRegExp, isFolder, isInside } from '@rdoc-markup/node'
import type { Project } from '@rdoc-markup/project'
import { type ReadProjectOptions, readProject } from '@rdoc-markup/read-project'
import type { Flags } from './flags.js'
import { progressOf } from './progress.js'
import { UsageError, warningsAbout } from './report.js'

const MARKS_A_ROOT = /^(?:README(?:\.\w+)?|\.rdoc_options|.+\.gemspec)$/

export const isProjectRoot = (folder: string): boolean => readdirSync(folder).some((name) => MARKS_A_ROOT.test(name))

/** A lone folder is the root if it is a project in its own right. Otherwise the working folder is. */
function ownRoot([folder, ...others]: readonly string[]): string | undefined {
  if (folder === undefined || others.length > 0 || !isFolder(folder)) return undefined
  const isProject = !isInside(resolve(), resolve(folder)) || isProjectRoot(folder)
  return isProject ? resolve(folder) : undefined
}

function patternOf(source: string): RegExp {
  try {
    return fromRubyRegExp(source)
  } catch (error) {
    throw new UsageError(`--exclude cannot be "${source}": ${(error as Error).message}`)
  }
}

/** A project's file as the user would name it from the working folder. */
export function shownPath(root: string, file: string): string {
  const path = resolve(root, file)
  return isInside(resolve(), path) ? relative(resolve(), path) || '.' : path
}

/** What to ask of `readProject` for the paths on the command line. */
export function projectRequest(
  named: readonly string[],
  flags: Flags,
): { paths: string[]; options: ReadProjectOptions } {
  const root = ownRoot(named)
  const { visibility, encoding, lenient, limits, tabWidth, title, webcvs } = flags
  return {
    paths: root !== undefined || named.length === 0 ? ['.'] : [...named],
    options: {
      ...{ root, visibility, encoding, lenient, limits, tabWidth, title, webcvs },
      format: flags.markup,
      mainPage: flags.main,
      exclude: flags.exclude?.map(patternOf),
      includePath: flags.include?.map((folder) => resolve(folder)),
      onWarning: (warning) => warningsAbout(shownPath(root ?? '.', warning.file))(warning),
      onProgress: progressOf('Reading file', flags),
    },
  }
}

/** Reads a project with progress on a terminal, and prints what it could not read. Finding no file is an error. */
export async function openProject(
  named: readonly string[],
  flags: Flags,
  changes?: ReadProjectOptions,
): Promise<Project> {
  const { paths, options } = projectRequest(named, flags)
  const project = await readProject(paths, { ...options, ...changes })
  if (project.files().length > 0) return project
  throw new MarkupError(
    'unreadable-file',
    `There are no source files or pages to read in ${named.join(', ') || 'this folder'}`,
  )
}
