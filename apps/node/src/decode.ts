import { createRequire } from 'node:module'
import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import { type Decoded, type DecodeOptions, type Detector, decodeBytes } from '@rdoc-markup/markup/encoding'

/** Few files need chardet, and `require` loads it on demand without making the reading of a file asynchronous. */
const detect: Detector = (bytes) => {
  const require = createRequire(import.meta.url)
  return (require('chardet') as typeof import('chardet')).analyse(bytes)
}

/** Turns the bytes of the file called `name` into text, and says how to write it back. */
export function decodeFile(bytes: Uint8Array, name: string, options: DecodeOptions = {}): Decoded {
  return decodeBytes(bytes, name, { ...options, format: options.format ?? formatOfPath(name), detect })
}

export function decode(bytes: Uint8Array, name: string, options: DecodeOptions): string {
  return decodeFile(bytes, name, options).text
}
