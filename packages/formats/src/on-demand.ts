// Reading and writing for a program that should start quickly: whatever is heavy is loaded when a document needs it.
import {
  checkDocument,
  type Document,
  MarkupError,
  type ParseOptions,
  type Readers,
  type Warning,
} from '@rdoc-markup/markup'
import { parseWith } from './entry.js'
import { LIGHT_READERS } from './inputs.js'

export { formatOfPath, INPUTS } from './inputs.js'
export * from './outputs.js'
export { titleOf } from './title.js'

/** Like `parse`, but it loads the Markdown reader only for Markdown. */
export async function parseOnDemand(text: string, options: ParseOptions, positions: boolean): Promise<Document> {
  const read = (readers: Readers): Document => {
    // A first attempt that fails must not have warned already.
    const warnings: Warning[] = []
    const document = parseWith(readers, text, { ...options, onWarning: (warning) => warnings.push(warning) }, positions)
    for (const warning of warnings) options.onWarning?.(warning)
    return document
  }
  try {
    return read(LIGHT_READERS)
  } catch (error) {
    if (!(error instanceof MarkupError && error.code === 'unknown-format')) throw error
    return read((await import('./all-readers.js')).ALL_READERS)
  }
}

/** Reads a Document that was stored as JSON. */
export function documentFromJson(text: string): Document {
  let tree: unknown
  try {
    tree = JSON.parse(text)
  } catch (error) {
    throw new MarkupError('invalid-document', `Not a valid Document: ${(error as Error).message}`)
  }
  return checkDocument(Object(tree))
}
