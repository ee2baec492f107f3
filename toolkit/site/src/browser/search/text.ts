import MiniSearch, { type SearchResult } from 'minisearch'
import type { TextRow } from '../data.js'
import { spaced, stemOf, wordsOf } from './words.js'

/** Only so many of the best passages are read again, to see whether the words stand side by side in them. */
const MOST_REREAD = 150
const SHORTEST_PREFIX = 4
const FEW = 5
const BEFORE_MATCH = 30
const SNIPPET_LENGTH = 180

export interface TextHit {
  row: TextRow
  snippet: string
}

/** Finds the words of a query with any endings, and at most one short word between two of them. */
function phraseOf(words: string[]): RegExp {
  const starts = words.map((word) => {
    const stem = stemOf(word) || word
    // A stem may end in a letter that its word lacks, as `queri` does.
    return word.toLowerCase().startsWith(stem) ? stem : stem.slice(0, -1)
  })
  return new RegExp(starts.join('[a-z]{0,7}[^a-z]{1,4}(?:[a-z]{1,4} )?'), 'i')
}

function snippetOf(text: string, at: number): string {
  const start = at <= BEFORE_MATCH ? 0 : Math.min(at, text.indexOf(' ', at - BEFORE_MATCH) + 1 || at)
  return (start > 0 ? '…' : '') + text.slice(start, start + SNIPPET_LENGTH)
}

/** Finds the passages of the documentation by their words and headings. */
export class TextIndex {
  readonly #rows: TextRow[]
  readonly #words = new MiniSearch({
    fields: ['name', 'heading', 'text'],
    tokenize: (text) => wordsOf(text),
    processTerm: stemOf,
  })

  /** `nameOf` gives the name of the entry that a passage belongs to. */
  static async of(rows: TextRow[], nameOf: (entry: number) => string): Promise<TextIndex> {
    const index = new TextIndex(rows)
    const documents = rows.map(([entry, text, heading], id) => ({
      id,
      text,
      heading,
      name: spaced(nameOf(entry)),
    }))
    // In pieces, so that the field takes keys meanwhile.
    await index.#words.addAllAsync(documents, { chunkSize: 150 })
    return index
  }

  private constructor(rows: TextRow[]) {
    this.#rows = rows
  }

  /** `weightOf` says how much an entry is wanted. If few passages have all the words, one may be missing. */
  search(query: string, weightOf: (entry: number) => number): TextHit[] {
    const words = wordsOf(query, true).filter(stemOf)
    const find = (combineWith: 'AND' | 'OR'): SearchResult[] =>
      this.#words.search(words.join(' '), {
        combineWith,
        tokenize: (text) => text.split(' '),
        // The last word may be half typed.
        prefix: (term, index, terms) => index === terms.length - 1 && term.length >= SHORTEST_PREFIX,
        boost: { heading: 3, name: 0.5 },
        boostDocument: (id) => Math.sqrt(weightOf((this.#rows[id] as TextRow)[0])),
      })
    const all = find('AND')
    const isShort = ({ queryTerms }: SearchResult): boolean => queryTerms.length === words.length - 1
    const results = all.length >= FEW || words.length < 3 ? all : [...all, ...find('OR').filter(isShort)]
    const [phrase, first] = [phraseOf(words), phraseOf(words.slice(0, 1))]
    return results
      .slice(0, MOST_REREAD)
      .map(({ id, score }) => {
        const row = this.#rows[id] as TextRow
        const [, text, heading = ''] = row
        const at = text.search(phrase)
        const bonus = words.length < 2 ? 1 : phrase.test(heading) ? 2.5 : at < 0 ? 1 : 2
        return {
          row,
          score: score * bonus,
          snippet: snippetOf(text, phrase.test(heading) ? 0 : at < 0 ? text.search(first) : at),
        }
      })
      .sort((one, other) => other.score - one.score)
  }
}
