// The one gate that every change to a user's file passes before it may be written.
import { encodeLike } from '@rdoc-markup/markup/encoding'
import { isSameProgram } from '@rdoc-markup/source'
import type { Files } from '../disk/host.js'
import { nameOf } from '../disk/paths.js'
import type { ProjectFile } from './project-file.js'
import type { Workspace } from './workspace.js'

export const OTHER_PROGRAM = 'its code, its encoding or a magic comment would change'

/** A change that is known to be safe. Its paths are absolute. */
export interface FileChange {
  /** The file as it was read. */
  file: Pick<ProjectFile, 'shown' | 'text'>
  path: string
  /** Absent for a file that is new. */
  before: Uint8Array | undefined
  after: Uint8Array
  /** A new name in the same folder, if the file is renamed. */
  newPath?: string | undefined
}

/** Whether a plain file with exactly these bytes is at an absolute path. */
export function holds(files: Files, path: string, bytes: Uint8Array): boolean {
  const look = files.look(path)
  if (look?.kind !== 'file' || look.isLink || look.size !== bytes.length) return false
  return files.read(path, bytes.length).every((byte, index) => byte === bytes[index])
}

/**
 * The change that turns `file` into `changed`, in its own encoding. It throws unless the file may be written, its code
 * and all its other bytes stay, and `newPath` is free. A file there that is the result already is from an interrupted run.
 */
export function planChange(
  workspace: Workspace,
  file: ProjectFile,
  changed: ProjectFile,
  newPath?: string,
): FileChange {
  const { shown, saved, obstacle } = file
  const refusal = (reason: string): Error => new Error(`${shown} is left as it is, because ${reason}`)
  if (obstacle !== undefined || !saved) throw refusal(obstacle ?? 'it is no file')
  if (file.source?.problems.length) throw refusal('it does not parse')
  if (!isSameProgram(file, changed)) throw refusal(OTHER_PROGRAM)
  if (!saved.decoded.isLossless) throw refusal(`it cannot be written back as ${saved.decoded.encoding} without loss`)
  const { files } = workspace.host
  const after = encodeLike(saved.decoded, changed.text)
  const target = newPath === undefined ? undefined : workspace.absolute(newPath)
  if (target !== undefined && files.look(target) && !holds(files, target, after))
    throw new Error(`${shown} cannot be renamed, because ${nameOf(target)} exists already`)
  return { file, path: workspace.absolute(file.path), before: saved.bytes, after, newPath: target }
}

/** The change that makes a file which is not there yet. */
export function planCreation(workspace: Workspace, path: string, text: string): FileChange {
  const file = { shown: workspace.shown(path), text: '' }
  return { file, path: workspace.absolute(path), before: undefined, after: new TextEncoder().encode(text) }
}
