import type { Document, ParseOptions } from '@rdoc-markup/markup'
import { loadPrism, type Prism } from '@rdoc-markup/prism'
import { looseFile, sourceDocument } from '@rdoc-markup/project'
import { kindOf } from '@rdoc-markup/project/files'

let prism: Prism | undefined

export async function readSourceFile(
  path: string,
  text: string,
  { lenient, tags, onWarning }: ParseOptions,
): Promise<Document> {
  if (kindOf(path) === 'ruby') prism ??= await loadPrism((await import('@ruby/prism/src/prism.wasm')).default)
  return sourceDocument(looseFile(path, text, prism), { prism, options: { onWarning, lenient, tags, lint: true } })
}
