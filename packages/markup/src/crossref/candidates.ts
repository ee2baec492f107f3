const MODULE = String.raw`(?:::)?[A-Z]\w*(?:::\w+)*`
const OPERATOR = String.raw`%|===?|=~|![=~]?|\[\]=?|<(?:<|=>?)?|>[>=]?|[-+]@?|\*\*?|[/&|^~\x60]`
const ARGUMENTS = String.raw`(?:\([\w.+*/=<>-]*\)|\(\w+(?:, ?\w+)*\))?`
const METHOD = String.raw`(?:[A-Za-z_]\w*[!?=]?|${OPERATOR})${ARGUMENTS}`
const HEADING = String.raw`(?:@[\w+%-]+(?:\.[\w|%-]+)?)?`

/** The lookahead fixes where a path's first word ends. Without it, a long word would be tried at every split. */
const LINEAR_PATH = String.raw`(?=(?:\.\./)*[\w/-][A-Za-z\d-]*[_/.][\w/.-])[\w/.-]+`

const NAMES = [
  `${MODULE}(?:[.#]|::)${METHOD}`,
  `(?:#|::)${METHOD}`,
  String.raw`${MODULE}(?=[@\s).?!,;<]|$)`,
  LINEAR_PATH,
]

function candidates(names: string[]): RegExp {
  return new RegExp(String.raw`(?<![^\s()])(?:${names.join('|')})${HEADING}`, 'dg')
}

/** Text that may be a name. Whether it is one is for the store to say. */
export const CANDIDATE = candidates(NAMES)
export const CANDIDATE_OR_WORD = candidates([...NAMES, String.raw`[a-z]\w*[!?=]?`])

/** The name in inline code that is one name, with at most punctuation after it. */
export const nameInCode = (code: string, isWordEnough: boolean): string | undefined => {
  const pattern = isWordEnough ? CANDIDATE_OR_WORD : CANDIDATE
  pattern.lastIndex = 0
  const match = pattern.exec(code)
  return match?.index === 0 && /^[\p{P}\s]*$/u.test(code.slice(match[0].length)) ? match[0] : undefined
}

/** The names of types in an RBS signature. */
export const TYPE_NAME = /(?<![\w:"'])(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*/g
