import { MarkupError, type WarningHandler } from '@rdoc-markup/markup'

const BYTE_ORDER_MARKS: [number[], string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
]

/** Ruby's names for encodings that the web knows by others. */
const RUBY_NAMES = new Map(
  Object.entries({
    cp932: 'shift_jis',
    'eucjp-ms': 'euc-jp',
    eucjp: 'euc-jp',
    cp51932: 'euc-jp',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    binary: 'utf-8',
    'ascii-8bit': 'utf-8',
    'us-ascii': 'utf-8',
  }),
)

/** A comment in the first line, or in the second after a shebang, as Ruby and Emacs write it. */
const CODING_COMMENT = /^(?:#!.*\n)?[ \t]*(?:#|\/\*|<!--).{0,80}?\b(?:file)?(?:en)?coding[ \t]*[:=][ \t]*([\w.-]+)/i

/** What Windows-1252 has from 0x80 on. Some versions of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const SAMPLE_LENGTH = 8000

export interface DecodeOptions {
  /** Goes before a `coding:` comment, but not before a byte-order mark. */
  encoding?: string | undefined
  onWarning?: WarningHandler | undefined
}

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')
const windows1252 = (bytes: Uint8Array): string =>
  latin1(bytes).replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80))

function utf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, isLittleEndian))
  return text.replace(/^\ufeff/, '')
}

/** A function that decodes, and throws on invalid bytes. Nothing if the encoding is unknown. */
function decoderFor(encoding: string): ((bytes: Uint8Array) => string) | undefined {
  const label = encoding.toLowerCase().replace(/-(?:unix|dos|mac)$/, '')
  if (label.startsWith('utf-32')) return (bytes) => utf32(bytes, label !== 'utf-32be')
  try {
    const decoder = new TextDecoder(RUBY_NAMES.get(label) ?? label, { fatal: true })
    return decoder.encoding === 'windows-1252' ? windows1252 : (bytes) => decoder.decode(bytes)
  } catch {
    return undefined
  }
}

/** UTF-16 without a mark: markup is mostly ASCII, so every other byte is zero. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  if (sample.length % 2 !== 0 || !sample.includes(0)) return undefined
  const zeros = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length) as [
    number,
    number,
  ]
  if (Math.max(...zeros) < sample.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 10) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

function attempt(decode: (bytes: Uint8Array) => string, bytes: Uint8Array): string | undefined {
  try {
    return decode(bytes)
  } catch {
    return undefined
  }
}

function declaredEncoding(sample: Uint8Array, onWarning: WarningHandler | undefined): string | undefined {
  const declared = CODING_COMMENT.exec(latin1(sample.subarray(0, 400)))?.[1]
  if (declared === undefined || decoderFor(declared)) return declared
  onWarning?.({
    code: 'guessed-encoding',
    message: `The coding comment names ${declared}, which is not known`,
    fix: 'Give the encoding',
  })
  return undefined
}

/** Turns the bytes of the file called `name` into text. */
export function decode(bytes: Uint8Array, name: string, { encoding, onWarning }: DecodeOptions): string {
  const sample = bytes.subarray(0, SAMPLE_LENGTH)
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, at) => bytes[at] === byte))?.[1]
  if (encoding !== undefined && !decoderFor(encoding)) {
    throw new MarkupError(
      'unknown-encoding',
      `There is no encoding called ${encoding}; try utf-8, utf-16le, shift_jis, euc-jp or windows-1252`,
    )
  }
  const known = marked ?? encoding ?? unmarkedUtf16(sample) ?? declaredEncoding(sample, onWarning)
  const valid = attempt(decoderFor(known ?? 'utf-8') as (bytes: Uint8Array) => string, bytes)
  const text = valid ?? windows1252(bytes)
  if (looksBinary(text.slice(0, SAMPLE_LENGTH), valid !== undefined))
    throw new MarkupError('binary-file', `${name} is a binary file`)
  if (valid !== undefined) return text
  if (known !== undefined)
    throw new MarkupError('unknown-encoding', `${name} is not valid ${known}; give its real encoding`)
  onWarning?.({
    code: 'guessed-encoding',
    message: 'The file is not valid UTF-8, and is read as Windows-1252',
    fix: 'Save it as UTF-8, or give its encoding',
  })
  return text
}

function looksBinary(sample: string, isValidText: boolean): boolean {
  return (
    sample.includes('\0') ||
    (!isValidText && sample.split(/[\x01-\x08\x0e-\x1a\x1c-\x1f]/).length - 1 > sample.length / 32)
  )
}
