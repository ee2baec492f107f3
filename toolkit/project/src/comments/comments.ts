import type { Block, Document, Warning } from '@rdoc-markup/markup'
import type { SourceComment } from '@rdoc-markup/source'
import type { ProjectFile } from '../files/project-file.js'
import type { Workspace } from '../files/workspace.js'
import { type Include, readTyped, type Typed } from './reading.js'

/** A text without one of these includes nothing, and need not be parsed to learn that. */
const MAY_INCLUDE = /:include:|<<<|:file:/i

/** A comment in its file. If its tags and macros have been carried out, `blocks` stand in the place of its own. */
export interface PlacedComment {
  file: ProjectFile
  comment: SourceComment & { expanded?: { typed: SourceComment; blocks: Block[] } }
}

/** Remembers what `readTyped` gives, for as long as a file stays the same. Without a `source`, it is about a whole page. */
export class Comments {
  readonly workspace: Workspace
  readonly #known = new WeakMap<SourceComment | ProjectFile, Typed>()
  readonly #mistakes = new WeakMap<SourceComment | ProjectFile, Warning[]>()
  readonly #includes = new WeakMap<ProjectFile, Include[]>()

  constructor(workspace: Workspace) {
    this.workspace = workspace
  }

  /** It reports its warnings when it is first asked for. */
  documentOf(file: ProjectFile, source?: SourceComment): Document {
    const { document, warnings } = this.#typed(file, source)
    for (const warning of warnings.splice(0)) this.workspace.options.onWarning?.({ ...warning, file: file.shown })
    return document
  }

  blocksOf({ file, comment }: PlacedComment): Block[] {
    return comment.expanded?.blocks ?? this.documentOf(file, comment).children
  }

  /** Its warnings with its mistakes, which take a reading of their own unless this is the first. */
  mistakesIn(file: ProjectFile, source?: SourceComment): Warning[] {
    const key = source ?? file
    const known = this.#mistakes.get(key)
    if (known) return known
    const typed = readTyped(this.workspace, file, source, true)
    if (!this.#known.has(key)) this.#known.set(key, { ...typed, warnings: [] })
    this.#mistakes.set(key, typed.warnings)
    return typed.warnings
  }

  /** What a file includes, at any depth. It is learnt from the reader itself, so it cannot differ from what is shown. */
  includesOf(file: ProjectFile): Include[] {
    const mayInclude = (source?: SourceComment): boolean =>
      MAY_INCLUDE.test(file.text.slice(source?.start, source?.end))
    const includes =
      this.#includes.get(file) ??
      (file.source?.comments ?? [undefined]).flatMap((source) =>
        mayInclude(source) ? this.#typed(file, source).includes : [],
      )
    this.#includes.set(file, includes)
    return includes
  }

  #typed(file: ProjectFile, source: SourceComment | undefined): Typed {
    const typed =
      this.#known.get(source ?? file) ?? readTyped(this.workspace, file, source, this.workspace.options.lint === true)
    this.#known.set(source ?? file, typed)
    return typed
  }
}
