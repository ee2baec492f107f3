import { lineEndAt, skipSpaces } from '../characters.js'
import { DerivedText, type SourceText } from '../source/source-text.js'
import type { Directive } from '../tree.js'

/** What a line of a comment or a page is. Only the first two kinds reach the reader. */
export type LineKind =
  /** Prose, an example or a blank line. */
  | 'text'
  /** Text that would be a directive without the backslash that it starts with. */
  | 'escaped'
  | 'directive'
  /** A line below a `call-seq` directive that belongs to it. */
  | 'call-seq'
  /** An RBS annotation. */
  | 'signature'
  /** From `--` to `++`, both included, or after a page's `:stopdoc:` or `:enddoc:`. */
  | 'hidden'
  /** For Ruby or an editor: a magic comment, a coding line, a modeline or a shebang. */
  | 'magic'
  | 'linter'
  /** `=begin` or `=end`. */
  | 'frame'
  /** Source code that was pasted along after a comment. */
  | 'code'

/** A line on its way from a comment or a file to the reader. */
export interface Line {
  kind: LineKind
  /** Without the comment mark and the indent. It is empty for a blank line. */
  text: string
  indent: number
  /** What the line says, if it has the shape of a directive. A page keeps unknown ones as text. */
  directive?: Directive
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
    lines.push({ kind: 'text', text: text.slice(start, end), indent: start - lineStart, start, end })
    lineStart = end + 1
  }
  return lines
}

/** Turns the first `length` characters, and the spaces after them, into indentation. */
export function blankOut(line: Line, length: number): void {
  const cut = skipSpaces(line.text, length)
  line.text = line.text.slice(cut)
  line.indent += cut
  line.start += cut
}

export const isBlank = (line: Line): boolean => line.text === ''

export const isShown = ({ kind }: Line): boolean => kind === 'text' || kind === 'escaped'

export function leastIndent(lines: Line[]): number {
  return lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, line.indent)), Number.MAX_SAFE_INTEGER)
}

/** Drops blank lines at both ends and removes the indent that all the others share. */
export function flushLeft(lines: Line[]): Line[] {
  const hasText = (line: Line): boolean => !isBlank(line)
  const kept = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1)
  const least = leastIndent(kept)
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
