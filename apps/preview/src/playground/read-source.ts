import type { Document, ParseOptions } from '@rdoc-markup/markup'
import { loadPrism, type Prism } from '@rdoc-markup/prism'
import { sourceDocument } from '@rdoc-markup/project'
import { languageOfPath } from '@rdoc-markup/source/language'

let prism: Prism | undefined

export async function readSourceFile(
  path: string,
  text: string,
  { lenient, onWarning }: ParseOptions,
): Promise<Document> {
  if (languageOfPath(path) === 'ruby') prism ??= await loadPrism((await import('@ruby/prism/src/prism.wasm')).default)
  return sourceDocument(path, text, prism, { onWarning, parseOptions: { lenient, lint: true } })
}
