import {
  type Content,
  type Inline,
  mapNodes,
  type Origin,
  type Position,
  type RegexpHandling,
  type Text,
} from '@rdoc-markup/markup'

/** What a handler is told besides the matched text. */
export interface MatchContext {
  /** The whole match, with any further groups. */
  match: RegExpExecArray
  /** The text is in the label of a link, where another link cannot stand. */
  inLink: boolean
  /** The position of the text node that holds the match, if the tree has positions. */
  position: Position | undefined
  /** @internal */
  origin?: Origin | undefined
}

/** Returns output for this one format, which is written as it is; or nodes, which work in all; or nothing, for plain text. */
export type Handler = (text: string, context: MatchContext) => string | Inline | Inline[] | undefined

export interface Found {
  name: string
  start: number
  end: number
  match: RegExpExecArray
}

function findNext({ pattern, name }: RegexpHandling, text: string, from: number): Found | undefined {
  pattern.lastIndex = from
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [start, end] = match.indices?.[1] ?? [match.index, match.index + match[0].length]
    if (end > start && start >= from) return { name, start, end, match }
    // Step over a whole code point, or a Unicode pattern would find the same empty match again.
    if (match[0] === '') pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1
  }
  return undefined
}

/** The matches that win, in order. A pattern is run again only once its next match is passed, which keeps this linear. */
export function findMatches(handlings: readonly RegexpHandling[], text: string): Found[] {
  const upcoming = handlings.map((handling) => findNext(handling, text, 0))
  const winners: Found[] = []
  for (;;) {
    let winner: Found | undefined
    for (const found of upcoming) if (found && (!winner || found.start < winner.start)) winner = found
    if (!winner) return winners
    winners.push(winner)
    const { end } = winner
    handlings.forEach((handling, index) => {
      if ((upcoming[index]?.start ?? end) < end) upcoming[index] = findNext(handling, text, end)
    })
  }
}

/** Links cannot nest, so inside one a handler's own link shows only its label. */
export const withoutLinks = (nodes: Inline[]): Inline[] =>
  nodes.flatMap((node) => (node.type === 'link' ? node.children : node))

/** Does to a tree what a formatter does as it writes. The new nodes stand where the text did that held their match. */
export function withHandlings<Some extends Content>(
  nodes: readonly Some[],
  handlings: readonly RegexpHandling[],
  handle: (name: string, text: string, context: MatchContext) => Inline[] | undefined,
  inLink = false,
): Some[] {
  const handled = (node: Text): Inline[] => {
    const { value, position, origin } = node
    const parts: Inline[] = []
    let done = 0
    for (const { name, start, end, match } of findMatches(handlings, value)) {
      const made = handle(name, value.slice(start, end), { match, inLink, position })
      if (made === undefined) continue
      const placed = mapNodes(inLink ? withoutLinks(made) : made, (each, descend) => ({
        ...descend(each),
        position,
        ...(origin && { origin }),
      }))
      parts.push({ ...node, value: value.slice(done, start) }, ...placed)
      done = end
    }
    return [...parts, { ...node, value: value.slice(done) }].filter((each) => each.type !== 'text' || each.value !== '')
  }
  return mapNodes(nodes, (node, descend) => {
    if (node.type === 'link') return { ...node, children: withHandlings(node.children, handlings, handle, true) }
    return node.type === 'text' && !node.literal && !node.suppressed ? handled(node) : descend(node)
  })
}
