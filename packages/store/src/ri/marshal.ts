// Reads Ruby's Marshal format, version 4.8, as plain values. No class is looked up and nothing is run.
// Symbols become strings and hashes Maps.
import { validText } from '@rdoc-markup/markup/encoding'

/** An object or a struct. */
export class RubyObject {
  readonly className: string
  /** Without their `@`. */
  readonly fields = new Map<unknown, unknown>()
  /** What its class chose to dump in place of the fields. */
  data: unknown

  constructor(className: string) {
    this.className = className
  }
}

/** Keeps the recursion off the end of the stack. */
const DEEPEST = 1000
/** A value may be mentioned many times, so that a small file could unfold into a huge one. */
const MOST_UNFOLDING = 64

const BEYOND_ASCII = /[^\0-\x7f]/
const UTF_8 = /* @__PURE__ */ new TextDecoder()

class Reader {
  readonly #bytes: Uint8Array
  /** One character for each byte. Most strings are ASCII, and slicing this is far quicker than decoding each. */
  readonly #characters: string
  readonly #symbols: string[] = []
  /** Values in the order in which links count them. */
  readonly #linkable: unknown[] = []
  /** The unfolded size of each. One that is still being read has none. */
  readonly #sizes: (number | undefined)[] = []
  #at = 0
  #depth = 0
  /** The bytes that links have stood for so far. */
  #repeated = 0

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
    this.#characters = new TextDecoder('latin1').decode(bytes)
  }

  read(): unknown {
    if (this.#byte() !== 4 || this.#byte() > 8) throw new Error('it is not Marshal data')
    return this.#value()
  }

  /** With `hasVariables`, the value is followed by instance variables. That is how a string tells its encoding. */
  #value(hasVariables = false): unknown {
    if (++this.#depth > DEEPEST) throw new Error('it is nested too deeply')
    const value = this.#valueOfType(this.#character(), hasVariables)
    this.#depth--
    return value
  }

  #valueOfType(type: string, hasVariables: boolean): unknown {
    // biome-ignore format: one line for each type
    switch (type) {
      case '0': return null
      case 'T': return true
      case 'F': return false
      case 'i': return this.#integer()
      case ':': return this.#symbol(hasVariables)
      case ';': return this.#symbolLink()
      case '@': return this.#link()
      case 'I': return this.#value(true)
      // A module that extends the value, or the subclass that it belongs to, comes before it.
      case 'e': case 'C': this.#name(); return this.#value(hasVariables)
      case 'u': return this.#selfDumped(hasVariables)
      default: return this.#remembered(type, hasVariables)
    }
  }

  #remembered(type: string, hasVariables: boolean): unknown {
    const index = this.#linkable.push(undefined) - 1
    this.#sizes.push(undefined)
    const start = this.#at + this.#repeated
    const value = type === '"' ? this.#text(hasVariables) : this.#content(type)
    if (hasVariables && type !== '"') this.#encoding()
    this.#linkable[index] = value
    this.#sizes[index] = this.#at + this.#repeated - start
    return value
  }

  #content(type: string): unknown {
    // biome-ignore format: one line for each type
    switch (type) {
      // Floats, classes and modules are kept as the text that names them.
      case 'f': case 'c': case 'm': case 'M': return this.#text(false)
      case '[': return this.#array()
      case '{': return this.#pairs(new Map())
      case '}': return [this.#pairs(new Map()), this.#value()][0]
      case '/': return [this.#text(false), this.#byte()][0]
      case 'l': return this.#bigInteger()
      case 'o': case 'S': return this.#object()
      case 'U': case 'd': return Object.assign(new RubyObject(this.#name()), { data: this.#value() })
      default: throw new Error(`byte ${this.#at} is not the start of a value`)
    }
  }

  #array(): unknown[] {
    const items: unknown[] = []
    for (let left = this.#length(); left > 0; left--) items.push(this.#value())
    return items
  }

  #pairs(pairs: Map<unknown, unknown>): Map<unknown, unknown> {
    for (let left = this.#length(); left > 0; left--) pairs.set(this.#value(), this.#value())
    return pairs
  }

  #object(): RubyObject {
    const object = new RubyObject(this.#name())
    for (let left = this.#length(); left > 0; left--) object.fields.set(this.#name().replace('@', ''), this.#value())
    return object
  }

  /** An object that dumps itself as a string, as an Encoding does. Ruby counts it after its variables. */
  #selfDumped(hasVariables: boolean): RubyObject {
    const object = new RubyObject(this.#name())
    const start = this.#at
    object.data = this.#text(hasVariables)
    this.#sizes[this.#linkable.push(object) - 1] = this.#at - start
    return object
  }

  #symbol(hasVariables: boolean): string {
    const index = this.#symbols.push('') - 1
    const name = this.#text(hasVariables)
    this.#symbols[index] = name
    return name
  }

  #symbolLink(): string {
    const name = this.#symbols[this.#integer()]
    if (name === undefined) throw new Error('it refers to a symbol that it lacks')
    this.#repeat(name.length)
    return name
  }

  #link(): unknown {
    const index = this.#integer()
    const size = this.#sizes[index]
    if (size === undefined) throw new Error('it refers to itself, or to a value that it lacks')
    this.#repeat(size)
    return this.#linkable[index]
  }

  #repeat(size: number): void {
    this.#repeated += size
    if (this.#repeated > MOST_UNFOLDING * this.#bytes.length) throw new Error('it repeats its own parts too often')
  }

  #name(): string {
    const name = this.#value()
    if (typeof name !== 'string') throw new Error('a name is missing')
    return name
  }

  /** Reads instance variables, of which only one matters. UTF-8 and ASCII have a shorter mark and give nothing. */
  #encoding(): string | undefined {
    let encoding: string | undefined
    for (let left = this.#length(); left > 0; left--) {
      if (this.#name() === 'encoding') encoding = this.#name()
      else this.#value()
    }
    return encoding
  }

  #text(hasVariables: boolean): string {
    const length = this.#length()
    const start = this.#at
    this.#at += length
    const encoding = hasVariables ? this.#encoding() : undefined
    const characters = this.#characters.slice(start, start + length)
    if (encoding === undefined && !BEYOND_ASCII.test(characters)) return characters
    const bytes = this.#bytes.subarray(start, start + length)
    return (encoding === undefined ? undefined : validText(bytes, encoding)) ?? UTF_8.decode(bytes)
  }

  /** Small numbers are one byte, shifted by 5. Otherwise that byte gives the sign and how many bytes follow. */
  #integer(): number {
    const first = (this.#byte() << 24) >> 24
    const count = Math.abs(first)
    if (count > 4) return first - 5 * Math.sign(first)
    const value = this.#unsigned(count)
    return first < 0 ? value - 256 ** count : value
  }

  #bigInteger(): number {
    const sign = this.#character() === '-' ? -1 : 1
    return sign * this.#unsigned(2 * this.#length())
  }

  #unsigned(count: number): number {
    let value = 0
    for (let index = 0; index < count; index++) value += this.#byte() * 256 ** index
    return value
  }

  #length(): number {
    const length = this.#integer()
    if (length < 0 || length > this.#bytes.length - this.#at) throw new Error('it ends too early')
    return length
  }

  #character(): string {
    return String.fromCharCode(this.#byte())
  }

  #byte(): number {
    const byte = this.#bytes[this.#at++]
    if (byte === undefined) throw new Error('it ends too early')
    return byte
  }
}

export function unmarshal(bytes: Uint8Array): unknown {
  return new Reader(bytes).read()
}
