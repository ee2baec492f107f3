import { OriginalText, type Warning, type WarningCode } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import { type Extent, readSource } from '@rdoc-markup/source'
import { isLanguage, kindOf } from './files/kinds.js'
import type { ProjectFile } from './types.js'

/** A file with this text, which is parsed if it is source code. Only Ruby needs Prism. */
export function withText(file: ProjectFile, text: string, prism?: Prism): ProjectFile {
  return { ...file, text, source: isLanguage(file.kind) ? readSource(text, file.kind, prism) : undefined }
}

/** A text that is read from no project's folder, as the playground's or standard input is. */
export function looseFile(path: string, text: string, prism?: Prism, more?: Partial<ProjectFile>): ProjectFile {
  const file: ProjectFile = {
    path,
    shown: path,
    text,
    kind: kindOf(path, () => text),
    reach: 'named',
    format: 'rdoc',
    ...more,
  }
  return withText(file, text, prism)
}

export function warningAt({ text }: ProjectFile, { start, end }: Extent, code: WarningCode, message: string): Warning {
  return { code, message, position: new OriginalText(text).span(start, end) }
}

/** What went wrong while a file was decoded and parsed. */
export function problemsOf(file: ProjectFile): Warning[] {
  const inSource = file.source?.problems.map((problem) => warningAt(file, problem, problem.code, problem.message))
  return [...(file.warnings ?? []), ...(inSource ?? [])]
}

export const isRdocPage = ({ source, format }: ProjectFile): boolean => !source && format === 'rdoc'
