// What to make of bytes that are not valid UTF-8 and do not say what they are.
import { asWindows1252, byteString, bytesOf, standardName, validText } from './decoders.js'

/** Rates encodings from 0 to 100, as `analyse` of the chardet package does. */
export type Detector = (bytes: Uint8Array) => { name: string; confidence: number }[]

export interface Guess {
  text: string
  encoding: string
}

const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/g
const STRAY_OR_SEQUENCE = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g')
const NOT_ASCII = /[^\0-\x7f]/g
const KANA = /[\u3041-\u30ff]/g
/** Full-width characters side by side. Half-width kana are left out, because other encodings are misread as those. */
const WIDE_RUN = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff5e]{2,}/g

/** Japanese comes first and wins a tie, because that is what most old Ruby documentation is. */
const EAST_ASIAN = ['shift_jis', 'euc-jp', 'gb18030', 'big5', 'euc-kr']
const WESTERN = 'windows-1252'
const SAMPLE_LENGTH = 32_000
/** A detector's view of a few accents is noise. To beat Windows-1252 it needs this many of them, and this lead. */
const FEWEST_ACCENTS = 12
const LEAST_LEAD = 10

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** Keeps what is UTF-8, and reads each other byte as Windows-1252, which is where such bytes are pasted from. */
function mended(bytes: string): string {
  const utf8 = new TextDecoder()
  return bytes.replace(STRAY_OR_SEQUENCE, (found) =>
    found.length === 1 ? asWindows1252(found) : utf8.decode(bytesOf(found)),
  )
}

/** The lines that say something about the encoding. Code and English would drown them. */
function tellingLines(bytes: string): string {
  const lines = bytes.split(/[\r\n]/).filter((line) => line.search(NOT_ASCII) >= 0)
  return lines.join('\n').slice(0, SAMPLE_LENGTH)
}

/** A misreading gives invalid bytes, or lone ideographs in the midst of Latin words. */
function readsAsEastAsian(text: string): boolean {
  const foreign = count(text, NOT_ASCII)
  const runs = [...text.matchAll(WIDE_RUN)]
  const inRuns = runs.reduce((sum, [run]) => sum + run.length, 0)
  const standsFree = ({ 0: run, index }: RegExpExecArray): boolean =>
    !/[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length))
  return count(text, /\ufffd/g) <= foreign / 30 && inRuns > foreign / 2 && (isJapanese(text) || runs.some(standsFree))
}

const isJapanese = (text: string): boolean => count(text, KANA) > count(text, NOT_ASCII) / 5

function eastAsianEncoding(sample: Uint8Array, ratings: Map<string, number>): string | undefined {
  const readings = EAST_ASIAN.map((encoding) => ({ encoding, text: new TextDecoder(encoding).decode(sample) }))
  const plausible = readings.filter(({ text }) => readsAsEastAsian(text))
  const ratingOf = ({ encoding }: Guess): number => ratings.get(encoding) ?? 0
  return (plausible.find(({ text }) => isJapanese(text)) ?? plausible.sort((a, b) => ratingOf(b) - ratingOf(a))[0])
    ?.encoding
}

function otherAlphabet(sample: string, ratings: Map<string, number>): string | undefined {
  if (count(sample, NOT_ASCII) < FEWEST_ACCENTS) return undefined
  const [best, rating = 0] = [...ratings].find(([name]) => !name.startsWith('utf') && !EAST_ASIAN.includes(name)) ?? []
  return rating >= (ratings.get(WESTERN) ?? 0) + LEAST_LEAD ? best : undefined
}

/** By the web's names, best first. Of two that tie, a Windows code page is the more common. */
function ratingsOf(sample: Uint8Array, detect: Detector | undefined): Map<string, number> {
  const ratings = new Map<string, number>()
  const isWindows = ({ name }: { name: string }): number => Number(name.startsWith('windows'))
  const ranked = detect?.(sample).sort((a, b) => b.confidence - a.confidence || isWindows(b) - isWindows(a))
  for (const { name, confidence } of ranked ?? []) {
    const encoding = standardName(name)
    if (encoding !== undefined && !ratings.has(encoding)) ratings.set(encoding, confidence)
  }
  return ratings
}

function detected(bytes: Uint8Array, sample: string, detect: Detector | undefined): Guess | undefined {
  const sampleBytes = bytesOf(sample)
  const ratings = ratingsOf(sampleBytes, detect)
  const eastAsian = eastAsianEncoding(sampleBytes, ratings)
  if (eastAsian) return { encoding: eastAsian, text: new TextDecoder(eastAsian).decode(bytes) }
  const encoding = otherAlphabet(sample, ratings)
  const text = encoding && validText(bytes, encoding)
  return text ? { encoding, text } : undefined
}

export function guess(bytes: Uint8Array, detect: Detector | undefined): Guess {
  const raw = byteString(bytes)
  const sample = tellingLines(raw)
  const sequences = count(sample, UTF8_SEQUENCE)
  const strays = count(sample, STRAY_OR_SEQUENCE) - sequences
  const found = strays > sequences ? detected(bytes, sample, detect) : undefined
  return found ?? { encoding: sequences > 0 ? 'utf-8' : WESTERN, text: mended(raw) }
}
