// `(see #add)` copies the documentation of another name.
import { type Resolver, resolveLoosely } from '@rdoc-markup/formatter/crossref'
import { type Block, COPY, createDocument, type Tag, walk } from '@rdoc-markup/markup'
import type { SourceComment } from '@rdoc-markup/source'
import { parameterName } from '@rdoc-markup/store'
import type { Comments } from '../comments.js'
import { inherit, referenceOf } from '../entries.js'
import type { Namespace, PlacedComment } from '../merge/records.js'
import { type Expansion, lengthOf, placedAt } from './expansion.js'

/** What a name's documentation is made of, and the module that it is written in. */
interface Original {
  comments: readonly PlacedComment[]
  context: string
}

const MOST_DEPTH = 20
/** These say something about a name, and not about what it does. */
const NOT_COPIED = /^(?:api|private|deprecated|since|abstract)$/

const keyOf = ({ tag, name = '', key = '' }: Tag): string => `${tag} ${parameterName(name)} ${key}`

export class Copies {
  /** The blocks of each comment that copies something. */
  readonly expanded = new Map<SourceComment, Block[]>()
  readonly #comments: Comments
  readonly #expansion: Expansion
  readonly #store: Resolver
  readonly #originals = new Map<string, Original>()
  readonly #open = new Set<SourceComment>()

  /** The store knows every name, because what is public often copies what is private. */
  constructor(namespaces: readonly Namespace[], store: Resolver, comments: Comments, expansion: Expansion) {
    this.#comments = comments
    this.#expansion = expansion
    this.#store = store
    for (const namespace of namespaces) {
      const context = namespace.name
      this.#originals.set(context, { comments: namespace.comments, context })
      for (const member of namespace.members.toReversed()) {
        const comment = inherit(member, 'comment')
        this.#originals.set(referenceOf(namespace, member).name, { comments: comment ? [comment] : [], context })
      }
    }
  }

  blocksOf(placed: PlacedComment, context: string): Block[] {
    const { file, comment } = placed
    const { children } = this.#comments.of(file, comment).document
    if (!comment.tags?.includes(COPY)) return children
    this.#open.add(comment)
    const blocks = this.expanded.get(comment) ?? this.#expandAll(children, placed, context)
    this.#open.delete(comment)
    this.expanded.set(comment, blocks)
    return blocks
  }

  /** A tag of the comment's own takes the place of one that is copied. */
  #expandAll(blocks: readonly Block[], placed: PlacedComment, context: string): Block[] {
    const own = new Set(blocks.flatMap((block) => (block.type === 'tag' && !block.from ? keyOf(block) : [])))
    const isReplaced = (block: Block): boolean =>
      block.type === 'tag' && /param$|^option$|return$/.test(block.tag) && own.has(keyOf(block))
    return blocks.flatMap((block) => {
      if (block.type !== 'tag') return block
      const copied = block.from === undefined ? undefined : this.#copy(block, block.from, placed, context)
      return (
        copied?.filter((each) => !isReplaced(each)) ?? {
          ...block,
          children: this.#expandAll(block.children, placed, context),
        }
      )
    })
  }

  /** Nothing if there is nothing to copy. The tag then shows a link. */
  #copy(node: Tag, from: string, { file }: PlacedComment, context: string): Block[] | undefined {
    const { tag, name, position, children } = node
    const original = this.#originals.get(resolveLoosely(from, this.#store, context)?.name ?? '')
    if (!original) return undefined
    if (this.#open.size > MOST_DEPTH || original.comments.some(({ comment }) => this.#open.has(comment))) {
      this.#expansion.warn(
        `(see ${from}) is not expanded, because it leads in a circle or too far`,
        file.shown,
        position,
      )
      return undefined
    }
    const all = original.comments.map((each) => this.blocksOf(each, original.context))
    const length = all.reduce((sum, blocks) => sum + lengthOf(blocks), 0)
    if (!this.#expansion.allows(length, `(see ${from})`, file.shown, position)) return undefined
    const wanted = all.flat().filter((block) => {
      if (block.type !== 'tag') return tag === COPY
      if (tag === COPY) return !NOT_COPIED.test(block.tag)
      return block.tag === tag && (name === undefined || block.name === name)
    })
    if (wanted.length === 0) return undefined
    const blocks = placedAt(wanted, position)
    if (original.context !== context) this.#spellOut(blocks, original.context)
    const last = blocks.at(-1)
    if (last?.type === 'tag') last.children.push(...children)
    return blocks
  }

  /** A link such as `{#add}` must go on meaning the method of the class that it was written in. */
  #spellOut(blocks: Block[], context: string): void {
    const fullName = (typed: string): string => resolveLoosely(typed, this.#store, context)?.name ?? typed
    walk(createDocument(blocks), (node) => {
      if (node.type === 'link' && node.braced) node.url = node.url.replace(/(?<=:).*/, fullName)
      else if (node.type === 'tag' && node.tag === 'see' && node.name) node.name = fullName(node.name)
    })
  }
}
