import { trimmedEnd } from '../characters.js'
import type { Scanner } from './scanner.js'

/** Reads the lines right of `margin`, shifted left by their least indent, with runs of blank lines made one. */
export function readVerbatim(scanner: Scanner, margin: number): { value: string; end: number } {
  const { text } = scanner
  // Three numbers for each line: where it starts with its indent, where it ends, and whether a blank line precedes it.
  const lines: number[] = []
  let leastIndent = scanner.column
  let followsBlank = 0
  for (; !scanner.atEnd; scanner.nextLine()) {
    if (scanner.isBlank) {
      followsBlank = 1
      continue
    }
    if (scanner.column <= margin) break
    if (scanner.column < leastIndent) leastIndent = scanner.column
    lines.push(scanner.start - scanner.column, scanner.lineEnd, followsBlank)
    followsBlank = 0
  }
  const last = lines.length - 3
  const end = trimmedEnd(text, (lines[last] as number) + leastIndent, lines[last + 1] as number)
  let value = ''
  for (let index = 0; index <= last; index += 3) {
    if (lines[index + 2] === 1) value += '\n'
    // The slice takes the line's own line feed along, which halves the number of pieces.
    value += text.slice((lines[index] as number) + leastIndent, index === last ? end : (lines[index + 1] as number) + 1)
  }
  return { value, end: lines[last + 1] as number }
}
