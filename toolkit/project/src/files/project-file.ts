import { type Document, type Format, OriginalText, type Warning, type WarningCode } from '@rdoc-markup/markup'
import type { Decoded } from '@rdoc-markup/markup/encoding'
import type { Extent, SourceFile } from '@rdoc-markup/source'
import type { FileKind } from '../disk/kinds.js'

export interface Found {
  /** From the root. */
  path: string
  kind: FileKind
  /**
   * How it came to be read. Checks and rewrites are about the first two alone.
   * - `named`: outright.
   * - `found`: in a folder that was named.
   * - `beside`: it completes the project, as the pages in `page_dir` do.
   * - `signatures`: it is an RBS file that only lends its types.
   */
  reach: 'named' | 'found' | 'beside' | 'signatures'
  /** In bytes, when it was found. */
  size?: number | undefined
  /** Why it must never be written, as the end of a sentence. */
  obstacle?: string | undefined
}

export const isAskedFor = ({ reach }: Found): boolean => reach === 'named' || reach === 'found'

export interface Saved {
  bytes: Uint8Array
  decoded: Decoded
}

/** A file of a project: source code or a page. */
export interface ProjectFile extends Found {
  /** Its path as the caller would name it. This is the `file` of entries, comments and warnings. */
  shown: string
  text: string
  /** Of a page, or of the comments that name none. */
  format: Format
  tabWidth?: number | undefined
  /** Its definitions and comments. A page has none. */
  source?: SourceFile | undefined
  /** The page is one comment with its marks, cut out of some source file. */
  commentMarks?: 'ruby' | 'c' | undefined
  /** The page is a tree that was stored, and needs no reading. */
  stored?: Document | undefined
  /** How it is on disk. */
  saved?: Saved | undefined
  /** From decoding it. */
  warnings?: Warning[] | undefined
}

export const isRdocPage = ({ source, format }: ProjectFile): boolean => !source && format === 'rdoc'

const originals = new WeakMap<ProjectFile, OriginalText>()

/** The text of a file, which can turn offsets into positions. */
export function originalOf(file: ProjectFile): OriginalText {
  const original = originals.get(file) ?? new OriginalText(file.text)
  originals.set(file, original)
  return original
}

export function warningAt(file: ProjectFile, { start, end }: Extent, code: WarningCode, message: string): Warning {
  return { code, message, position: originalOf(file).span(start, end) }
}

/** What went wrong while a file was decoded and parsed. */
export function problemsOf(file: ProjectFile): Warning[] {
  const inSource = file.source?.problems.map((problem) => warningAt(file, problem, problem.code, problem.message))
  return [...(file.warnings ?? []), ...(inSource ?? [])]
}

/** The files of a project. Of two with one path, the later counts. */
export class ProjectFiles {
  /** In the order of their paths. */
  readonly all: readonly ProjectFile[]
  readonly #byPath: Map<string, ProjectFile>
  readonly #asShown: Map<string, ProjectFile>

  constructor(files: readonly ProjectFile[]) {
    this.#byPath = new Map(files.map((file) => [file.path, file]))
    this.all = [...this.#byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1))
    this.#asShown = new Map(this.all.map((file) => [file.shown, file]))
  }

  at(path: string): ProjectFile | undefined {
    return this.#byPath.get(path)
  }

  /** The file that an entry, a comment or an origin names. */
  of({ file }: { file: string }): ProjectFile {
    return this.#asShown.get(file) as ProjectFile
  }
}
