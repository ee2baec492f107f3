import { fixProject, projectWarnings, unknownCode } from '@rdoc-markup/check'
import { documentFromJson, formatOfPath, outputOfPath } from '@rdoc-markup/formats/on-demand'
import { MarkupError, type Warning } from '@rdoc-markup/markup'
import { createFileReader, disk } from '@rdoc-markup/node'
import { applyChanges } from '@rdoc-markup/node/changes'
import {
  isAskedFor,
  loadModel,
  type Model,
  modelOf,
  nothingReadIn,
  type ProjectFile,
  Workspace,
  withFiles,
} from '@rdoc-markup/project'
import { isWholeSource } from '@rdoc-markup/project/disk'
import { reportOf, summaryOf } from './check-report.js'
import type { Flags } from './flags.js'
import { nameOf, readSource, STANDARD_INPUT, WHOLE_SOURCE } from './input.js'
import { openWorkspace, tellHowRead } from './open-project.js'
import { print } from './print.js'
import { progressOf } from './progress.js'
import { projectOptions } from './project-options.js'
import { reportError, UsageError } from './report.js'
import { openStore } from './stores.js'

/** The file as `--from` and `--comment` want it read. They are about pages, and about source that is named outright. */
function asFlagsSay(file: ProjectFile, { from, comment, isOneText }: Flags): ProjectFile {
  const { path, text, source, reach } = file
  const format = isOneText && from ? from : outputOfPath(path) === 'json' ? 'json' : file.format
  if (format === 'json') return source ? file : { ...file, stored: documentFromJson(text) }
  if (!isOneText || (source && reach !== 'named')) return file
  const isMisread = source !== undefined || (formatOfPath(path) ?? format) !== format
  const warnings = [...(file.warnings ?? []), ...((source || comment) && isWholeSource(text) ? [WHOLE_SOURCE] : [])]
  return {
    ...file,
    format,
    source: undefined,
    commentMarks: comment,
    kind: source ? 'unknown' : file.kind,
    warnings,
    obstacle: isMisread ? 'the flags have it read as what it is not' : file.obstacle,
  }
}

/** A file that is missing or is no valid tree is reported, and the others are still checked. */
function projectOfFiles(named: readonly string[], flags: Flags): Model[] {
  const paths = named.filter((path) => disk.look(path) ?? reportError(`Cannot read ${path}: no such file or folder`))
  if (paths.length === 0) return []
  const workspace = openWorkspace(paths, flags, { onWarning: undefined })
  tellHowRead(workspace, flags)
  const model = loadModel(workspace)
  const asked = model.files.all.filter(isAskedFor)
  const nothing = nothingReadIn(workspace, asked)
  if (nothing) reportError(nothing)
  const changed = asked.flatMap((file) => {
    try {
      const read = asFlagsSay(file, flags)
      return read === file ? [] : read
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error
      reportError(error, file.shown)
      return { ...file, text: '' }
    }
  })
  return [changed.length > 0 ? withFiles(model, changed) : model]
}

function projectOfInput(flags: Flags): Model {
  const warnings: Warning[] = []
  const { text, format } = readSource(STANDARD_INPUT, flags, undefined, (warning) => warnings.push(warning))
  const readFile = createFileReader({ includePath: flags.include })
  const workspace = Workspace.loose({ ...projectOptions(flags), onWarning: undefined, readFile })
  const file = workspace.withText(nameOf(STANDARD_INPUT), text, {
    ...(format === 'json' ? { stored: documentFromJson(text) } : { format: format === 'source' ? 'rdoc' : format }),
    kind: 'page',
    commentMarks: flags.comment,
    tabWidth: flags.tabWidth,
    warnings,
  })
  return modelOf(workspace, [file])
}

export async function checkAll(flags: Flags): Promise<void> {
  const { files, ignore, context, fix } = flags
  const unknown = unknownCode(ignore, flags.extensions)
  if (unknown) throw new UsageError(`${unknown.message}. ${unknown.fix}`)
  const readsInput = files.length === 0 || files.includes(STANDARD_INPUT)
  if (fix && readsInput) throw new UsageError('--fix needs files or folders; use . for the whole project')
  const options = { ignore, context, store: await openStore(flags), onProgress: progressOf('Checking file', flags) }
  const read = [
    ...projectOfFiles(
      files.filter((path) => path !== STANDARD_INPUT),
      flags,
    ),
    ...(readsInput ? [projectOfInput(flags)] : []),
  ]
  const fixed = fix
    ? read.map((each) => fixProject(each, options, (changes) => applyChanges(changes, reportError), reportError))
    : undefined
  const models = fixed?.map(({ model }) => model) ?? read
  const warnings = models.flatMap((model) => projectWarnings(model, options))
  // After an error, "no warnings" would read as a success.
  const isInconclusive = warnings.length === 0 && Boolean(process.exitCode)
  if (warnings.length > 0) process.exitCode = 1
  print(reportOf(warnings, flags.report))
  const count = models.flatMap(({ files }) => files.all.filter(isAskedFor)).length
  if (files.length > 0 && count > 0 && !isInconclusive && !flags.quiet)
    process.stderr.write(summaryOf(count, warnings, fixed && (fixed[0]?.count ?? 0)))
}
