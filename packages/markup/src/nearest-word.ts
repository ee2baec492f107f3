import { distance } from 'fastest-levenshtein'
import type { WarningHandler } from './errors.js'

const sorted = (word: string): string => [...word].sort().join('')

function editsBetween(first: string, second: string): number {
  const edits = distance(first, second)
  // Two letters that have changed places are one slip.
  return edits === 2 && sorted(first) === sorted(second) ? 1 : edits
}

/** The known word that `typed` is probably a slip for. Letter case counts for nothing. */
export function nearestWord(typed: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined
  // In a short word, two edits would reach almost any other.
  let tooManyEdits = typed.length > 5 ? 3 : typed.length > 2 ? 2 : 1
  for (const word of known) {
    if (Math.abs(word.length - typed.length) >= tooManyEdits) continue
    const edits = editsBetween(typed.toLowerCase(), word.toLowerCase())
    if (edits < tooManyEdits) [nearest, tooManyEdits] = [word, edits]
  }
  return nearest
}

/**
 * Warns of each key that is nearly, but not quite, one of `names`. Other keys pass in silence: they may be meant for a
 * subclass, or for another function that is given the same object.
 */
export function warnOfMisspeltOptions(
  options: object,
  names: readonly string[],
  warn: WarningHandler | undefined,
): void {
  if (!warn) return
  for (const key of Object.keys(options)) {
    const meant = names.includes(key) ? undefined : nearestWord(key, names)
    if (meant) warn({ code: 'unknown-option', message: `There is no option called ${key}`, fix: `Write ${meant}` })
  }
}
