import { BACKTICK, codeAt, isAlphanumeric, isWhiteSpace } from '../characters.js'

/**
 * Where the backtick stands that closes the phrase opened at `start`, or -1. The closer must end a word, which the
 * second backtick in "`one' and `two'" does not.
 */
export function findPhraseEnd(text: string, start: number): number {
  const before = codeAt(text, start - 1)
  if (isAlphanumeric(before) || before === BACKTICK || isWhiteSpace(codeAt(text, start + 1))) return -1
  const end = text.indexOf('`', start + 1)
  if (end <= start + 1 || isWhiteSpace(text.charCodeAt(end - 1))) return -1
  return isAlphanumeric(codeAt(text, end + 1)) ? -1 : end
}
