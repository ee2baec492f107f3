import { tagsIn, wordOf } from '@rdoc-markup/formatter'
import type { Resolver } from '@rdoc-markup/formatter/crossref'
import { type Block, COPY, type Document, type Tag } from '@rdoc-markup/markup'
import type { Definition, SourceComment } from '@rdoc-markup/source'
import { type Comments, viewOf } from '../comments.js'
import { inherit } from '../entries.js'
import type { YardOptions } from '../files/yard-options.js'
import { type Namespace, type PlacedComment, withAllInside } from '../merge/records.js'
import type { Comment, ProjectFile, ProjectWarning } from '../types.js'
import { Copies } from './copies.js'
import { Declarations } from './declarations.js'
import { Expansion } from './expansion.js'
import { Macros } from './macros.js'

/** These hold for all that is inside a class or module. */
const INHERITED = ['api', 'since']

/** What YARD's tags do to one project, in the order of its methods. */
export class ProjectTags {
  readonly #comments: Comments
  readonly #yard: YardOptions | undefined
  readonly #expansion: Expansion
  /** Absent if tags are not read, or if there are none. */
  readonly #macros: Macros | undefined
  readonly #declarations = new Map<ProjectFile, Declarations>()
  readonly #views = new Map<SourceComment, Comment>()
  readonly #inherited = new Map<Namespace, Tag[]>()
  #copies: Copies | undefined

  constructor(files: readonly ProjectFile[], comments: Comments, yard: YardOptions | undefined) {
    this.#comments = comments
    this.#yard = yard
    this.#expansion = new Expansion(files)
    const tagged = files.filter(({ source, kind }) => kind !== 'rbs' && source?.comments.some(({ tags }) => tags))
    this.#macros = comments.readsTags && tagged.length > 0 ? new Macros(tagged, comments, this.#expansion) : undefined
  }

  get problems(): ProjectWarning[] {
    return this.#expansion.problems
  }

  /** The definitions of a file with what its tags and the macros declare. */
  readonly declare = (file: ProjectFile, definitions: readonly Definition[]): readonly Definition[] => {
    if (!this.#macros || file.kind === 'rbs') return definitions
    const declarations =
      this.#declarations.get(file) ?? new Declarations(file, this.#comments, this.#macros, this.#expansion)
    this.#declarations.set(file, declarations)
    // YARD knows no `:nodoc:`, so its users put one above a method and do not mean the rest of the class.
    return declarations.of(this.#yard ? definitions.filter(({ kind }) => kind !== 'switch') : definitions)
  }

  expandCopies(namespaces: readonly Namespace[], everything: () => Resolver): void {
    for (const { name, comments, members } of this.#macros ? namespaces : []) {
      for (const placed of [...comments, ...members.map(({ comment }) => comment)]) {
        if (!placed?.comment.tags?.includes(COPY)) continue
        this.#copies ??= new Copies(namespaces, everything(), this.#comments, this.#expansion)
        this.#copies.blocksOf(placed, name)
      }
    }
  }

  /** Hides what `.yardopts` says to. Outer namespaces come before their inner ones. */
  hide(namespaces: readonly Namespace[]): void {
    if (!this.#macros) return
    const hidden = withAllInside(namespaces, ({ comments }) => this.#isPrivate(comments))
    for (const namespace of namespaces) {
      for (const member of namespace.members) {
        const own = [inherit(member, 'comment') ?? []].flat()
        member.nodoc ||= hidden.has(namespace) || this.#isPrivate(own) || !this.#isApiShown(own, namespace)
      }
    }
    // One that is of a hidden API stays for the sake of anything in it that is not.
    for (const namespace of namespaces.toReversed()) {
      const { outer, comments, members, inner } = namespace
      const isWanted = (): boolean =>
        members.some(({ nodoc }) => !nodoc) || [...inner.values()].some(({ isShown }) => isShown)
      if (hidden.has(namespace) || !(this.#isApiShown(comments, outer) || isWanted())) namespace.isShown = false
    }
  }

  /** A comment as the documentation shows it. */
  shown({ file, comment: source }: PlacedComment): Comment {
    const comment = this.#comments.of(file, source)
    const copied = this.#copies?.expanded.get(source)
    const hiddenTags = this.#yard?.hiddenTags ?? []
    if (!copied && hiddenTags.length === 0) return comment
    const withoutHidden = (blocks: Block[]): Block[] =>
      blocks.flatMap((block) => {
        if (block.type !== 'tag') return block
        return hiddenTags.includes(block.tag) ? [] : { ...block, children: withoutHidden(block.children) }
      })
    const view =
      this.#views.get(source) ?? viewOf(comment, source, () => withoutHidden(copied ?? comment.document.children))
    this.#views.set(source, view)
    return view
  }

  /** An entry's document, with the tags that it lacks and the namespace around it has. */
  withInherited(document: Document, outer: Namespace | undefined): Document {
    const { children } = document
    const lacks = ({ tag }: Tag): boolean => tagsIn(children, tag).length === 0 && !this.#yard?.hiddenTags.includes(tag)
    const tags = this.#handedDownBy(outer).filter(lacks)
    const end = children.findLastIndex(({ type }) => type !== 'footnote') + 1
    return tags.length === 0 ? document : { ...document, children: children.toSpliced(end, 0, ...tags) }
  }

  /** Only a comment that has such a tag is parsed. */
  #tagIn(comments: readonly PlacedComment[], name: string): Tag | undefined {
    const tagged = comments.filter(({ comment }) => comment.tags?.includes(name))
    return tagged.flatMap(({ file, comment }) => tagsIn(this.#comments.of(file, comment).document.children, name))[0]
  }

  #handedDownBy(namespace: Namespace | undefined): Tag[] {
    if (!namespace || !this.#macros) return []
    const outers = (name: string): Tag[] => tagsIn(this.#handedDownBy(namespace.outer), name)
    const tags =
      this.#inherited.get(namespace) ??
      INHERITED.flatMap((name) => this.#tagIn(namespace.comments, name) ?? outers(name))
    this.#inherited.set(namespace, tags)
    return tags
  }

  #isPrivate(comments: readonly PlacedComment[]): boolean {
    return this.#yard?.hidesPrivate === true && this.#tagIn(comments, 'private') !== undefined
  }

  #isApiShown(comments: readonly PlacedComment[], outer: Namespace | undefined): boolean {
    const { shownApis = [], hiddenApis = [] } = this.#yard ?? {}
    if (shownApis.length + hiddenApis.length === 0) return true
    const tag = this.#tagIn(comments, 'api') ?? tagsIn(this.#handedDownBy(outer), 'api')[0]
    const api = tag ? wordOf(tag) : ''
    return !hiddenApis.includes(api) && (shownApis.length === 0 || shownApis.includes(api))
  }
}
