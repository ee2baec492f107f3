import type { Format } from '@rdoc-markup/markup'
import type { CFile } from './c/types.js'
import type { Definition, Language, SourceComment, SourceProblem } from './types.js'

export interface SourceFile {
  language: Language
  /** In the order of the text. Comments inside a method or a constant's value, or beside code, are not among them. */
  comments: SourceComment[]
  /** The comment that may set the format of the whole file: the first before all code that is not only magic lines. */
  firstComment?: SourceComment | undefined
  /** What `:markup:` in the first comment names. Without one, RBS has Markdown. */
  markup?: Format
  /** In the order of the text. A C file has none until it is linked with the others. */
  definitions: Definition[]
  /** What `linkC` needs of a C file. */
  c?: CFile
  /** Empty if the file parsed cleanly. */
  problems: SourceProblem[]
}
