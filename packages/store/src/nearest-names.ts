const MOST_SUGGESTIONS = 5
const MOST_EDITS = 2

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let at = 0; at < from.length; at++) {
    const above = row
    row = [at + 1]
    for (let index = 0; index < to.length; index++) {
      const replaced = (above[index] as number) + (from[at] === to[index] ? 0 : 1)
      row.push(Math.min(replaced, (above[index + 1] as number) + 1, (row[index] as number) + 1))
    }
  }
  return row[to.length] as number
}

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

export function nearestNames(wanted: string, names: string[]): string[] {
  const simple = simplified(wanted)
  const scored = names.map((name) => ({ name, score: distance(simple, simplified(name)) }))
  const near = scored.filter(({ score }) => Number.isFinite(score)).sort((a, b) => a.score - b.score)
  return near.slice(0, MOST_SUGGESTIONS).map(({ name }) => name)
}
