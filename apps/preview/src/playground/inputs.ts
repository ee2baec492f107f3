import { INPUTS as FORMATS, formatOfPath } from '@rdoc-markup/formats/on-demand'
import type { Format } from '@rdoc-markup/markup'
import { isLanguage, kindOf } from '@rdoc-markup/project/disk'

/** The inputs that are more than a format. Permalinks hold these names. */
export const CODE_INPUTS = {
  ruby: { title: 'Ruby comment', comment: 'ruby' },
  c: { title: 'C comment', comment: 'c' },
  'ruby-source': { title: 'Ruby source', path: 'source.rb' },
  'c-source': { title: 'C source', path: 'source.c' },
  'rbs-source': { title: 'RBS source', path: 'source.rbs' },
} as const

export type Input = Format | keyof typeof CODE_INPUTS

export const INPUTS: Record<Input, { title: string }> = { ...FORMATS, ...CODE_INPUTS }

export const isFormat = (input: Input): input is Format => input in FORMATS

export function inputOfPath(path: string): Input {
  const kind = kindOf(path)
  return isLanguage(kind) ? `${kind}-source` : (formatOfPath(path) ?? 'rdoc')
}
