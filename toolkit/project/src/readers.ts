// Loading the Markdown reader takes as long as reading fifty source files, so it waits until a file may need it.
import { parse as parseLight } from '@rdoc-markup/formats/core'
import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import type { Document, Format, ParseOptions } from '@rdoc-markup/markup'
import type { ProjectFile } from './types.js'

let parseAny: typeof parseLight | undefined

export function parse(text: string, options: ParseOptions): Document {
  return (parseAny ?? parseLight)(text, options)
}

/** Call this before the files' comments are asked for, because those are read synchronously. */
export async function loadReadersFor(files: readonly ProjectFile[], format: Format | undefined): Promise<void> {
  const mayBeMarkdown = ({ path, text }: ProjectFile): boolean =>
    (formatOfPath(path) ?? format) === 'markdown' || /:(?:markup|include):/i.test(text)
  if (!parseAny && files.some(mayBeMarkdown)) parseAny = (await import('@rdoc-markup/formats')).parse
}
