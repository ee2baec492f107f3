import { nearestWord, WARNING_CODES } from '@rdoc-markup/markup'
import type { Extensions } from '@rdoc-markup/project'

/** What to say of the first of these that is no warning's code. */
export function unknownCode(
  codes: readonly string[],
  plugins: Extensions | undefined,
): { message: string; fix: string } | undefined {
  const known = [...WARNING_CODES, ...(plugins?.rules.keys() ?? [])]
  const typed = codes.find((code) => !known.includes(code))
  if (typed === undefined) return undefined
  const meant = nearestWord(typed, known) ?? known.find((code) => typed !== '' && code.includes(typed))
  return {
    message: `There is no warning called "${typed}"`,
    fix: meant ? `Did you mean ${meant}?` : 'A code stands in brackets at the end of each warning',
  }
}
