import { OriginalText, type WarningCode } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import { type Extent, languageOfFile, readSource } from '@rdoc-markup/source'
import type { ProjectFile, ProjectWarning } from './types.js'

/** Reads a file's text as source code, or else as a page. Only Ruby needs Prism. */
export function projectFile(path: string, text: string, prism?: Prism): ProjectFile {
  const language = languageOfFile(path, text)
  return { path, text, source: language && readSource(text, language, prism) }
}

export function warningAt(
  file: ProjectFile,
  { start, end }: Extent,
  code: WarningCode,
  message: string,
): ProjectWarning {
  return { file: file.path, code, message, position: new OriginalText(file.text).span(start, end) }
}

/** Why a file could be read only in part. */
export function problemsOf(file: ProjectFile): ProjectWarning[] {
  return (file.source?.problems ?? []).map((problem) => warningAt(file, problem, problem.code, problem.message))
}
