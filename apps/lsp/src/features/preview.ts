import { sourceDocument } from '@rdoc-markup/project'
import { ToHtml } from '@rdoc-markup/to-html'
import type { View } from '../view.js'

/** A request of our own, whose parameters name a `textDocument`. Its result is safe HTML. */
export const PREVIEW_REQUEST = 'rdoc-markup/preview'

export function previewOf({ project, file }: View): string {
  const document = file.source
    ? sourceDocument(file, { workspace: project.workspace })
    : project.comments.of(file).document
  return new ToHtml({ pageLinks: false }).convert(document)
}
