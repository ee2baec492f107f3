// Which of the merged classes and members the documentation shows.
import { tagsIn, wordOf } from '@rdoc-markup/formatter'
import type { Tag } from '@rdoc-markup/markup'
import type { Visibility } from '@rdoc-markup/source'
import type { Comments, PlacedComment } from '../comments/comments.js'
import { movedTo, writtenIn } from '../comments/expansion.js'
import { inherit, type Namespace } from './records.js'

const RANKS = { public: 0, protected: 1, private: 2, nodoc: 2 }
/** These hold for all that is inside a class or module. */
const HANDED_DOWN = ['api', 'since']

/** Sets `isShown` on the namespaces and their members. Outer namespaces must come before their inner ones. */
export function chooseShown(namespaces: readonly Namespace[], comments: Comments): void {
  const { project, options, yard } = comments.workspace
  const { visibility: least = 'protected' } = project
  const {
    hidesPrivate = false,
    shownApis = [],
    hiddenApis = [],
  } = (least !== 'nodoc' && options.tags !== false && yard) || {}
  const isVisible = (visibility: Visibility): boolean => RANKS[visibility] <= RANKS[least]
  // Only a comment that has such a tag is parsed.
  const tagIn = (placed: readonly PlacedComment[], name: string, context?: string): Tag | undefined =>
    placed.flatMap((each) => {
      const tags = each.comment.tags?.includes(name) ? tagsIn(comments.blocksOf(each), name) : []
      return movedTo(undefined, tags, writtenIn(each.file.shown, each.comment, context)) as Tag[]
    })[0]
  const isPrivate = (placed: readonly PlacedComment[]): boolean =>
    hidesPrivate && tagIn(placed, 'private') !== undefined
  const isApiShown = (placed: readonly PlacedComment[], outer: Namespace | undefined): boolean => {
    if (shownApis.length + hiddenApis.length === 0) return true
    const tag = tagIn(placed, 'api') ?? tagsIn(outer?.handedDown ?? [], 'api')[0]
    const api = tag ? wordOf(tag) : ''
    return !hiddenApis.includes(api) && (shownApis.length === 0 || shownApis.includes(api))
  }
  const closed = new Set<Namespace | undefined>()
  for (const namespace of namespaces) {
    const { name, outer, comments: own, members } = namespace
    namespace.handedDown = HANDED_DOWN.flatMap((tag) => tagIn(own, tag, name) ?? tagsIn(outer?.handedDown ?? [], tag))
    if (closed.has(outer) || isPrivate(own) || !isVisible(namespace.visibility)) closed.add(namespace)
    for (const member of members) {
      const placed = [inherit(member, 'comment') ?? []].flat()
      member.nodoc ||= isPrivate(placed) || !isApiShown(placed, namespace)
      member.isShown = !member.nodoc && (member.forced || isVisible(member.visibility))
    }
  }
  // One that is `:nodoc:` or of a hidden API stays for the sake of anything in it that is not.
  for (const namespace of namespaces.toReversed()) {
    const { outer, comments: own, members, inner, wasNodoc } = namespace
    const isHidden = (wasNodoc && own.length === 0) || !isApiShown(own, outer)
    const isWanted = members.some(({ nodoc }) => !nodoc) || [...inner.values()].some(({ isShown }) => isShown)
    if (closed.has(namespace) || (isHidden && !isWanted)) namespace.isShown = false
  }
}
