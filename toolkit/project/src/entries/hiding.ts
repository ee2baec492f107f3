// Which of the merged classes and members the documentation shows.
import { tagsIn, wordOf } from '@rdoc-markup/formatter'
import type { Tag } from '@rdoc-markup/markup'
import type { Visibility } from '@rdoc-markup/source'
import type { Comments, PlacedComment } from '../comments/comments.js'
import { movedTo, writtenIn } from '../comments/expansion.js'
import { HANDED_DOWN } from '../settings/yard-options.js'
import type { TagTest } from '../settings/yard-query.js'
import { inherit, type Namespace } from './records.js'

const RANKS = { public: 0, protected: 1, private: 2, nodoc: 2 }

/** Sets `isShown` on the namespaces and their members. Outer namespaces must come before their inner ones. */
export function chooseShown(namespaces: readonly Namespace[], comments: Comments): void {
  const { project, options, yard } = comments.workspace
  const { visibility: least = 'protected' } = project
  const { hidesPrivate = false, queries = [] } = (least !== 'nodoc' && options.tags !== false && yard) || {}
  const handedDown = [...(yard?.handedDown ?? HANDED_DOWN)]
  const isVisible = (visibility: Visibility): boolean => RANKS[visibility] <= RANKS[least]
  // Only a comment that has such a tag is parsed.
  const tagIn = (placed: readonly PlacedComment[], name: string, context?: string): Tag | undefined =>
    placed.flatMap((each) => {
      const tags = each.comment.tags?.includes(name) ? tagsIn(comments.blocksOf(each), name) : []
      return movedTo('own', tags, writtenIn(each.file.shown, each.comment, context)) as Tag[]
    })[0]
  const isPrivate = (placed: readonly PlacedComment[]): boolean =>
    hidesPrivate && tagIn(placed, 'private') !== undefined
  const passes = (placed: readonly PlacedComment[], outer: Namespace | undefined): boolean => {
    const holds = ({ tag: name, word, wanted }: TagTest): boolean => {
      const tag = tagIn(placed, name) ?? tagsIn(outer?.handedDown ?? [], name)[0]
      return wanted === (tag !== undefined && (word ?? wordOf(tag)) === wordOf(tag))
    }
    return queries.every((query) => query.some((tests) => tests.every(holds)))
  }
  const closed = new Set<Namespace | undefined>()
  for (const namespace of namespaces) {
    const { name, outer, comments: own, members } = namespace
    namespace.handedDown = handedDown.flatMap((tag) => tagIn(own, tag, name) ?? tagsIn(outer?.handedDown ?? [], tag))
    if (closed.has(outer) || isPrivate(own) || !isVisible(namespace.visibility)) closed.add(namespace)
    for (const member of members) {
      const placed = [inherit(member, 'comment') ?? []].flat()
      member.nodoc ||= isPrivate(placed) || !passes(placed, namespace)
      member.isShown = !member.nodoc && (member.forced || isVisible(member.visibility))
    }
  }
  // One that is `:nodoc:` or of a hidden API stays for the sake of anything in it that is not.
  for (const namespace of namespaces.toReversed()) {
    const { outer, comments: own, members, inner, wasNodoc } = namespace
    const isHidden = (wasNodoc && own.length === 0) || !passes(own, outer)
    const isWanted = members.some(({ nodoc }) => !nodoc) || [...inner.values()].some(({ isShown }) => isShown)
    if (closed.has(namespace) || (isHidden && !isWanted)) namespace.isShown = false
  }
}
