import { distance as editDistance } from 'fastest-levenshtein'

const MOST_SUGGESTIONS = 5
const MOST_EDITS = 2

/** Case and the kind of separator are the commonest slips, and count for nothing. */
const simplified = (name: string): string => name.toLowerCase().replace(/::|#/g, '.')

function distance(wanted: string, name: string): number {
  const edits =
    Math.abs(wanted.length - name.length) > MOST_EDITS ? Number.POSITIVE_INFINITY : editDistance(wanted, name)
  if (edits <= MOST_EDITS && edits < wanted.length / 2) return edits
  return name.endsWith(wanted.startsWith('.') ? wanted : `.${wanted}`) || name.startsWith(wanted)
    ? MOST_EDITS + name.length / 1000
    : Number.POSITIVE_INFINITY
}

export function nearestNames(wanted: string, names: readonly string[]): string[] {
  const simple = simplified(wanted)
  const scored = names.map((name) => ({ name, score: distance(simple, simplified(name)) }))
  const near = scored.filter(({ score }) => Number.isFinite(score)).sort((a, b) => a.score - b.score)
  return near.slice(0, MOST_SUGGESTIONS).map(({ name }) => name)
}
