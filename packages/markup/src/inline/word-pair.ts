import { codeAt, HASH, isAlphanumeric, isHighSurrogate, isWhiteSpace, UNDERSCORE } from '../characters.js'

const WORD_CHARACTERS = new Uint8Array(128).map((_, code) => Number(/[\w./:[\]-]/.test(String.fromCharCode(code))))
// In a function, because making the first pattern with a Unicode property loads tables, which would slow every start.
const isLetterOfAnyScript = (code: number): boolean => /[\p{L}\p{M}\p{N}\p{Cs}]/u.test(String.fromCharCode(code))
/** A shorter run is cheaper to search again than to remember. */
const LONG_RUN = 32

/** Finds the word of a pair such as `*word*`, in one text at a time. */
export class WordFinder {
  readonly #anyScript: boolean
  #text = ''
  /** For each closer, the end of a run of word characters in which it was not found. It stops `_a._a._a…` being quadratic. */
  #searched: Map<string, number> | undefined

  constructor(anyScript: boolean) {
    this.#anyScript = anyScript
  }

  reset(text: string): void {
    this.#text = text
    this.#searched = undefined
  }

  /** Whether a pair may open at `offset`. */
  canOpen(offset: number): boolean {
    return !isAlphanumeric(codeAt(this.#text, offset - 1))
  }

  /** Where the longest word that starts at `start` and has `closer` after it ends, or -1. */
  findEnd(start: number, closer: string): number {
    const text = this.#text
    const first = codeAt(text, start) === HASH ? start + 1 : start
    if (first < (this.#searched?.get(closer) ?? 0)) return -1
    const runEnd = this.#skipWord(first, closer)
    if (runEnd === first) return -1
    // The word may end in any one character, as `nil?` does.
    const last = codeAt(text, runEnd)
    const longest = runEnd + (isHighSurrogate(last) ? 2 : 1)
    if (!isWhiteSpace(last) && this.#closesAt(longest, closer)) return longest
    for (let end = runEnd; end > first; end--) if (this.#closesAt(end, closer)) return end
    if (runEnd - first > LONG_RUN) this.#searched = (this.#searched ?? new Map<string, number>()).set(closer, runEnd)
    return -1
  }

  #skipWord(start: number, closer: string): number {
    const text = this.#text
    let at = start
    while (at < text.length) {
      const code = text.charCodeAt(at)
      const next = code === UNDERSCORE ? this.#skipUnderscores(at, closer) : this.#isInWord(code) ? at + 1 : at
      if (next === at) break
      at = next
    }
    return at
  }

  /** Steps over the underscores at `start` if they belong to the word, which depends on the marks around it. */
  #skipUnderscores(start: number, closer: string): number {
    let end = start + 1
    // Between double underscores, only single ones may occur. Not reading the whole run keeps `____…` linear.
    if (closer === '__') return codeAt(this.#text, end) === UNDERSCORE ? start : end
    while (codeAt(this.#text, end) === UNDERSCORE) end++
    // Between single underscores they must lead on to a letter: `_a_b_` is one word, and `_a_:_b_` is two.
    if (closer === '_') return this.#isLetter(codeAt(this.#text, end)) ? end : start
    return end
  }

  #isInWord(code: number): boolean {
    return code < 128 ? WORD_CHARACTERS[code] === 1 : this.#isLetter(code)
  }

  #closesAt(offset: number, closer: string): boolean {
    const text = this.#text
    if (codeAt(text, offset) !== closer.charCodeAt(0)) return false
    if (closer.length > 1 && !text.startsWith(closer, offset)) return false
    const next = codeAt(text, offset + closer.length)
    return !isAlphanumeric(next) && !(closer === '_' && next === UNDERSCORE)
  }

  #isLetter(code: number): boolean {
    return code < 128 ? isAlphanumeric(code) : this.#anyScript && isLetterOfAnyScript(code)
  }
}
