import type { Document, ParseOptions } from '@rdoc-markup/markup'
import { loadPrism, type Prism } from '@rdoc-markup/prism'
import { sourceDocument, Workspace } from '@rdoc-markup/project'
import { kindOf } from '@rdoc-markup/project/disk'

let prism: Prism | undefined

export async function readSourceFile(
  path: string,
  text: string,
  { lenient, tags, onWarning }: ParseOptions,
): Promise<Document> {
  if (kindOf(path) === 'ruby') prism ??= await loadPrism((await import('@ruby/prism/src/prism.wasm')).default)
  const workspace = Workspace.loose({ onWarning, lenient, tags, lint: true }, () => prism as Prism)
  return sourceDocument(workspace, workspace.withText(path, text))
}
