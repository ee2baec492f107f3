export interface Token {
  kind: 'comment' | 'word' | 'string' | 'mark'
  text: string
  start: number
  end: number
  /** For an opening bracket, the index of the token that closes it. */
  closer?: number
}

// A string ends with its line at the latest, so that an apostrophe in `#error` or in yacc spoils nothing else.
const TOKEN = /\/[*/]|\w+|["']|\S/g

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

function tokenAt(text: string, start: number, first: string): Pick<Token, 'kind' | 'end'> {
  if (first === '/*' || first === '//') return { kind: 'comment', end: commentEnd(text, start) }
  if (first === '"' || first === "'") return { kind: 'string', end: quotedEnd(text, start) }
  return { kind: /\w/.test(first) ? 'word' : 'mark', end: start + first.length }
}

/** The tokens of C code that starts at `offset` in its file. Brackets are paired here once, so that no search runs ahead. */
export function tokenize(text: string, offset = 0): Token[] {
  const tokens: Token[] = []
  const open: Record<string, Token[]> = { ')': [], '}': [] }
  const pattern = new RegExp(TOKEN)
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { kind, end } = tokenAt(text, match.index, match[0])
    const token: Token = { kind, text: text.slice(match.index, end), start: offset + match.index, end: offset + end }
    if (token.text === '(' || token.text === '{') open[token.text === '(' ? ')' : '}']?.push(token)
    const opener = kind === 'mark' ? open[token.text]?.pop() : undefined
    if (opener) opener.closer = tokens.length
    tokens.push(token)
    pattern.lastIndex = end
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

/** The name that ends at an index, with the classes before it in C++, and the index of its first token. */
export function qualifiedName(tokens: readonly Token[], last: number): { name: string; first: number } {
  const isQualified = (at: number): boolean =>
    tokens[at - 1]?.text === ':' && tokens[at - 2]?.text === ':' && tokens[at - 3]?.kind === 'word'
  let first = last
  while (first > last - 3 * MOST_QUALIFIERS && isQualified(first)) first -= 3
  return {
    first,
    name: tokens
      .slice(first, last + 1)
      .map(({ text }) => text)
      .join(''),
  }
}
