import { ALL_READERS, parseWith } from '@rdoc-markup/formats'
import { rememberingReader } from '@rdoc-markup/markdown'
import type { Document, WarningHandler } from '@rdoc-markup/markup'
import { CODE_INPUTS, isFormat } from './inputs.js'
import type { State } from './state.js'

/** Markdown is too slow to read whole for each keystroke, so only the blocks that changed are read again. */
const readers = { ...ALL_READERS, markdown: rememberingReader() }

export async function readInput({ text, input, lenient, tags }: State, onWarning: WarningHandler): Promise<Document> {
  const options = { lenient, tags, onWarning }
  if (isFormat(input)) return parseWith(readers, text, { ...options, format: input, directives: true })
  const code = CODE_INPUTS[input]
  if ('comment' in code) return parseWith(readers, text, { ...options, comment: code.comment })
  return (await import('./read-source.js')).readSourceFile(code.path, text, options)
}
