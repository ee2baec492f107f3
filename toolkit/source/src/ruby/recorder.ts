import type { Directive, Format } from '@rdoc-markup/markup'
import type { Location, RubyTree } from '@rdoc-markup/prism/parse'
import {
  type CommentFacts,
  directiveOf,
  joinFacts,
  type Modifiers,
  modifiersOf,
  NO_FACTS,
  readComment,
  roleOf,
} from '../comment-facts.js'
import type { FileText } from '../file-text.js'
import { sectionOf } from '../section.js'
import type {
  ConstantDefinition,
  Definition,
  Documented,
  Extent,
  Range,
  Scope,
  SourceComment,
  Visibility,
} from '../types.js'
import { RubyComments, type WaitingComment } from './comments.js'

/** Each further `sig` copies the list. */
const MOST_OVERLOADS = 100

/** The state of one body of a class, a module or the file. */
export interface Frame {
  scope: Scope | undefined
  visibility: Visibility
  documenting: 'on' | 'stopped' | 'ended'
  inBlock: boolean
  /** In a block whose methods are documented: what they are to the merge, and the body that its constants belong to. */
  block?: { origin: 'block' | 'generated'; lexical: Scope | undefined; section?: string | undefined } | undefined
  /** The constants that were set in a branch which has ended, by their names. */
  branchConstants: Map<string, ConstantDefinition>
  /** After `extend SingleForwardable`. */
  hasSingleForwardable?: boolean
  /** A Sorbet `sig` with the comment above it, for the next member. */
  signed?: ReadComment | undefined
  /** After a bare `module_function`. */
  makesModuleFunctions?: boolean
  /** From a `:category:` that stood alone, for the next member. */
  category?: string | undefined
}

/** A comment with what it says. */
export interface ReadComment extends CommentFacts {
  comment?: SourceComment
}

/** A definition's place and comment, and what the directives around it say. */
export type Description = Documented & Modifiers & { signatures: readonly string[] | undefined }

/** Deals with a comment that no definition has taken. */
type UntakenHandler = (recorder: Recorder, waiting: WaitingComment, read: ReadComment) => void

/** Keeps the comments in step with the walk over the code, and gathers the definitions. */
export class Recorder {
  readonly file: FileText
  readonly queue: RubyComments
  readonly definitions: Definition[] = []
  readonly comments: SourceComment[] = []
  readonly markup: Format | undefined
  frame: Frame = {
    scope: undefined,
    visibility: 'public',
    documenting: 'on',
    inBlock: false,
    branchConstants: new Map(),
  }
  readonly #indexOf: RubyTree['indexOf']
  readonly #onUntaken: UntakenHandler

  constructor(file: FileText, tree: RubyTree, onUntaken: UntakenHandler) {
    this.#onUntaken = onUntaken
    this.file = file
    this.#indexOf = tree.indexOf
    this.queue = new RubyComments(file, tree)
    this.markup = this.queue.first?.markup
  }

  get inSingleton(): boolean {
    return this.frame.scope?.kind === 'singleton'
  }

  /** Where a constant or a class goes. A block does not change that. */
  get lexicalScope(): Scope | undefined {
    return this.frame.block ? this.frame.block.lexical : this.frame.scope
  }

  get hiding(): 'stopdoc' | undefined {
    return this.frame.documenting === 'on' ? undefined : 'stopdoc'
  }

  extentOf({ startOffset, length }: Location): Extent {
    return this.file.extent(this.#indexOf(startOffset), this.#indexOf(startOffset + length))
  }

  rangeOf({ startOffset, length }: Location): Range {
    return [this.#indexOf(startOffset), this.#indexOf(startOffset + length)]
  }

  textOf(location: Location): string {
    return this.file.text.slice(...this.rangeOf(location))
  }

  lineOf({ startOffset }: Location): number {
    return this.file.lineAt(this.#indexOf(startOffset))
  }

  lastLineOf({ startOffset, length }: Location): number {
    return this.file.lineAt(this.#indexOf(startOffset + length) - 1)
  }

  add(definition: Definition): void {
    const section = this.frame.block?.section
    if (section && (definition.kind === 'method' || definition.kind === 'attribute' || definition.kind === 'alias'))
      definition.category ??= section
    this.definitions.push(definition)
  }

  /** Deals with the comments up to this line, which no definition has taken. */
  passThrough(line: number): void {
    for (let waiting = this.queue.takeThrough(line); waiting; waiting = this.queue.takeThrough(line))
      this.#onUntaken(this, waiting, this.#read(waiting))
  }

  /** Drops the comments up to this line, which stand inside a method or a value. */
  skipThrough(line: number): void {
    while (this.queue.takeThrough(line));
  }

  /** Takes the comment above a definition. Directives may also end its first line, its last, and `alsoLine`. */
  describe(location: Location, alsoLine?: number): Description {
    const extent = this.extentOf(location)
    const above = this.#withSignature(this.#takeAbove(extent.line))
    const beside = this.queue.beside([extent.line, alsoLine ?? extent.line, this.lastLineOf(location)])
    return this.description(extent, above, beside)
  }

  /** Keeps a signature, and the comment above it, for the definition that follows. */
  holdSignature(location: Location, signature: string): void {
    const above = this.#withSignature(this.#takeAbove(this.lineOf(location)))
    this.frame.signed = { ...above, signatures: [...above.signatures.slice(0, MOST_OVERLOADS), signature] }
    this.skipThrough(this.lastLineOf(location))
  }

  /** Like `describe`, for a class or a module. A plain `:nodoc:` above it is only about the class around it. */
  describeModule(location: Location): Description {
    const extent = this.extentOf(location)
    const above = this.#takeAbove(extent.line)
    const directives = above.directives.filter(({ name, value }) => name !== 'nodoc' || value)
    const beside = this.queue.beside([extent.line, this.lastLineOf(location)])
    return this.description(extent, { ...above, directives }, beside)
  }

  /** Callers add to it with `Object.assign`: spreading it took a fifth of the time of reading a project. */
  description({ start, end, line }: Extent, above: ReadComment, beside: CommentFacts): Description {
    const { frame } = this
    const { comment } = above
    const { directives, signatures } = joinFacts(above, beside)
    const modifiers = modifiersOf(directives)
    if (frame.documenting !== 'on' || directiveOf(beside, 'stopdoc', 'enddoc')) modifiers.hidden = 'stopdoc'
    modifiers.category ??= frame.category
    frame.category = undefined
    if (comment) comment.role = roleOf(modifiers.hidden)
    const types = signatures.length > 0 ? signatures : undefined
    return Object.assign(
      { start, end, line, scope: frame.scope, comment, signatures: types, origin: frame.block?.origin },
      modifiers,
    )
  }

  /** A comment between a signature and its method is mostly one for a linter, and counts only if it is the first with text. */
  #withSignature(above: ReadComment): ReadComment {
    const { signed } = this.frame
    this.frame.signed = undefined
    if (!signed) return above
    return {
      ...joinFacts(signed, above),
      comment: signed.comment && !signed.comment.isEmpty ? signed.comment : above.comment,
    }
  }

  #takeAbove(line: number): ReadComment {
    this.passThrough(line - 1)
    const waiting = this.queue.takeThrough(line)
    return waiting ? this.#read(waiting) : NO_FACTS
  }

  /** Carries out what a comment says about the code that follows. A section's comment is used up by that. */
  #read({ comment }: WaitingComment): ReadComment {
    const { frame, file } = this
    const facts = readComment(file.text, comment, this.markup)
    this.comments.push(comment)
    if (comment.isEmpty && facts.directives.length + facts.signatures.length === 0) return NO_FACTS
    for (const directive of facts.directives) this.#switchDocumenting(directive, comment)
    if (frame.documenting !== 'on') comment.role = 'hidden'
    const section = sectionOf(file.text, comment, facts)
    if (!section) return { comment, directives: facts.directives, signatures: facts.signatures }
    if (frame.documenting === 'on') {
      comment.role = 'attached'
      this.add({ ...section, scope: frame.scope })
    }
    return NO_FACTS
  }

  /** On a line of its own, `:nodoc:` is about the rest of the class, even if a definition follows at once. */
  #switchDocumenting(directive: Directive, { start, end, line }: Extent): void {
    const { frame } = this
    const { name } = directive
    if (frame.documenting === 'ended') return
    if (name === 'stopdoc') frame.documenting = 'stopped'
    else if (name === 'enddoc') frame.documenting = 'ended'
    else if (name === 'startdoc') frame.documenting = 'on'
    if (name === 'nodoc' || name === 'doc' || name === 'startdoc')
      this.add({ kind: 'switch', hidden: modifiersOf([directive]).hidden, start, end, line, scope: frame.scope })
  }
}
