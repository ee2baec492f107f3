import { MarkupError } from '../index.js'
import { byteString, bytesOf, type Decoder, decoderFor } from './decoders.js'

/** How a text was saved. */
export interface Encoded {
  /** The web's name for it, such as `utf-8`, `utf-16le` or `shift_jis`. */
  encoding: string
  byteOrderMark: boolean
}

const tables = new Map<string, Map<string, string>>()

/** The platform can only decode the older encodings, so this decodes every sequence of one or two bytes to invert that. */
function buildTable(decode: Decoder): Map<string, string> {
  const table = new Map<string, string>()
  const add = (...sequence: number[]): boolean => {
    const bytes = Uint8Array.from(sequence)
    try {
      const character = decode(bytes)
      if (!table.has(character)) table.set(character, byteString(bytes))
      return true
    } catch {
      return false
    }
  }
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (!add(lead)) for (let trail = 0x40; trail <= 0xfe; trail++) add(lead, trail)
  }
  return table
}

function inOlderEncoding(text: string, encoding: string): Uint8Array {
  const table = tables.get(encoding) ?? buildTable(decoderFor(encoding) as Decoder)
  tables.set(encoding, table)
  const encoded = text.replace(/[^\0-\x7f]/gu, (character) => {
    const bytes = table.get(character)
    if (bytes === undefined) throw new MarkupError('unknown-encoding', `${character} cannot be written in ${encoding}`)
    return bytes
  })
  return bytesOf(encoded)
}

function inWideUnits(text: string, encoding: string): Uint8Array {
  const isWide = encoding.startsWith('utf-32')
  const units = isWide ? [...text] : text.split('')
  const size = isWide ? 4 : 2
  const view = new DataView(new ArrayBuffer(size * units.length))
  units.forEach((unit, index) => {
    view[isWide ? 'setUint32' : 'setUint16'](size * index, unit.codePointAt(0) as number, encoding.endsWith('le'))
  })
  return new Uint8Array(view.buffer)
}

/** The bytes of `text`, saved as a decoded file was. It throws if the encoding lacks one of its characters. */
export function encodeLike({ encoding, byteOrderMark }: Encoded, text: string): Uint8Array {
  const marked = byteOrderMark ? `\ufeff${text}` : text
  if (encoding === 'utf-8') return new TextEncoder().encode(marked)
  return encoding.startsWith('utf-') ? inWideUnits(marked, encoding) : inOlderEncoding(text, encoding)
}

export function encodesTo(bytes: Uint8Array, encoded: Encoded, text: string): boolean {
  try {
    const again = encodeLike(encoded, text)
    return again.length === bytes.length && again.every((byte, at) => byte === bytes[at])
  } catch {
    return false
  }
}
