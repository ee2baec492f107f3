import { declaredEncoding, type Format, MarkupError, type WarningHandler } from '../index.js'
import { byteString, standardName, validText } from './decoders.js'
import { type Encoded, encodesTo } from './encode.js'
import { type Detector, type Guess, guess } from './guess.js'

const BYTE_ORDER_MARKS: [number[], string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
]

const SAMPLE_LENGTH = 8000
const HEADER_LENGTH = 400
/** ISO-2022-JP is valid UTF-8 too, but no other text holds the escape with which it switches to kanji. */
const SWITCH_TO_KANJI = /\x1b\$[@B]/

export interface DecodeOptions {
  /** Goes before a `coding:` comment, but not before a byte-order mark. */
  encoding?: string | undefined
  /** In Markdown, `# Encoding: UTF-8` is a heading and no comment. */
  format?: Format | undefined
  /** Called only for a file that is not UTF-8. Without it, only Japanese is told from Western text with any certainty. */
  detect?: Detector | undefined
  onWarning?: WarningHandler | undefined
}

/** A file's text, and how it was saved. */
export interface Decoded extends Encoded {
  /** Without a byte-order mark. */
  text: string
  /** Whether `encodeLike` gives the file's bytes back for this text. */
  readonly isLossless: boolean
}

/** UTF-16 without a mark: markup is mostly ASCII, so every other byte is zero. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  if (sample.length % 2 !== 0 || !sample.includes(0)) return undefined
  const zerosAt = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  const most = Math.max(even, odd)
  if (most < sample.length / 8 || Math.min(even, odd) > most / 10) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

function knownName(encoding: string): string {
  const name = standardName(encoding)
  if (name !== undefined) return name
  throw new MarkupError(
    'unknown-encoding',
    `There is no encoding called ${encoding}; try utf-8, utf-16le, shift_jis, euc-jp or windows-1252`,
  )
}

function refuseBinary(name: string, text: string, isValid: boolean): void {
  const sample = text.slice(0, SAMPLE_LENGTH)
  const hasControls = !isValid && sample.split(/[\x01-\x08\x0e-\x1a\x1c-\x1f]/).length - 1 > sample.length / 32
  if (hasControls || sample.includes('\0')) throw new MarkupError('binary-file', `${name} is a binary file`)
}

function readAs(bytes: Uint8Array, encoding: string | undefined): Guess | undefined {
  const text = encoding && validText(bytes, encoding)
  return encoding === undefined || text === undefined ? undefined : { text, encoding }
}

function readUnmarked(bytes: Uint8Array, name: string, { format, detect, onWarning }: DecodeOptions): Guess {
  const warn = (message: string): void =>
    onWarning?.({ code: 'guessed-encoding', message, fix: 'Save the file as UTF-8, or give its encoding' })
  const declared = declaredEncoding(byteString(bytes.subarray(0, HEADER_LENGTH)), format)
  const standard = declared && standardName(declared)
  // A comment that can be read byte by byte is not in UTF-16 or UTF-32, whatever it says.
  const asDeclared = standard?.match(/^utf-[13]/) ? undefined : readAs(bytes, standard)
  if (asDeclared) return asDeclared
  if (declared && standard !== 'utf-8')
    warn(`The coding comment names ${declared}, which ${standard ? 'the file is not in' : 'is not known'}`)
  const asUtf8 = readAs(bytes, 'utf-8')
  const asJis = asUtf8 && SWITCH_TO_KANJI.test(asUtf8.text) ? readAs(bytes, 'iso-2022-jp') : undefined
  if (asUtf8 && !asJis) return asUtf8
  if (!asJis) refuseBinary(name, byteString(bytes.subarray(0, SAMPLE_LENGTH)), false)
  const guessed = asJis ?? guess(bytes, detect)
  warn(
    guessed.encoding === 'utf-8'
      ? 'The file has bytes that are not valid UTF-8, and those are read as windows-1252'
      : `The file is not UTF-8, and is read as ${guessed.encoding}`,
  )
  return guessed
}

function read(bytes: Uint8Array, name: string, marked: string | undefined, options: DecodeOptions): Guess {
  const given = options.encoding === undefined ? undefined : knownName(options.encoding)
  const known = marked ?? given ?? unmarkedUtf16(bytes.subarray(0, SAMPLE_LENGTH))
  if (known === undefined) return readUnmarked(bytes, name, options)
  const valid = readAs(bytes, known)
  if (valid) return valid
  if (marked === 'utf-8' && given === undefined) return readUnmarked(bytes.subarray(3), name, options)
  if (!/^utf-[13]/.test(known)) refuseBinary(name, byteString(bytes.subarray(0, SAMPLE_LENGTH)), false)
  throw new MarkupError('unknown-encoding', `${name} is not valid ${known}; give its real encoding`)
}

/** Turns the bytes of the file called `name` into text. */
export function decodeBytes(bytes: Uint8Array, name: string, options: DecodeOptions = {}): Decoded {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, at) => bytes[at] === byte))?.[1]
  const { text, encoding } = read(bytes, name, marked, options)
  refuseBinary(name, text, true)
  return {
    text,
    encoding,
    byteOrderMark: marked !== undefined,
    // Only those who write the file back pay for this.
    get isLossless(): boolean {
      return encodesTo(bytes, this, text)
    },
  }
}
