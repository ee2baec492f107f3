import { lineEndAt, skipSpaces } from '../characters.js'
import { DerivedText, type SourceText } from '../source/source-text.js'

/** A line on its way from a comment or a file to the reader. */
export interface Line {
  /** Without the indent. It is empty for a blank line. */
  text: string
  indent: number
  /** Where `text` starts in the source, and where the line ends. */
  start: number
  end: number
  /** The text is not the source's own: it stands for the directive between `start` and `end`. */
  inserted?: true
}

export function splitLines(text: string): Line[] {
  const lines: Line[] = []
  for (let lineStart = 0; lineStart < text.length; ) {
    const start = skipSpaces(text, lineStart)
    const end = lineEndAt(text, start)
    lines.push({ text: text.slice(start, end), indent: start - lineStart, start, end })
    lineStart = end + 1
  }
  return lines
}

/** Turns the first `length` characters, and the spaces after them, into indentation. */
export function blankOut(line: Line, length: number): Line {
  const cut = skipSpaces(line.text, length)
  return { ...line, text: line.text.slice(cut), indent: line.indent + cut, start: line.start + cut }
}

export const isBlank = (line: Line): boolean => line.text === ''

/** Drops blank lines at both ends and removes the indent that all the others share. */
export function flushLeft(lines: Line[]): Line[] {
  const kept = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => !isBlank(line)),
    ),
    lines.findLastIndex((line) => !isBlank(line)) + 1,
  )
  const least = kept.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, line.indent)),
    Number.MAX_SAFE_INTEGER,
  )
  return kept.map((line) => ({ ...line, indent: isBlank(line) ? 0 : line.indent - least }))
}

export function textOfLines(lines: Line[]): string {
  return lines.map((line) => ' '.repeat(line.indent) + line.text).join('\n')
}

export function assembleLines(source: SourceText, lines: Line[]): SourceText {
  const result = new DerivedText(source)
  for (const { text, indent, start, end, inserted } of lines) {
    if (inserted) {
      result.replace(start, end, `${' '.repeat(indent)}${text}\n`)
      continue
    }
    result.replace(start, start, ' '.repeat(indent))
    result.copy(start, start + text.length)
    result.replace(start + text.length, start + text.length, '\n')
  }
  return result
}
