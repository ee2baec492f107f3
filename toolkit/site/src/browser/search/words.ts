// How text is cut into the terms that are compared.
import { stemmer } from 'stemmer'

const WORD = /[\p{L}\p{N}]+/gu
/** Chinese and Japanese have no spaces. Each character, and each pair of them, counts as a word. */
const UNSPACED = /([\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u30fc]+)/u
const STOP_WORDS = new Set(
  'a an and are as be by can do does for how i in is it of on or that the this to what when with'.split(' '),
)

/** A query needs the pairs alone, unless it is one character. */
function piecesOf(run: string, isQuery: boolean): string[] {
  const characters = [...run]
  const pairs = characters.slice(1).map((character, index) => characters[index] + character)
  return isQuery && pairs.length > 0 ? pairs : [...characters, ...pairs]
}

export function wordsOf(text: string, isQuery = false): string[] {
  const words = text.match(WORD) ?? []
  if (!UNSPACED.test(text)) return words
  return words.flatMap((word) =>
    word.split(UNSPACED).flatMap((run, index) => (index % 2 ? piecesOf(run, isQuery) : run || [])),
  )
}

/** `HasMany` as `Has Many`. */
export const spaced = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')

/** `HashWithIndifferentAccess` is found whole and by each of its words. */
export function termsOfName(name: string): string[] {
  return [...new Set([...wordsOf(name), ...wordsOf(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))])]
}

const stems = new Map<string, string | false>()

/** The same for `load`, `loads` and `loading`. A word that nearly every text has gives nothing. */
export function stemOf(word: string): string | false {
  let stem = stems.get(word)
  if (stem === undefined) {
    stem = !STOP_WORDS.has(word.toLowerCase()) && stemmer(word)
    stems.set(word, stem)
  }
  return stem
}
