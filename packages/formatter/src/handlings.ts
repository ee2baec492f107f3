import type { Inline, Position, RegexpHandling } from '@rdoc-markup/markup'

/** What a handler is told besides the matched text. */
export interface MatchContext {
  /** The whole match, with any further groups. */
  match: RegExpExecArray
  /** The text is in the label of a link, where another link cannot stand. */
  inLink: boolean
  /** The position of the text node that holds the match, if the tree has positions. */
  position: Position | undefined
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
