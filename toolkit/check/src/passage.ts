// What a rule is given.
import type { Mention, Resolver } from '@rdoc-markup/formatter/crossref'
import { classify, type Document, type Line, type Warning } from '@rdoc-markup/markup'
import type { FoundLink, Model, ProjectFile, Reading, ShownText } from '@rdoc-markup/project'
import { indentStart, type SourceComment } from '@rdoc-markup/source'

export interface CheckerOptions {
  /** The codes of warnings to leave out. */
  ignore?: readonly string[] | undefined
  /** Names besides the project's own. */
  store?: Resolver | undefined
  /** The module that pages and loose texts belong to. */
  context?: string | undefined
  onProgress?: ((done: number, total: number) => void) | undefined
}

/** One comment or a whole page, as it is typed. Its positions, and those of its warnings, point into the file. */
export interface Passage {
  file: ProjectFile
  source: SourceComment | undefined
  reading: Reading
  document: Document
  /** The finished texts that show it, whole or in part. */
  texts: readonly ShownText[]
  /** What the reader itself had to say. */
  linted: readonly Warning[]
  /** Its names and links, once for each page that shows it. */
  references: { text: ShownText; mentions: Mention[]; links: FoundLink[] }[]
  /** It is only a part of some page that we do not see, so its anchors may be there. */
  isFragment: boolean
  /** It is plain text that nobody has named, such as a licence, and was not written as markup. */
  isPlain: boolean
}

/** A rule is set up once for a project, and then gives the mistakes in each passage. */
export type Rule = (model: Model, options: CheckerOptions) => (passage: Passage) => Warning[]

/** What each line of a passage is, by its number in the file. */
export function linesOf({ file, source, reading }: Passage): Map<number, Line> {
  const own = source ? file.text.slice(indentStart(file.text, source.start), source.end) : file.text
  const first = source?.line ?? 1
  return new Map(classify(own, reading).lines.map((line, index) => [first + index, line]))
}
