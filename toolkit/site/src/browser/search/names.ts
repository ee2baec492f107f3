import MiniSearch from 'minisearch'
import type { NameRow } from '../data.js'
import { spaced, stemOf, termsOfName, wordsOf } from './words.js'

/** `Cart#add`, `Cart.add` and `cart add` all have the parts `cart` and `add`. A slash outside a path is an operator. */
function partsOf(name: string): string[] {
  return name
    .toLowerCase()
    .split(/::|[#.\s]|\b\/\b/)
    .filter((part) => part !== '')
}

/** A page's name is its title, which has no owner. */
function ownNameOf([name, kind]: NameRow): string {
  return kind === 'page' ? name : (name.split(/::|#/).at(-1) ?? name)
}

/** A name is indexed as it is spelled, for what is half typed, and by its stem. */
function spellingsOf(term: string): string[] {
  const [word, stem] = [term.toLowerCase(), stemOf(term)]
  return stem && stem !== word ? [word, stem] : [word]
}

/** Finds entries by their names. Each method gives the indexes of rows, the likeliest first. */
export class NameIndex {
  readonly #rows: NameRow[]
  readonly #words = new MiniSearch({
    fields: ['own', 'name', 'joined'],
    tokenize: termsOfName,
    processTerm: spellingsOf,
  })
  /** The rows by the last part of their names. Operators such as `<<` hold no word, and are found only here. */
  readonly #byLastPart = new Map<string | undefined, number[]>()

  static async of(rows: NameRow[]): Promise<NameIndex> {
    const index = new NameIndex(rows)
    const documents = rows.map((row, id) => ({
      id,
      own: ownNameOf(row),
      joined: ownNameOf(row).replaceAll('_', ''),
      name: row[0],
    }))
    // In pieces, so that the field takes keys meanwhile.
    await index.#words.addAllAsync(documents, { chunkSize: 1500 })
    return index
  }

  private constructor(rows: NameRow[]) {
    this.#rows = rows
    for (const [id, [name]] of rows.entries()) {
      const last = partsOf(name).at(-1)
      if (!this.#byLastPart.get(last)?.push(id)) this.#byLastPart.set(last, [id])
    }
  }

  row(id: number): NameRow {
    return this.#rows[id] as NameRow
  }

  isDocumented(id: number): boolean {
    return this.row(id)[3] !== ''
  }

  /** The names that end with the query, or that its class inherits. One that is spelled otherwise must be documented. */
  exactly(query: string): number[] {
    const parts = partsOf(query)
    const isSpelledSo = (id: number): boolean => this.row(id)[0].endsWith(query)
    const isSought = (id: number): boolean => isSpelledSo(id) || parts.length > 1 || this.isDocumented(id)
    const named = this.#endingWith(parts).filter(isSought)
    const joined = parts.length > 1 ? this.#endingWith([parts.join('_')]).filter((id) => this.isDocumented(id)) : []
    const inherited = this.#inherited(parts, /(?:\.|::)[^.:#]+$/.test(query))
    return [
      ...named.filter(isSpelledSo),
      ...(parts.length > 1 ? named : []),
      ...inherited,
      // A concern or `delegate` hands methods on in ways that the ancestors do not show.
      ...(named.length + inherited.length === 0 && /\w[#.]\w/.test(query) ? this.#endingWith(parts.slice(-1)) : []),
      // `redirect` means `redirect_to` sooner than the class `Redirect`, so that has to compete.
      ...(named.some(isSpelledSo) ? [] : named),
      ...joined,
    ]
  }

  /** The names that have each word of the query, or the start of it. `edits` letters of each may be wrong. */
  matching(query: string, edits = 0): number[] {
    const words = wordsOf(query, true).filter((word, _, all) => all.length < 3 || stemOf(word))
    const queries = words.map((word) => ({ combineWith: 'OR' as const, queries: spellingsOf(word) }))
    // A few letters start some outer name of nearly everything. `joined` finds `has_many` as `hasmany`.
    const fields = ['own', ...(words.length > 1 || query.length > 4 ? ['name'] : []), ...(edits > 1 ? ['joined'] : [])]
    const results = this.#words.search(
      { combineWith: 'AND', queries },
      {
        fields,
        fuzzy: (term) => term.length > 2 && edits,
        prefix: (term) => words.some((word) => word.toLowerCase() === term),
        tokenize: (term) => [term],
        processTerm: (term) => term,
      },
    )
    return results
      .map(({ id, match }) => ({ id, score: this.row(id)[4] * this.#fitOf(id, match, words) }))
      .sort((first, second) => second.score - first.score)
      .map(({ id }) => id)
  }

  /** From 0 to 1: how much of an entry's own name the query covers, and how much of the query that is. */
  #fitOf(id: number, match: Record<string, string[]>, words: string[]): number {
    const own = wordsOf(spaced(ownNameOf(this.row(id))))
    const isFound = (word: string): boolean =>
      match[word.toLowerCase()] !== undefined || match[stemOf(word) || ''] !== undefined
    const found = match[own.join('').toLowerCase()] ? own.length : own.filter(isFound).length
    const leads = own[0] !== undefined && isFound(own[0]) ? 1 : 0.7
    return (leads * (0.1 + found)) / (0.1 + Math.max(own.length, words.length) / 2 + found / 2)
  }

  #endingWith(parts: string[]): number[] {
    return (this.#byLastPart.get(parts.at(-1)) ?? [])
      .filter((id) => partsOf(this.row(id)[0]).slice(-parts.length).join() === parts.join())
      .sort(
        (first, second) =>
          this.row(second)[4] - this.row(first)[4] || this.row(first)[0].length - this.row(second)[0].length,
      )
  }

  /** For `Base#save`, the `save` of each ancestor of `Base`. Those that only pass it on are less documented. */
  #inherited(parts: string[], mayBeSingleton: boolean): number[] {
    if (parts.length < 2) return []
    const members = this.#endingWith(parts.slice(-1)).filter((id) => mayBeSingleton || this.row(id)[0].includes('#'))
    return this.#endingWith(parts.slice(0, -1)).flatMap((heir) => {
      const ancestors = new Set(this.row(heir)[5]?.map((id) => this.row(id)[2]))
      return members.filter((id) => ancestors.has(this.row(id)[2].replace(/#.*/, '')))
    })
  }
}
