// Finds where a type ends. What is inside brackets need not be understood for that, so nothing here recurses.
import type { Cursor } from './cursor.js'
import type { Token } from './tokens.js'

const OPENING = /^[([{]$/
const CLOSING = /^[)\]}]$/
/** A type must follow these. */
const JOINING = /^(?:->|[|&])$/
/** These open a proc's type, an optional block, a number, and the result of a method without parameters. */
const PREFIX = /^(?:[-+^?]|->)$/
const KEYWORD = /^(?:def|end|module|interface|alias|include|extend|prepend|attr_(?:reader|writer|accessor))$/
/** A keyword before one of these is the name of a parameter or a key. */
const AFTER_PARAMETER = /^[:?!,)\]}]$/

/** A type that is left unfinished ends here, so that it spoils a single member. */
function isAtDeclaration(cursor: Cursor): boolean {
  const word = cursor.peek()?.text ?? ''
  const following = cursor.peek(1)?.text ?? ''
  // `class` is also a type.
  if (word === 'class') return /^[A-Z]/.test(following) && cursor.peek(2)?.text !== ':'
  return KEYWORD.test(word) && !AFTER_PARAMETER.test(following)
}

/** Moves past a pair of brackets, if this one opens here. */
export function skipBrackets(cursor: Cursor, opening: string): void {
  if (!cursor.take(opening)) return
  let depth = 1
  for (let token = cursor.peek(); token && depth > 0; token = cursor.peek()) {
    if (token.line !== cursor.peek(-1)?.line && isAtDeclaration(cursor)) return
    if (OPENING.test(token.text)) depth++
    else if (CLOSING.test(token.text)) depth--
    cursor.next()
  }
}

/** Moves past a name, a literal or a pair of brackets, and says whether there was one. */
function skipOperand(cursor: Cursor): boolean {
  while (PREFIX.test(cursor.peek()?.text ?? '')) cursor.next()
  const token = cursor.peek()
  if (!token || isAtDeclaration(cursor)) return false
  if (OPENING.test(token.text)) skipBrackets(cursor, token.text)
  else if (cursor.take(':')) cursor.takeName() ?? cursor.next()
  else if (token.kind !== 'mark' || token.text === '[]' || token.text === '...') cursor.next()
  else return false
  return true
}

/** Moves past what may follow an operand: type arguments, parameters, a block and `?`. */
function skipSuffixes(cursor: Cursor): void {
  for (let token = cursor.peek(); token; token = cursor.peek()) {
    if (OPENING.test(token.text)) skipBrackets(cursor, token.text)
    else if (!cursor.take('?')) return
  }
}

/** Moves past a type, and gives its tokens. It ends before a `|` outside brackets if that parts overloads. */
export function takeType(cursor: Cursor, isOverload = false): Token[] {
  const start = cursor.index
  while (skipOperand(cursor)) {
    skipSuffixes(cursor)
    const mark = cursor.peek()?.text ?? ''
    if (!JOINING.test(mark) || (isOverload && mark === '|')) break
    cursor.next()
  }
  return cursor.since(start)
}

/** As written, but with one space for each line break, comment or annotation. */
function textOf(text: string, tokens: readonly Token[]): string {
  return tokens
    .map((token, index) => {
      const gap = text.slice(tokens[index - 1]?.end ?? token.start, token.start)
      return (/^ *$/.test(gap) ? gap : ' ') + token.text
    })
    .join('')
}

/** One text for each overload of a method's type, or the one text of any other type. `text` is the file's. */
export function takeSignatures(cursor: Cursor, text: string, isMethod: boolean): string[] {
  const signatures: string[] = []
  do signatures.push(textOf(text, takeType(cursor, isMethod)))
  while (isMethod && cursor.take('|'))
  // `...` stands for the overloads that are declared elsewhere.
  return signatures.filter((signature) => signature !== '' && signature !== '...')
}
