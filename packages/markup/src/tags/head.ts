// What stands between the name of a tag and its text.
import type { Tag } from '../tree.js'
import type { Shape } from './vocabulary.js'

export type Head = Pick<Tag, 'name' | 'key' | 'default' | 'types' | 'from'>

const OPENERS = '[<({'
const CLOSERS = ']>)}'
/** Operators hold brackets that open and close nothing: `=>`, `->`, and in a duck type `#<<` or `#[]=`. */
const IN_TYPES = /[=-]>|#(?:<=>|[=!]==?|[<>]+=?|\[\]=?)|'[^'\n]{0,40}'(?= ?[,\]>)}])|"[^"\n]{0,40}"|[[<({\]>)},]/g

export const REFERENCE = /\(see +(\S+?) *\)/y
const GAP = /\s*/y
const GAP_IN_LINE = / */y
const NAME = /[^\s[]+/y
/** An option's key may be a string with spaces. */
const KEY = /:?"[^"\n]*"|:?'[^'\n]*'|[^\s[]+/y
const WHOLE_KEY = /:?"[^"\n]*"|:?'[^'\n]*'|\S+/y
const REST_OF_LINE = /.*/y
/** A dash that only parts the text from the head would start a list. */
const SEPARATOR = / *(?:--?|[\u2013\u2014:]) +(?![\s\S]*\n- )/y

class Unclosed extends Error {}

class HeadReader {
  readonly head: Head = {}
  at = 0
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  read(shape: Shape): void {
    // More words after it make it the title of an example.
    if ((shape === 'target' || (shape === 'code' && /^[^)]*\) *$/.test(this.#text))) && this.#reference()) return
    if (shape === 'declared') this.#types('[')
    if (shape === 'titled' || shape === 'declared' || shape === 'code') {
      this.#set('name', this.#take(REST_OF_LINE)?.trim())
      return
    }
    this.#take(GAP)
    if (shape === 'target') this.#set('name', this.#take(/\{[^{}\n]+\}|\S+/y))
    else if (shape === 'option') this.#option()
    else if (shape === 'typed' && !this.#reference()) this.#types(OPENERS)
    else if (shape === 'named' && !this.#reference()) this.#nameAndTypes('name', NAME)
    if (this.at > 0) this.#take(SEPARATOR)
    this.#take(GAP_IN_LINE)
  }

  #set(field: 'name' | 'key' | 'default' | 'from', value: string | undefined): void {
    if (value) this.head[field] = value
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.#text)
    if (match) this.at = pattern.lastIndex
    return match?.at(-1)
  }

  #reference(): boolean {
    this.#take(GAP_IN_LINE)
    this.#set('from', this.#take(REFERENCE))
    return this.head.from !== undefined
  }

  #option(): void {
    if (this.#reference()) return
    this.#set('name', this.#take(NAME))
    this.#take(GAP)
    if (this.#reference()) return
    this.#nameAndTypes('key', KEY)
    this.#take(GAP_IN_LINE)
    if (this.#text[this.at] === '(') this.#set('default', this.#list()?.join(', '))
  }

  #nameAndTypes(field: 'name' | 'key', pattern: RegExp): void {
    const hasTypes = this.#types(OPENERS)
    if (hasTypes) this.#take(GAP)
    this.#set(field, this.#take(hasTypes ? (field === 'key' ? WHOLE_KEY : /\S+/y) : pattern))
    if (!hasTypes && (field === 'key' || !this.#reference())) this.#types(field === 'key' ? '[<{' : OPENERS)
  }

  #types(openers: string): boolean {
    this.#take(GAP_IN_LINE)
    const opener = this.#text[this.at]
    if (opener === undefined || !openers.includes(opener)) return false
    const types = this.#list()
    if (!types && opener === '[') throw new Unclosed()
    if (types?.length) this.head.types = types
    return types !== undefined
  }

  /** The items between a bracket and its partner. */
  #list(): string[] | undefined {
    const items: string[] = []
    let start = this.at + 1
    let depth = 0
    IN_TYPES.lastIndex = this.at
    for (let match = IN_TYPES.exec(this.#text); match; match = IN_TYPES.exec(this.#text)) {
      const [mark] = match
      if (mark.length > 1) continue
      depth += Number(OPENERS.includes(mark)) - Number(CLOSERS.includes(mark))
      if (depth > 1 || (depth === 1 && mark !== ',')) continue
      items.push(this.#text.slice(start, match.index).replace(/\s+/g, ' ').trim())
      start = match.index + 1
      if (depth > 0) continue
      this.at = start
      return items.filter((item) => item !== '')
    }
    return undefined
  }
}

/** Reads the start of `text`, which follows a tag's name. It gives nothing if a list of types is never closed. */
export function readHead(text: string, shape: Shape): { head: Head; length: number } | undefined {
  const reader = new HeadReader(text)
  try {
    reader.read(shape)
  } catch (error) {
    if (error instanceof Unclosed) return undefined
    throw error
  }
  return { head: reader.head, length: reader.at }
}
