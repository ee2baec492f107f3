import type { Location, ParseError, ParseResult } from '@ruby/prism/src/deserialize.js'
import { parsePrism } from '@ruby/prism/src/parsePrism.js'
import type { Prism } from './index.js'

export type { Location }

export interface RubyTree extends Pick<ParseResult, 'value' | 'comments' | 'errors'> {
  /** Turns one of Prism's offsets, which count UTF-8 bytes, into an index into the text. */
  indexOf(byteOffset: number): number
}

function byteIndex(text: string): RubyTree['indexOf'] {
  const bytes = new TextEncoder().encode(text)
  if (bytes.length === text.length) return (byteOffset) => byteOffset
  const indexes = new Uint32Array(bytes.length)
  let index = 0
  for (let offset = 0; offset < bytes.length; offset++) {
    const byte = bytes[offset] as number
    indexes[offset] = index
    // A continuation byte adds nothing, and a character of four bytes is a surrogate pair.
    if ((byte & 0xc0) !== 0x80) index += byte >= 0xf0 ? 2 : 1
  }
  return (byteOffset) => indexes[byteOffset] ?? text.length
}

/** A literal such as `/\xff/` is right in its file's own encoding, and wrong only in our UTF-8. */
const isAboutEncoding = ({ type }: ParseError): boolean => /encod|multibyte|unicode_range/.test(type)

/** The tree of as much of the text as Prism can make sense of, or nothing if it is nested too deeply. */
export function parseRuby(prism: Prism, text: string, grace?: number): RubyTree | undefined {
  // The text is decoded already, so a `coding:` comment must not count.
  const result = prism.run(
    text,
    (exports) => parsePrism(exports, text, { encoding: false, partial_script: true }),
    grace,
  )
  if (!result) return undefined
  const errors = result.errors.filter((error) => !isAboutEncoding(error))
  return { value: result.value, comments: result.comments, errors, indexOf: byteIndex(text) }
}
