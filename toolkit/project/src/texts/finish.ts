// The one place that makes what a reader is shown of a comment or a page. No later stage expands anything again.
import { tagsIn } from '@rdoc-markup/formatter'
import type { Resolver } from '@rdoc-markup/formatter/crossref'
import { type Block, type Content, createDocument, type Document, mapNodes, type Tag } from '@rdoc-markup/markup'
import { joinBlocks } from '@rdoc-markup/store'
import type { Comments } from '../comments/comments.js'
import { type Expansion, movedTo, writtenIn } from '../comments/expansion.js'
import { withLazy } from '../comments/lazy.js'
import { readingOf } from '../comments/reading.js'
import type { Namespace } from '../entries/records.js'
import type { ProjectFile } from '../files/project-file.js'
import { type Copier, Copies, mayCopy } from './copies.js'
import type { Comment } from './types.js'

/** Several comments as one Document. */
export function joinComments(comments: readonly Comment[]): Document {
  const documents = comments.map(({ document }) => document)
  if (documents.length === 1) return documents[0] as Document
  const directives = documents.flatMap((document) => document.directives)
  return { ...joinBlocks(documents.map(({ children }) => children)), directives }
}

/** A comment of the module `context`, to be shown on another's page. Its names and links keep their meaning. */
export function lentText(comment: Comment, context: string | undefined, blocks = comment.document.children): Comment {
  const { file, source, document } = comment
  const children = movedTo('own', blocks, source && writtenIn(file, source, context))
  return { ...comment, document: { ...document, children } }
}

export class Finisher {
  readonly #comments: Comments
  readonly #hiddenTags: readonly string[]
  readonly #finished = new Map<unknown, Comment>()
  #copies: Copies | undefined

  /** Copies are made at once, because their warnings are the project's. */
  constructor(
    namespaces: readonly Namespace[],
    pages: readonly ProjectFile[],
    everything: () => Resolver,
    comments: Comments,
    expansion: Expansion,
  ) {
    this.#comments = comments
    this.#hiddenTags = comments.workspace.yard?.hiddenTags ?? []
    const copyInto = (placed: Copier | undefined, context: string): void => {
      if (comments.workspace.options.tags === false || !placed || !mayCopy(placed)) return
      this.#copies ??= new Copies(namespaces, everything(), comments, expansion)
      this.#copies.blocksOf(placed, context)
    }
    for (const { name, comments: own, members } of namespaces)
      for (const placed of [...own, ...members.flatMap(({ comment, moreComments = [] }) => [comment, ...moreComments])])
        copyInto(placed, name)
    for (const file of pages) copyInto({ file }, '')
  }

  /** Without a `comment` it is a whole page. */
  readonly of = ({ file, comment }: Copier): Comment => {
    const known = this.#finished.get(comment ?? file)
    if (known) return known
    const source = comment?.expanded?.typed ?? comment
    const blocks = this.#copies?.expanded.get(comment ?? file) ?? comment?.expanded?.blocks
    const { format } = readingOf(this.#comments.workspace, file, source)
    const document = (): Document => {
      const typed = this.#comments.documentOf(file, source)
      const children = this.#polished(blocks ?? typed.children)
      return children === typed.children ? typed : { ...typed, children }
    }
    const fields = { file: file.shown, line: source?.line ?? 1, format, source, isExpanded: blocks !== undefined }
    const finished = withLazy(fields, { document })
    this.#finished.set(comment ?? file, finished)
    return finished
  }

  /** An entry's texts, the last of which gets the tags that they lack and the namespace around the entry has. */
  withInheritedTags(
    texts: readonly Comment[],
    outer: Namespace | undefined,
    { file, line }: Pick<Comment, 'file' | 'line'>,
  ): readonly Comment[] {
    const lacks = ({ tag }: Tag): boolean => texts.every(({ document }) => tagsIn(document.children, tag).length === 0)
    const tags = this.#polished(outer?.handedDown.filter(lacks) ?? [])
    if (tags.length === 0) return texts
    const none: Comment = { file, line, format: 'rdoc', source: undefined, document: createDocument([]) }
    const last = texts.at(-1) ?? none
    const end = last.document.children.findLastIndex(({ type }) => type !== 'footnote') + 1
    const children = last.document.children.toSpliced(end, 0, ...tags)
    return [...texts.slice(0, -1), { ...last, document: { ...last.document, children } }]
  }

  /** Without the tags that the settings hide, and with what the plugins' patterns make. */
  #polished(blocks: Block[]): Block[] {
    const isHidden = (node: Content): boolean => node.type === 'tag' && this.#hiddenTags.includes(node.tag)
    const shown =
      this.#hiddenTags.length > 0 ? mapNodes(blocks, (node, descend) => (isHidden(node) ? [] : descend(node))) : blocks
    return this.#comments.workspace.options.extensions?.withPatterns(shown) ?? shown
  }
}
