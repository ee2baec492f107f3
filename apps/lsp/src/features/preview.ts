import { type Entry, sourceDocument } from '@rdoc-markup/project'
import { ToHtmlCrossref } from '@rdoc-markup/to-html/crossref'
import { contextAt } from '../place.js'
import type { View } from '../view.js'

/** A request of our own, whose parameters name a `textDocument`. Its result is safe HTML. */
export const PREVIEW_REQUEST = 'rdoc-markup/preview'

export function previewOf(view: View): string {
  const { project, workspace, file } = view
  const document = file.source
    ? sourceDocument(workspace, file)
    : (project.pages().find((page) => page.file === file.shown) as Entry).document
  // One Document has one context, and most files have one class that holds their members.
  const context = contextAt(view, file.source?.definitions.findLast(({ kind }) => kind === 'method')?.start ?? 0)
  return new ToHtmlCrossref({ store: project, context, fromPath: '', pageLinks: false }).convert(document)
}
