import type { Document, WarningHandler } from '@rdoc-markup/markup'
import { disk, portable } from '@rdoc-markup/node'
import { nodeHost } from '@rdoc-markup/node/host'
import {
  loadModel,
  type Model,
  nothingReadIn,
  type ProjectOptions,
  sourceDocument,
  Workspace,
} from '@rdoc-markup/project'
import { join } from '@rdoc-markup/project/disk'
import type { Flags } from './flags.js'
import { projectOptions } from './project-options.js'

/** With no path named, it is that of `--root` or of the working folder. */
export function openWorkspace(
  named: readonly string[],
  flags: Flags,
  changes?: ProjectOptions,
  host = nodeHost(),
): Workspace {
  return new Workspace(host, (named.length > 0 ? named : [flags.root ?? '.']).map(portable), {
    ...projectOptions(flags),
    ...changes,
  })
}

/** Says whose rules hold, where that had to be worked out. */
export function tellHowRead({ yardUse: { isYards, reason } }: Workspace, flags: Flags): void {
  const [taken, other] = isYards ? ['a YARD gem', 'rdoc'] : ['an RDoc project', 'yard']
  if (reason && !flags.quiet)
    process.stderr.write(`This is read as ${taken}, because ${reason}. --read-as ${other} changes that.\n`)
}

/** Reads a project with progress on a terminal, and prints what it could not read. Reading no file, or none of its source, is an error. */
export function openProject(named: readonly string[], flags: Flags): Model {
  const workspace = openWorkspace(named, flags)
  if (flags.site || flags.ri || flags.coverage) tellHowRead(workspace, flags)
  const model = loadModel(workspace)
  const nothing = nothingReadIn(workspace, model.files.all)
  if (nothing) throw nothing
  return model
}

/** The documentation in one file of Ruby, C or RBS. `onRead` is told of each other file that this depends on. */
export function readSourceFile(
  file: string,
  text: string,
  flags: Flags,
  onWarning: WarningHandler,
  onRead?: (path: string) => void,
): Document {
  const read: typeof disk.read = (path, mostBytes) => {
    onRead?.(path)
    return disk.read(path, mostBytes)
  }
  const host = { ...nodeHost(), files: { ...disk, read } }
  // What is wrong with the settings was said before the file was read.
  const options: ProjectOptions = {
    onWarning: (warning) => warning.code !== 'invalid-option' && onWarning(warning),
  }
  const workspace = openWorkspace(flags.files, flags, options, host)
  const path = workspace.pathOf(join(workspace.base, portable(file)))
  return sourceDocument(workspace, workspace.withText(path, text, { shown: file }))
}
