import { type Exports, type Pointer, withBytes } from './exports.js'
import type { Prism } from './index.js'

/** The further exports that give tokens, for which Prism's JavaScript has no wrapper. */
interface LexerExports extends Exports {
  pm_buffer_sizeof(): number
  pm_serialize_lex(buffer: Pointer, source: Pointer, length: number, options: Pointer): void
  pm_token_type_name(type: number): Pointer
}

export interface RubyToken {
  /** Prism's name for it, such as `KEYWORD_DEF`. */
  type: string
  start: number
  end: number
}

const typeNames: string[] = []

function typeName(lexer: LexerExports, type: number): string {
  if (typeNames[type] !== undefined) return typeNames[type]
  const bytes = new Uint8Array(lexer.memory.buffer, lexer.pm_token_type_name(type))
  typeNames[type] = new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)))
  return typeNames[type]
}

/** Each token is four LEB128 numbers: its type, start and length, and the lexer's state. A zero ends them. */
function readTokens(lexer: LexerExports, bytes: Uint8Array): RubyToken[] {
  let at = 0
  const readNumber = (): number => {
    let value = 0
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[at++] ?? 0
      value |= (byte & 0x7f) << shift
      if (byte < 0x80) return value
    }
  }
  const tokens: RubyToken[] = []
  for (let type = readNumber(); type !== 0; type = readNumber()) {
    const start = readNumber()
    tokens.push({ type: typeName(lexer, type), start, end: start + readNumber() })
    readNumber()
  }
  return tokens
}

/** The tokens in the order that Ruby reads them, which puts a heredoc's text straight after its opening. */
export function lexRuby(prism: Prism, code: string): RubyToken[] {
  // Prism counts bytes. Ruby takes any character beyond ASCII for a letter, so a stand-in keeps the offsets ours.
  const ascii = new TextEncoder().encode(code.replace(/[^\0-\x7f]/g, 'x'))
  const tokens = prism.run(code, (exports) => {
    const lexer = exports as LexerExports
    const buffer = lexer.calloc(lexer.pm_buffer_sizeof(), 1)
    lexer.pm_buffer_init(buffer)
    withBytes(lexer, ascii, (source) => lexer.pm_serialize_lex(buffer, source, ascii.length, 0))
    const bytes = new Uint8Array(lexer.memory.buffer, lexer.pm_buffer_value(buffer), lexer.pm_buffer_length(buffer))
    const read = readTokens(lexer, bytes)
    lexer.pm_buffer_free(buffer)
    lexer.free(buffer)
    return read
  })
  return tokens ?? []
}
