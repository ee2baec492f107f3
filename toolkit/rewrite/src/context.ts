import type { FileReader, WarningHandler } from '@rdoc-markup/markup'
import type { ProjectFile, Workspace } from '@rdoc-markup/project'
import type { SourceFile } from '@rdoc-markup/source'

/** A source file at one step of its migration. Its `format` is what the project's settings give it at that step. */
export type Version = ProjectFile & { source: SourceFile }

/** How one file is read and written. */
export interface Context {
  workspace: Workspace
  /** As it is now. */
  file: ProjectFile
  /** Whose settings will name Markdown, in place of a marker in the file. YARD's allow no `:markup:` line at all. */
  setting?: 'rdoc' | 'yard' | undefined
  /** YARD will read the comments. */
  isForYard?: boolean | undefined
  /** The language of every fence. Without one, Prism guesses. */
  codeLanguage: string | undefined
  /** Finds included files as they are, and as they will be after the migration. */
  includes?: { before?: FileReader; after?: FileReader } | undefined
  /** Points links and includes at renamed pages. */
  follower?: Follower | undefined
  /** Told of each file that stays included by RDoc text, and so has to stay RDoc itself. */
  onIncludedAsRdoc?: ((name: string) => void) | undefined
  onWarning: WarningHandler
}

/** Each method gives the new spelling, or nothing if it stays. */
export interface Follower {
  link(target: string): string | undefined
  include?(name: string): string | undefined
}
