// Joins what the names and the text have to offer into one list.
import type { NameIndex } from './names.js'
import type { TextIndex } from './text.js'

const MOST_RESULTS = 40

export interface Result {
  name: string
  kind: string
  url: string
  /** The heading that it leads to. */
  heading?: string | undefined
  /** The entry's first sentence, or the words around the match. */
  excerpt: string
}

/** Scores of different indexes cannot be compared, so each list gives points by rank, and a result in two gets both. */
function fused(lists: [results: Result[], points: number][]): Result[] {
  const scores = new Map<string, { result: Result; score: number }>()
  for (const [results, points] of lists)
    for (const [rank, result] of results.entries()) {
      const known = scores.get(result.url) ?? { result, score: 0 }
      scores.set(result.url, { ...known, score: known.score + points / (rank + 2) })
    }
  return [...scores.values()].sort((first, second) => second.score - first.score).map(({ result }) => result)
}

/** Exact names come first, then what is documented, and then bare names. `text` is absent until it has been loaded. */
export function resultsFor(query: string, names: NameIndex, text: TextIndex | undefined): Result[] {
  const named = (id: number): Result => {
    const [name, kind, url, excerpt] = names.row(id)
    return { name, kind, url, excerpt }
  }
  const first = (ids: number[]): Result[] => ids.slice(0, MOST_RESULTS).map(named)
  const matching = names.matching(query)
  const hits = text?.search(query, (id) => names.row(id)[4]).slice(0, MOST_RESULTS) ?? []
  const passages = hits.map(({ row: [id, , heading, anchor], snippet }): Result => {
    const entry = named(id)
    return {
      ...entry,
      url: anchor ? `${entry.url.replace(/#.*/, '')}#${anchor}` : entry.url,
      heading,
      excerpt: snippet,
    }
  })
  // One word is mostly a name, and several are mostly a topic.
  const pointsOfNames = /\s/.test(query) ? 0.5 : 4
  const found = [
    ...first(names.exactly(query)),
    ...fused([
      [first(matching.filter((id) => names.isDocumented(id))), pointsOfNames],
      [passages, 1],
    ]).slice(0, MOST_RESULTS - Math.min(10, matching.length)),
    ...first(matching),
  ]
  // Two letters that have changed places are two edits apart.
  for (const edits of [1, 2]) if (found.length === 0) found.push(...first(names.matching(query, edits)))
  const urls = new Set<string>()
  return found.filter(({ url }) => !urls.has(url) && urls.add(url)).slice(0, MOST_RESULTS)
}
