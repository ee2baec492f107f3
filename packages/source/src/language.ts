import type { Language } from './types.js'

const ENDINGS: [Language, RegExp][] = [
  ['ruby', /\.rbw?$/i],
  ['c', /\.(?:c|h|cc|cpp|cxx|y)$/i],
  ['rbs', /\.rbs$/i],
]

/** The language that a file's ending names. */
export function languageOfPath(path: string): Language | undefined {
  return ENDINGS.find(([, ending]) => ending.test(path))?.[0]
}
