// What a feature is given, and how the model's places become the protocol's.
import { pathToFileURL } from 'node:url'
import type { Position } from '@rdoc-markup/markup'
import type { Model, ProjectFile } from '@rdoc-markup/project'
import type { Location, Range } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import type { Session } from './session.js'

/** One open file, as its project now sees it. */
export interface View extends Model {
  session: Session
  file: ProjectFile
  document: TextDocument
}

/** The protocol counts a byte-order mark as a character of the first line. So does an offset, but a column does not. */
function positionOf({ line, column, offset = column - 1 }: Position['start']): Range['start'] {
  return { line: line - 1, character: line === 1 ? offset : column - 1 }
}

/** Both count UTF-16 code units. Without a position, it is the start of the file. */
export function rangeOf(position: Position | undefined): Range {
  const { start = { line: 1, column: 1 }, end = start } = position ?? {}
  return { start: positionOf(start), end: positionOf(end) }
}

export function covers(position: Position | undefined, offset: number): boolean {
  return position !== undefined && (position.start.offset ?? 0) <= offset && offset <= (position.end.offset ?? 0)
}

export function locationIn(
  { workspace, file: own, document }: View,
  file: ProjectFile,
  position: Position | undefined,
): Location {
  const uri = file === own ? document.uri : pathToFileURL(workspace.absolute(file.path)).href
  return { uri, range: rangeOf(position) }
}
