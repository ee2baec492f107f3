import type { FileReader, Format, ParseOptions, ProjectReading, WarningHandler } from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'

/** How one file is read and written. */
export interface Context extends Pick<ParseOptions, 'lenient' | 'limits' | 'tabWidth' | 'tags' | keyof ProjectReading> {
  /** From the root of the project, with `/` between folders. */
  path: string
  /** The format of comments that name none. */
  format: Format
  /** The run names Markdown in the project's settings, so no `:markup:` line is written. */
  setsMarkup?: boolean | undefined
  /** YARD will read the comments. */
  isForYard?: boolean | undefined
  codeLanguage(code: string): string | undefined
  /** Finds included files as they are, and as they will be after the migration. */
  includes?: { before: FileReader; after: FileReader } | undefined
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

/** A fence gets the language that was asked for. Without one, Prism guesses. */
export function codeLanguageOf(wanted: string | undefined, prism: Prism): Context['codeLanguage'] {
  return (code) => wanted ?? prism.languageOf(code)
}
