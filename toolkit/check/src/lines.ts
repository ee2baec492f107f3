import { classify, type Line } from '@rdoc-markup/markup'
import { indentStart } from '@rdoc-markup/source'
import type { Passage } from './checked-file.js'

/** What each line of a passage is, by its number in the file. */
export function linesOf(text: string, { source, options }: Passage): Map<number, Line> {
  const own = source ? text.slice(indentStart(text, source.start), source.end) : text
  const first = source?.line ?? 1
  return new Map(classify(own, options).lines.map((line, index) => [first + index, line]))
}
