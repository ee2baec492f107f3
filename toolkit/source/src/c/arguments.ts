import { type Item, itemsIn, qualifiedName, type Token } from './tokens.js'
import type { CAssignment, CClass } from './types.js'

/** A longer string is no name, and every member of a class repeats the class's name. */
const LONGEST_NAME = 500
const DEEPEST_LOOKUP = 8
export const LOOKUP = /^rb_(?:path2class|singleton_class|const_get(?:_at|_from)?)$/

function contentOf(token: Token | undefined): string | undefined {
  const isName = token?.kind === 'string' && token.text.startsWith('"') && token.text.length <= LONGEST_NAME
  return isName ? token.text.slice(1, -1) : undefined
}

/** The arguments of the call whose parentheses open at an index. A method gives nothing for an argument of another form. */
export class Arguments {
  readonly count: number
  readonly #text: string
  readonly #tokens: readonly Token[]
  readonly #closer: number
  readonly #items: Item[]
  readonly #bindings: ReadonlyMap<string, CAssignment>

  constructor(text: string, tokens: readonly Token[], opener: number, bindings: ReadonlyMap<string, CAssignment>) {
    this.#text = text
    this.#tokens = tokens
    this.#closer = tokens[opener]?.closer ?? opener
    this.#items = itemsIn(tokens, opener)
    this.#bindings = bindings
    this.count = this.#items.length
  }

  /** A string literal, also inside `rb_intern()`. */
  string(index: number): string | undefined {
    return contentOf(this.#alone(index) ?? this.#interned(index))
  }

  /** A function's name, without any cast. */
  word(index: number): string | undefined {
    // It is last in `(METHOD)name`, and inside the last parentheses in `RUBY_METHOD_FUNC(name)`.
    let at = this.#items[index]?.[1] ?? -1
    while (this.#tokens[at]?.text === ')') at--
    return this.#tokens[at]?.kind === 'word' ? qualifiedName(this.#tokens, at).name : undefined
  }

  code(index: number): string | undefined {
    const item = this.#items[index]
    return item && this.#text.slice(this.#tokens[item[0]]?.start, this.#tokens[item[1]]?.end)
  }

  class(index: number, depth = 0): CClass | undefined {
    const [first = -1, last = -1] = this.#items[index] ?? []
    const callee = this.#tokens[first + 1]?.closer === last && depth < DEEPEST_LOOKUP ? this.#tokens[first]?.text : ''
    if (callee && LOOKUP.test(callee))
      return new Arguments(this.#text, this.#tokens, first + 1, this.#bindings).lookedUpBy(callee, depth + 1)
    const token = this.#alone(index) ?? this.#field(index)
    return token?.kind === 'word' ? { variable: token.text, binding: this.#bindings.get(token.text) } : undefined
  }

  /** The class that a function such as `rb_const_get` finds with these arguments. */
  lookedUpBy(callee: string, depth = 0): CClass | undefined {
    const path = callee === 'rb_path2class' ? this.string(0) : undefined
    if (path) return { path }
    const [outer, constant] = [this.class(0, depth), this.string(1)]
    if (callee === 'rb_singleton_class') return outer && { singletonOf: outer }
    return outer && constant ? { outer, constant } : undefined
  }

  /** The file that a comment after the call names, as in "in other.c". */
  otherFile(): string | undefined {
    const after = this.#tokens[this.#closer + (this.#tokens[this.#closer + 1]?.text === ';' ? 2 : 1)]
    return after?.kind === 'comment' ? /^\/[*/]\s+in\s+([\w-]+\.(?:cpp|c|y))\b/.exec(after.text)?.[1] : undefined
  }

  #alone(index: number): Token | undefined {
    const item = this.#items[index]
    return item && item[0] === item[1] ? this.#tokens[item[0]] : undefined
  }

  /** `klass` in `state.klass`, which is also the variable that an assignment to it sets. */
  #field(index: number): Token | undefined {
    const [first = -1, last = -1] = this.#items[index] ?? []
    return last === first + 2 && this.#tokens[first + 1]?.text === '.' ? this.#tokens[last] : undefined
  }

  /** The one token in `rb_intern(token)`. */
  #interned(index: number): Token | undefined {
    const [first = -1, last = -1] = this.#items[index] ?? []
    return last === first + 3 && this.#tokens[first]?.text.startsWith('rb_intern') ? this.#tokens[first + 2] : undefined
  }
}
