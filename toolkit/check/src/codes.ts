import { nearestWord, WARNING_CODES } from '@rdoc-markup/markup'

/** What to say of the first of these that is no warning's code. */
export function unknownCode(codes: readonly string[]): { message: string; fix: string } | undefined {
  const typed = codes.find((code) => !WARNING_CODES.some((known) => known === code))
  if (typed === undefined) return undefined
  const meant = nearestWord(typed, WARNING_CODES) ?? WARNING_CODES.find((code) => typed !== '' && code.includes(typed))
  return {
    message: `There is no warning called "${typed}"`,
    fix: meant ? `Did you mean ${meant}?` : 'A code stands in brackets at the end of each warning',
  }
}
