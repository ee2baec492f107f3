import { type Comments, MAY_INCLUDE } from './comments.js'
import { append } from './merge/records.js'
import type { Comment, Include, ProjectFile } from './types.js'

/** What includes what. It is learnt from the reader itself, so it cannot differ from what is shown. */
export class IncludeGraph {
  readonly #files: readonly ProjectFile[]
  readonly #comments: Comments
  #includers: Map<string | undefined, Comment[]> | undefined

  constructor(files: readonly ProjectFile[], comments: Comments) {
    this.#files = files
    this.#comments = comments
  }

  /** What the comments of a file include, or the page that it is, at any depth. */
  of(file: ProjectFile): Include[] {
    return this.#commentsIn(file).flatMap((comment) => comment.includes())
  }

  /** The comments and pages that include the file at a path. */
  includersOf(path: string): readonly Comment[] {
    if (!this.#includers) {
      this.#includers = new Map()
      for (const comment of this.#files.flatMap((file) => this.#commentsIn(file)))
        for (const include of comment.includes()) append(this.#includers, include.path, comment)
    }
    return this.#includers.get(path) ?? []
  }

  #commentsIn(file: ProjectFile): Comment[] {
    if (!MAY_INCLUDE.test(file.text)) return []
    return (file.source?.comments ?? [undefined]).map((source) => this.#comments.of(file, source))
  }
}
