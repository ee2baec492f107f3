import { WINDOWS_1252 } from '../index.js'

/** Ruby's and Emacs's names for encodings that the web knows by others. */
const OTHER_NAMES = new Map(
  Object.entries({
    cp932: 'shift_jis',
    'eucjp-ms': 'euc-jp',
    eucjp: 'euc-jp',
    cp51932: 'euc-jp',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    'latin-1': 'windows-1252',
    binary: 'utf-8',
    'ascii-8bit': 'utf-8',
    'us-ascii': 'utf-8',
    ascii: 'utf-8',
    'utf-32': 'utf-32le',
  }),
)

export type Decoder = (bytes: Uint8Array) => string

/** Far fewer than the arguments that any engine allows in a call. */
const BYTES_AT_ONCE = 4096

/** One character for each byte, so that a regexp can search the bytes. */
export function byteString(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_AT_ONCE))
  return text
}

export const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (byte) => byte.charCodeAt(0))

/** Reads a `byteString` as Windows-1252, which some versions of Node take for Latin-1. */
export function asWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80))
}

function utf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, isLittleEndian))
  return text.replace(/^\ufeff/, '')
}

/** The web's name for an encoding, or nothing if it is unknown. */
export function standardName(encoding: string): string | undefined {
  const label = encoding.toLowerCase().replace(/-(?:unix|dos|mac)$/, '')
  const name = OTHER_NAMES.get(label) ?? label
  if (/^utf-(?:8|32[lb]e)$/.test(name)) return name
  try {
    return new TextDecoder(name).encoding
  } catch {
    return undefined
  }
}

/** A function that decodes, and throws on invalid bytes. Nothing if the encoding is unknown. */
export function decoderFor(encoding: string): Decoder | undefined {
  const name = standardName(encoding)
  if (name === undefined) return undefined
  if (name.startsWith('utf-32')) return (bytes) => utf32(bytes, name === 'utf-32le')
  if (name === 'windows-1252') return (bytes) => asWindows1252(byteString(bytes))
  const decoder = new TextDecoder(name, { fatal: true })
  return (bytes) => decoder.decode(bytes)
}

/** The text, or nothing if the encoding is unknown or the bytes are not valid in it. */
export function validText(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decoderFor(encoding)?.(bytes)
  } catch {
    return undefined
  }
}
