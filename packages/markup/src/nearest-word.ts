import { distance } from 'fastest-levenshtein'

const MOST_EDITS = 2

/** The known word that `typed` is probably a slip for. Letter case counts for nothing. */
export function nearestWord(typed: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined
  // In a short word, two edits would reach almost any other.
  let fewestEdits = Math.min(MOST_EDITS, Math.floor(typed.length / 2)) + 1
  for (const word of known) {
    if (Math.abs(word.length - typed.length) >= fewestEdits) continue
    const edits = distance(typed.toLowerCase(), word.toLowerCase())
    if (edits < fewestEdits) [nearest, fewestEdits] = [word, edits]
  }
  return nearest
}
