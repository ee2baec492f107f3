import MiniSearch from 'minisearch'
import type { SearchRow } from './data.js'

const MOST_RESULTS = 40
/** Between equal matches, a class is more often meant than one of its members. */
const WEIGHTS: Record<string, number> = { class: 1.5, module: 1.5, page: 1.3 }

const NAMES = ['own', 'name']
const ALL_FIELDS = [...NAMES, 'summary']

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? []

/** `HashWithIndifferentAccess` is found whole and by each of its words. */
function termsOf(name: string): string[] {
  const words = wordsOf(name)
  return [...new Set([...words, ...wordsOf(words.join(' ').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))])]
}

/** `Cart#add`, `Cart.add` and `cart add` all have the parts `cart` and `add`. A slash outside a path is an operator. */
function partsOf(name: string): string[] {
  return name
    .toLowerCase()
    .split(/::|[#.\s]|\b\/\b/)
    .filter((part) => part !== '')
}

/** A page's name is its title, which has no owner. */
function ownNameOf([name, kind]: SearchRow): string {
  return kind === 'page' ? name : (name.split(/::|#/).at(-1) ?? name)
}

/** Finds entries by their names and summaries. */
export class SearchIndex {
  readonly #rows: SearchRow[]
  readonly #words = new MiniSearch({ fields: [...ALL_FIELDS, 'joined'], tokenize: termsOf })
  /** The rows by the last part of their names. Operators such as `<<` hold no word, and are found only here. */
  readonly #byLastPart = new Map<string | undefined, number[]>()

  constructor(rows: SearchRow[]) {
    this.#rows = rows
    for (const [id, row] of rows.entries()) {
      const [name, , , summary] = row
      this.#words.add({ id, own: ownNameOf(row), joined: ownNameOf(row).replaceAll('_', ''), name, summary })
      const last = partsOf(name).at(-1)
      if (!this.#byLastPart.get(last)?.push(id)) this.#byLastPart.set(last, [id])
    }
  }

  search(query: string): SearchRow[] {
    const ids = new Set([...this.#namedExactly(query.trim()), ...this.#matching(query)])
    return [...ids].slice(0, MOST_RESULTS).map((id) => this.#row(id))
  }

  #row(id: number): SearchRow {
    return this.#rows[id] as SearchRow
  }

  /** The names that end with the query: first those spelled just so, and then the shortest. */
  #namedExactly(query: string): number[] {
    const parts = partsOf(query)
    const nameOf = (id: number): string => this.#row(id)[0]
    const isRespelled = (id: number): number => Number(!nameOf(id).endsWith(query))
    return (this.#byLastPart.get(parts.at(-1)) ?? [])
      .filter((id) => partsOf(nameOf(id)).slice(-parts.length).join() === parts.join())
      .sort((first, second) => isRespelled(first) - isRespelled(second) || nameOf(first).length - nameOf(second).length)
  }

  /** Matches in names stand before those that need the summary, and both before those that need a typo. */
  #matching(query: string): number[] {
    const found = [...this.#find(query, NAMES, 0), ...this.#find(query, ALL_FIELDS, 0), ...this.#find(query, NAMES, 1)]
    // Two letters that have changed places are two edits apart. `joined` finds `has_many` as `hasmany`.
    return found.length > 0
      ? found
      : [...this.#find(query, [...NAMES, 'joined'], 2), ...this.#find(query, ALL_FIELDS, 1)]
  }

  #find(query: string, fields: string[], edits: number): number[] {
    const results = this.#words.search(query, {
      fields,
      fuzzy: (term) => term.length > 2 && edits,
      prefix: true,
      combineWith: 'AND',
      tokenize: wordsOf,
      boost: { own: 3, summary: 0.3 },
      boostDocument: (id) => WEIGHTS[this.#row(id)[1]] ?? 1,
    })
    // A name that the query covers whole, as `cart ad` does `Cart#add`, beats one with more words in it.
    const spareWords = (id: number, terms: string[]): number =>
      wordsOf(this.#row(id)[0].toLowerCase()).filter((word) => !terms.includes(word)).length
    return results
      .map(({ id, score, terms }) => ({ id, score: score / (1 + spareWords(id, terms)) }))
      .sort((first, second) => second.score - first.score)
      .map(({ id }) => id)
  }
}
