// Tries a sample of the mutants, and prints the survivors and the score.
import fc from 'fast-check'

export const share = (part, whole) => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`
const brief = (code) => code.replace(/\s+/g, ' ').slice(0, 70)

/** `isKilled` gets a mutant, and its `text` with the `variant` in place of the `node`. */
export async function reportMutants(judges, all, { sample, seed }, isKilled) {
  const length = Math.min(Number(sample), all.length)
  const subset = fc.subarray(all, { minLength: length, maxLength: length })
  const [mutants] = fc.sample(subset, { seed: Number(seed), numRuns: 1 })
  let killed = 0
  for (const mutant of mutants) {
    const { text, node, place, variant } = mutant
    if (await isKilled(mutant, `${text.slice(0, node.start)} ${variant} ${text.slice(node.end)}`)) killed++
    else console.log(`survived   ${place}   ${brief(text.slice(node.start, node.end))}   →   ${brief(variant)}`)
  }
  console.log(`The ${judges} kill ${share(killed, length)} mutants. There are ${all.length} in all.`)
}
