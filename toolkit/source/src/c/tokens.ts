import { isAlphanumeric } from '@rdoc-markup/markup'

export interface Token {
  kind: 'comment' | 'word' | 'string' | 'mark'
  text: string
  start: number
  end: number
  /** For an opening bracket, the index of the token that closes it. */
  closer: number | undefined
}

/** A token, or the start of a comment or a string. It is sticky and only tested, because most tokens need no match object. */
const TOKEN = /\/[*/]|\w+|\S/y
const SPACE = /\s*/y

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

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : start
}

function kindOf(first: string): Token['kind'] {
  if (first === '/*' || first === '//') return 'comment'
  if (first === '"' || first === "'") return 'string'
  return first[0] === '_' || isAlphanumeric(first.charCodeAt(0)) ? 'word' : 'mark'
}

/** The tokens of C code that starts at `offset` in its file. Brackets are paired here once, so that no search runs ahead. */
export function tokenize(text: string, offset = 0): Token[] {
  const tokens: Token[] = []
  const [parentheses, braces]: [Token[], Token[]] = [[], []]
  for (let start = endOfMatch(SPACE, text, 0); start < text.length; ) {
    let end = endOfMatch(TOKEN, text, start)
    let own = text.slice(start, end)
    const kind = kindOf(own)
    if (kind === 'comment' || kind === 'string') {
      end = kind === 'comment' ? commentEnd(text, start) : quotedEnd(text, start)
      own = text.slice(start, end)
    }
    const token: Token = { kind, text: own, start: offset + start, end: offset + end, closer: undefined }
    if (kind === 'mark') {
      if (own === '(' || own === '{') (own === '(' ? parentheses : braces).push(token)
      const opener = own === ')' ? parentheses.pop() : own === '}' ? braces.pop() : undefined
      if (opener) opener.closer = tokens.length
    }
    tokens.push(token)
    start = endOfMatch(SPACE, text, end)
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
