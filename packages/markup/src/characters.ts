const TAB = 9
export const LINE_FEED = 10
export const SPACE = 32
export const QUOTE = 34
export const HASH = 35
export const APOSTROPHE = 39
export const CLOSE_PAREN = 41
export const STAR = 42
export const PLUS = 43
export const HYPHEN = 45
export const DOT = 46
export const COLON = 58
export const LESS = 60
export const EQUALS = 61
export const GREATER = 62
export const OPEN_BRACKET = 91
export const BACKSLASH = 92
export const CLOSE_BRACKET = 93
export const UNDERSCORE = 95
export const BACKTICK = 96
export const OPEN_BRACE = 123
export const CLOSE_BRACE = 125

export const isDigit = (code: number): boolean => code >= 48 && code <= 57
export const isUpper = (code: number): boolean => code >= 65 && code <= 90
export const isLower = (code: number): boolean => code >= 97 && code <= 122
export const isAlphanumeric = (code: number): boolean => isLower(code) || isUpper(code) || isDigit(code)
export const isWhiteSpace = (code: number): boolean => code === SPACE || (code >= TAB && code <= 13)
export const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdbff
export const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff

/** The code at `index`, or 0 outside the text. V8 throws optimised code away when `charCodeAt` reads out of bounds. */
export const codeAt = (text: string, index: number): number =>
  index >= 0 && index < text.length ? text.charCodeAt(index) : 0

/** Chinese and Japanese characters and their punctuation, which are written without spaces. Korean has spaces. */
export function isUnspacedScript(code: number): boolean {
  if (code < 0x2e80) return false
  if (code <= 0x9fff) return code < 0x3130 || code > 0x318f
  if (code >= 0xff00) return code <= 0xff9f || (code >= 0xffe0 && code <= 0xffe6)
  return (code >= 0xf900 && code <= 0xfaff) || (code >= 0xfe30 && code <= 0xfe4f) || (code >= 0xd840 && code <= 0xd8bf)
}

/** Whether a line that ends before `end` and one that starts at `start` are joined with no space between them. */
export function joinsWithoutSpace(text: string, end: number, start: number): boolean {
  const last = text.charCodeAt(end - 1)
  return (
    isUnspacedScript(isLowSurrogate(last) ? codeAt(text, end - 2) : last) && isUnspacedScript(text.charCodeAt(start))
  )
}

export function skipSpaces(text: string, start: number): number {
  let at = start
  while (at < text.length && text.charCodeAt(at) === SPACE) at++
  return at
}

/** Where the text before `end` stops once white space is cut off. Unlike `trimEnd`, this keeps no-break spaces. */
export function trimmedEnd(text: string, start: number, end: number): number {
  let at = end
  while (at > start && isWhiteSpace(text.charCodeAt(at - 1))) at--
  return at
}

export function lineEndAt(text: string, start: number): number {
  const end = text.indexOf('\n', start)
  return end < 0 ? text.length : end
}

/** Expands the tabs of code that is about to be indented, where they would no longer line up. */
export function withoutTabs(line: string): string {
  return line.includes('\t')
    ? line.replace(
        /([^\t]*)(\t?)/g,
        (_, text: string, tab: string) => text + (tab && ' '.repeat(4 - (text.length % 4))),
      )
    : line
}

/** What Windows-1252 has for the bytes 128 to 159, where Latin-1 has controls. */
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
