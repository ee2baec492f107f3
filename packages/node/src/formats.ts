import { extname } from 'node:path'
import type { Format } from '@rdoc-markup/markup'

const FORMATS_BY_ENDING = new Map<string, Format>([
  ['.rdoc', 'rdoc'],
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.mkd', 'markdown'],
  ['.mdown', 'markdown'],
  ['.rd', 'rd'],
  ['.tomdoc', 'tomdoc'],
])

/** The format that a file's ending names, in any letter case. */
export function formatOfPath(path: string): Format | undefined {
  return FORMATS_BY_ENDING.get(extname(path).toLowerCase())
}
