import { deserialize, type Location, type ParseError, type ParseResult } from '@ruby/prism/src/deserialize.js'
import { type Pointer, withBytes } from './exports.js'
import type { Prism } from './index.js'
import type { Instance } from './instance.js'
import { dropMethodBodies, type KeepsBody } from './method-bodies.js'

export type { Location }

export interface RubyTree extends Pick<ParseResult, 'value' | 'comments' | 'errors'> {
  /** Turns one of Prism's offsets, which count UTF-8 bytes, into an index into the text. */
  indexOf(byteOffset: number): number
}

/** Prism does not export the sizes of its structs. The largest, the parser, has about 500 bytes. */
const STRUCT_BYTES = 4096

function byteIndex(text: string, bytes: Uint8Array): RubyTree['indexOf'] {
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

function parseAt(instance: Instance, source: Pointer, bytes: Uint8Array, keeps: KeepsBody): ParseResult {
  const prism = instance.exports
  const options = prism.calloc(3, STRUCT_BYTES)
  const [parser, buffer] = [options + STRUCT_BYTES, options + 2 * STRUCT_BYTES]
  // The text is decoded already, so a `coding:` comment must not count.
  prism.pm_options_encoding_locked_set(options, 1)
  prism.pm_options_partial_script_set(options, 1)
  prism.pm_options_line_set(options, 1)
  prism.pm_parser_init(parser, source, bytes.length, options)
  const root = prism.pm_parse(parser)
  // A tree that an overflow has damaged may hold a circle.
  instance.checkStack()
  dropMethodBodies(prism, parser, root, keeps)
  prism.pm_buffer_init(buffer)
  prism.pm_serialize(parser, root, buffer)
  const result = deserialize(
    bytes,
    new Uint8Array(prism.memory.buffer, prism.pm_buffer_value(buffer), prism.pm_buffer_length(buffer)),
  )
  prism.pm_buffer_free(buffer)
  prism.pm_node_destroy(parser, root)
  prism.pm_parser_free(parser)
  prism.free(options)
  return result
}

/** A literal such as `/\xff/` is right in its file's own encoding, and wrong only in our UTF-8. */
const isAboutEncoding = ({ type }: ParseError): boolean => /encod|multibyte|unicode_range/.test(type)

/**
 * The tree of as much of the text as Prism can make sense of, or nothing if it is nested too deeply. A method may
 * lack its body unless `needsBody` says otherwise of its code.
 */
export function parseRuby(prism: Prism, text: string, needsBody: (code: string) => boolean): RubyTree | undefined {
  const bytes = new TextEncoder().encode(text)
  const indexOf = byteIndex(text, bytes)
  const result = prism.run(text, (exports, instance) =>
    withBytes(exports, bytes, (source) =>
      parseAt(instance, source, bytes, (start, end) =>
        needsBody(text.slice(indexOf(start - source), indexOf(end - source))),
      ),
    ),
  )
  if (!result) return undefined
  const errors = result.errors.filter((error) => !isAboutEncoding(error))
  return { value: result.value, comments: result.comments, errors, indexOf }
}
