import { resolve } from 'node:path'
import { formatOfPath } from '@rdoc-markup/formats'
import type { Format } from '@rdoc-markup/markup'
import { realPath } from '@rdoc-markup/node'
import { type OpenedFile, openFile } from '@rdoc-markup/node/changes'
import { type FoundFiles, findProjectFiles } from '@rdoc-markup/read-project'
import { type Language, languageOfPath } from '@rdoc-markup/source'
import { pathFrom } from './other-files.js'
import { attempt, type Plan, type PlanOptions } from './plan.js'

/** A file that a run may change. */
export interface Subject extends OpenedFile {
  kind: Language | Format
}

/** The files of one run, as they were read. */
export interface Workspace extends Pick<Plan, 'root' | 'warnings' | 'errors'> {
  settings: FoundFiles['settings']
  subjects: Subject[]
}

/** RDoc takes `LICENSE` or `notes.txt` for a page too, but people do not, so those count only when named outright. */
function kindOf(path: string, isNamed: boolean, format: Format = 'rdoc'): Subject['kind'] | undefined {
  const isPlainPage = isNamed && /(?:^|\/)[A-Z][A-Z\d_-]*$|\.txt$/.test(path)
  return languageOfPath(path) ?? formatOfPath(path) ?? (isPlainPage ? format : undefined)
}

/** Reads the files among `paths` that are of a wanted kind. Folders are searched as RDoc searches them. */
export async function openWorkspace(
  paths: readonly string[],
  options: PlanOptions,
  isWanted: (kind: Subject['kind']) => boolean,
): Promise<Workspace> {
  const report: Pick<Plan, 'warnings' | 'errors'> = { warnings: [], errors: [] }
  const root = realPath(options.root ?? '.') ?? resolve(options.root ?? '.')
  const { codeLanguage, width, ...reading } = options
  const { files, settings } = await findProjectFiles(paths, {
    ...reading,
    root,
    onWarning: (warning) => report.warnings.push(warning),
  })
  const { encoding, limits } = settings
  const named = new Set(paths.map((path) => pathFrom(root, resolve(root, path))))
  const subjects = files.flatMap((file) => {
    const kind = kindOf(file, named.has(file), settings.format)
    if (kind && isWanted(kind)) {
      const opened = attempt(report, file, () => openFile(file, { root, encoding, limits }))
      return opened ? { ...opened, kind } : []
    }
    if (named.has(file))
      report.warnings.push({ file, code: 'skipped-file', message: 'Files of this kind are not rewritten' })
    return []
  })
  return { ...report, root, settings, subjects }
}
