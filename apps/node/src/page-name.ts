import { formatOfPath } from '@rdoc-markup/formats/on-demand'

/** Whether a file of this name is a document, as `guide.md`, `notes.txt` and `LICENSE` are. */
export function isPageName(name: string): boolean {
  return formatOfPath(name) !== undefined || /^[A-Z][A-Z\d_-]*$|\.txt$/.test(name)
}
