import { APOSTROPHE, isAlphanumeric, isWhiteSpace, QUOTE, skipSpaces, UNDERSCORE } from '@rdoc-markup/markup'

export interface Token {
  kind: 'comment' | 'word' | 'string' | 'mark'
  text: string
  start: number
  end: number
  /** For an opening bracket, the index of the token that closes it. */
  closer: number | undefined
}

/** A string ends with its line at the latest, so that an apostrophe in `#error` or in yacc spoils nothing else. */
function quotedEnd(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== text[start] && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1
  return text[at] === text[start] ? at + 1 : Math.min(at, text.length)
}

function commentEnd(text: string, start: number): number {
  const closer = text[start + 1] === '*' ? /\*\//g : /(?=[\r\n])/g
  closer.lastIndex = start + 2
  return closer.test(text) ? closer.lastIndex : text.length
}

const isWordCharacter = (code: number): boolean => isAlphanumeric(code) || code === UNDERSCORE

function wordEnd(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && isWordCharacter(text.charCodeAt(at))) at++
  return at
}

const ENDS: Record<Token['kind'], (text: string, start: number) => number> = {
  word: wordEnd,
  string: quotedEnd,
  comment: commentEnd,
  mark: (_, start) => start + 1,
}

/** Nothing for white space. */
function kindAt(text: string, at: number): Token['kind'] | undefined {
  const code = text.charCodeAt(at)
  if (isWhiteSpace(code)) return undefined
  if (isWordCharacter(code)) return 'word'
  if (code === QUOTE || code === APOSTROPHE) return 'string'
  if (text[at] === '/' && (text[at + 1] === '*' || text[at + 1] === '/')) return 'comment'
  return code > 0x7f && /\s/.test(text.charAt(at)) ? undefined : 'mark'
}

/** The tokens of C code that starts at `offset` in its file. Brackets are paired here once, so that no search runs ahead. */
export function tokenize(text: string, offset = 0): Token[] {
  const tokens: Token[] = []
  const parentheses: Token[] = []
  const braces: Token[] = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    const kind = kindAt(text, start)
    end = kind ? ENDS[kind](text, start) : skipSpaces(text, start + 1)
    if (!kind) continue
    const own = text.slice(start, end)
    const token: Token = { kind, text: own, start: offset + start, end: offset + end, closer: undefined }
    if (own === '(') parentheses.push(token)
    else if (own === '{') braces.push(token)
    const opener = own === ')' ? parentheses.pop() : own === '}' ? braces.pop() : undefined
    if (opener) opener.closer = tokens.length
    tokens.push(token)
  }
  return tokens
}

/** One argument of a call, or one parameter of a function: the indexes of its first and last token. */
export type Item = [first: number, last: number]

/** What stands between the commas in the parentheses that open at this index. */
export function itemsIn(tokens: readonly Token[], opener: number): Item[] {
  const closer = tokens[opener]?.closer ?? opener
  const items: Item[] = []
  let item: Item | undefined
  for (let at = opener + 1; at < closer; at++) {
    const { kind, text, closer: innerCloser } = tokens[at] as Token
    if (text === ',') item = undefined
    else if (kind !== 'comment') {
      if (!item) {
        item = [at, at]
        items.push(item)
      }
      at = Math.min(innerCloser ?? at, closer - 1)
      item[1] = at
    }
  }
  return items
}

/** More than any real name has. */
const MOST_QUALIFIERS = 4

const isQualified = (tokens: readonly Token[], at: number): boolean =>
  tokens[at - 1]?.text === ':' && tokens[at - 2]?.text === ':' && tokens[at - 3]?.kind === 'word'

/** The name that ends at an index, with the classes before it in C++, and the index of its first token. */
export function qualifiedName(tokens: readonly Token[], last: number): { name: string; first: number } {
  let first = last
  let name = (tokens[last] as Token).text
  while (first > last - 3 * MOST_QUALIFIERS && isQualified(tokens, first)) {
    first -= 3
    name = `${(tokens[first] as Token).text}::${name}`
  }
  return { name, first }
}
