export const REFERENCE_SCHEME = 'rdoc-ref:'

const MODULE = /(?:::)?[A-Z]\w*(?:::\w+)*/
const METHOD_NAME = /[A-Za-z_]\w*[!?=]?|%|===?|=~|![=~]?|\[\]=?|<(?:<|=>?)?|>[>=]?|[-+]@?|\*\*?|[/&|^~`]/
const ARGUMENTS = /\((?:[\w.+*/=<>-]+(?:, ?[\w.+*/=<>-]+)*)?\)/
const AFTER_MODULE = /[@\s).?!,;<]|$/
/** The lookahead fixes where the first word ends. Without it, a long word would be tried at every split. */
const PATH = /(?=(?:\.\.\/)*[\w/-][A-Za-z\d-]*[_/.][\w/.-])[\w/.-]+/
const WORD = /[a-z]\w*[!?=]?/
/** With the letters of the Latin, Greek and Cyrillic scripts. Chinese and Japanese have no space to end a heading. */
const HEADING = /@[\w+%\u00c0-\u052f-]+(?:\.[\w+|%\u00c0-\u052f-]+)*/

function candidates(withWords: boolean): RegExp {
  const method = `(?:${METHOD_NAME.source})(?:${ARGUMENTS.source})?`
  const names = [
    `${MODULE.source}(?:[.#]|::)${method}`,
    `(?:#|::)${method}`,
    `${MODULE.source}(?=${AFTER_MODULE.source})`,
    PATH.source,
  ]
  if (withWords) names.push(WORD.source)
  return new RegExp(`(?<![^\\s()])(?:${names.join('|')})(?:${HEADING.source})?`, 'dg')
}

/** Text that may be a name. Whether it is one is for the store to say. */
export const CANDIDATE = /* @__PURE__ */ candidates(false)
export const CANDIDATE_OR_WORD = /* @__PURE__ */ candidates(true)

/** The name in inline code that is one candidate, with at most punctuation after it. */
export function nameInCode(code: string, candidate: RegExp): string | undefined {
  candidate.lastIndex = 0
  const match = candidate.exec(code)
  if (match?.index !== 0) return undefined
  const rest = code.slice(match[0].length)
  // In plain text such a mark may belong to the sentence, but in code it is the end of a method's name.
  if (/^[?!=]$/.test(rest) && /^[a-z_]\w*$/.test(match[0])) return code
  return /^[\p{P}\s]*$/u.test(rest) ? match[0] : undefined
}
