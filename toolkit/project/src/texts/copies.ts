// `(see #add)` and `{include:Cart}` copy the documentation of another name.
import { REFERENCE_SCHEME, type Resolver, resolveLoosely } from '@rdoc-markup/formatter/crossref'
import { type Block, COPY, type Link, mapNodes, type Tag } from '@rdoc-markup/markup'
import { parameterName } from '@rdoc-markup/store'
import type { Comments, PlacedComment } from '../comments/comments.js'
import { type Expansion, lengthOf, movedTo, withIncluded, writtenIn } from '../comments/expansion.js'
import { referenceOf } from '../entries/module-data.js'
import { inherit, type Namespace } from '../entries/records.js'

/** What a name's documentation is made of, and the module that it is written in. */
interface Original {
  comments: readonly PlacedComment[]
  context: string
}

const MOST_DEPTH = 20
/** These say something about a name, and not about what it does. */
const NOT_COPIED = /^(?:api|private|deprecated|since|abstract)$/

export const isCopied = (block: Block): boolean => block.type !== 'tag' || !NOT_COPIED.test(block.tag)

const keyOf = ({ tag, name = '', key = '' }: Tag): string => `${tag} ${parameterName(name)} ${key}`

/** Without a `comment` it is a whole page. */
export type Copier = Pick<PlacedComment, 'file'> & Partial<PlacedComment>

export const mayCopy = ({ file, comment }: Copier): boolean =>
  comment?.tags?.includes(COPY) || /\{(?:include|render):(?!file:)/.test(file.text.slice(comment?.start, comment?.end))

export class Copies {
  /** The blocks of each comment that copies something. */
  readonly expanded = new Map<unknown, Block[]>()
  readonly #comments: Comments
  readonly #expansion: Expansion
  readonly #store: Resolver
  readonly #originals = new Map<string, Original>()
  readonly #open = new Set<unknown>()

  /** The store knows every name, because what is public often copies what is private. */
  constructor(namespaces: readonly Namespace[], store: Resolver, comments: Comments, expansion: Expansion) {
    this.#comments = comments
    this.#expansion = expansion
    this.#store = store
    for (const namespace of namespaces) {
      const context = namespace.name
      this.#originals.set(context, { comments: namespace.comments, context })
      for (const member of namespace.members.toReversed()) {
        const comments = [inherit(member, 'comment') ?? [], member.moreComments ?? []].flat()
        this.#originals.set(referenceOf(namespace, member).name, { comments, context })
      }
    }
  }

  blocksOf(placed: Copier, context: string): Block[] {
    const { file, comment } = placed
    const children = comment ? this.#comments.blocksOf({ file, comment }) : this.#comments.documentOf(file).children
    if (!mayCopy(placed)) return children
    const key = comment ?? file
    this.#open.add(key)
    const blocks =
      this.expanded.get(key) ??
      this.#expandAll(
        withIncluded(children, (link) => this.#description(link, placed, context)),
        placed,
        context,
      )
    this.#open.delete(key)
    this.expanded.set(key, blocks)
    return blocks
  }

  #description({ url, position, origin }: Link, placed: Copier, context: string): Block[] | undefined {
    const asTag: Tag = { type: 'tag', tag: COPY, position, origin, children: [] }
    const copied = url.startsWith(REFERENCE_SCHEME)
      ? this.#copy(asTag, url.slice(REFERENCE_SCHEME.length), placed, context)
      : undefined
    const prose = copied?.filter(({ type }) => type !== 'tag')
    return prose?.length ? prose : undefined
  }

  /** A tag of the comment's own takes the place of one that is copied. */
  #expandAll(blocks: readonly Block[], placed: Copier, context: string): Block[] {
    const own = new Set(blocks.flatMap((block) => (block.type === 'tag' && !block.from ? keyOf(block) : [])))
    const isReplaced = (block: Block): boolean =>
      block.type === 'tag' && /param$|^option$|return$/.test(block.tag) && own.has(keyOf(block))
    return mapNodes(blocks, (node) => {
      if (node.type !== 'tag') return node
      const copied = node.from === undefined ? undefined : this.#copy(node, node.from, placed, context)
      if (copied) return copied.filter((each) => !isReplaced(each))
      return { ...node, children: this.#expandAll(node.children, placed, context) }
    })
  }

  /** Nothing if there is nothing to copy. The tag then shows a link. */
  #copy(node: Tag, from: string, { file, comment: own }: Copier, context: string): Block[] | undefined {
    const { tag, name, position, children } = node
    const original = this.#originals.get(resolveLoosely(from, this.#store, node.origin?.context ?? context)?.name ?? '')
    if (!original) return undefined
    const warning = `(see ${from}) is not expanded, because it leads in a circle or too far`
    // `new` may copy from `initialize`, which is the same entry.
    const comments = original.comments.filter(({ comment }) => comment !== own || original.comments.length === 1)
    if (this.#open.size > MOST_DEPTH || comments.some(({ comment }) => this.#open.has(comment)))
      return void this.#expansion.warn(warning, file.shown, position)
    const isWanted = (block: Block): boolean =>
      tag === COPY
        ? isCopied(block)
        : block.type === 'tag' && block.tag === tag && (name === undefined || block.name === name)
    const blocks: Block[] = []
    for (const each of comments) {
      const all = this.blocksOf(each, original.context)
      if (!this.#expansion.allows(lengthOf(all), `(see ${from})`, file.shown, position)) return undefined
      const originOf = writtenIn(each.file.shown, each.comment, original.context)
      blocks.push(...movedTo(position, all.filter(isWanted), originOf))
    }
    const last = blocks.at(-1)
    if (last?.type === 'tag') last.children.push(...children)
    return last && blocks
  }
}
