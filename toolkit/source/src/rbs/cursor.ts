import type { Range } from '../types.js'
import type { Token } from './tokens.js'

/** A name without its backticks, and where it stands. */
export interface Name {
  text: string
  range: Range
}

/** A place among a file's tokens. */
export class Cursor {
  readonly #tokens: readonly Token[]
  index = 0

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.index + ahead]
  }

  next(): Token | undefined {
    const token = this.peek()
    if (token) this.index++
    return token
  }

  /** Moves past these tokens, if all of them come next. */
  take(...texts: string[]): boolean {
    const matches = texts.every((text, ahead) => this.peek(ahead)?.text === text)
    if (matches) this.index += texts.length
    return matches
  }

  /** The tokens from an earlier `index` up to here. */
  since(index: number): Token[] {
    return this.#tokens.slice(index, this.index)
  }

  /** The path of a class, a module or an interface. */
  takePath(): Name | undefined {
    const token = this.peek()
    if (token?.kind !== 'word' || !/^(?:::)?[\p{Lu}_]/u.test(token.text)) return undefined
    this.index++
    const { text, start, end } = token
    return { text, range: [start + text.lastIndexOf(':') + 1, end] }
  }

  /** A method's name, which may be a keyword or an operator. */
  takeName(): Name | undefined {
    const token = this.peek()
    if (!token || token.kind === 'string' || /^[:(){},]/.test(token.text)) return undefined
    this.index++
    const { kind, text, start, end } = token
    if (kind === 'quoted') return { text: text.slice(1, -1), range: [start + 1, end - 1] }
    const suffix = this.peek()
    if (kind !== 'word' || suffix?.start !== end || !/^[?!=]$/.test(suffix.text)) return { text, range: [start, end] }
    this.index++
    return { text: text + suffix.text, range: [start, suffix.end] }
  }
}
