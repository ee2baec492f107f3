import { trimmedEnd } from '../characters.js'
import { blankOut, isBlank, type Line } from './lines.js'

/** Leaves out what stands between a line that `opens` and one that `closes`, or the end. */
function withoutHidden(lines: Line[], opens: (line: Line) => boolean, closes: (line: Line) => boolean): Line[] {
  let isHidden = false
  return lines.filter((line) => {
    const wasHidden = isHidden
    isHidden = wasHidden ? !closes(line) : opens(line)
    return !wasHidden && !isHidden
  })
}

export function withoutPlainHidden(lines: Line[]): Line[] {
  const is = (mark: string) => (line: Line) => line.indent === 0 && line.text.trimEnd() === mark
  return withoutHidden(lines, is('--'), is('++'))
}

function withoutMarkedHidden(lines: Line[], opener: RegExp, closer: RegExp): Line[] {
  return withoutHidden(
    lines,
    (line) => opener.test(line.text),
    (line) => closer.test(line.text),
  )
}

export function stripRubyMarks(lines: Line[]): Line[] {
  const first = lines.findIndex((line) => !isBlank(line))
  if (/^=begin(?: |$)/.test(lines[first]?.text ?? '')) {
    return withoutPlainHidden(
      lines.slice(first + 1).filter((line) => line.indent > 0 || !/^=end(?: |$)/.test(line.text)),
    )
  }
  const shown = withoutMarkedHidden(lines, /^#-{2,} *$/, /^#\+\+/)
  return shown.map((line) => blankOut(line, line.text.match(/^#*/)?.[0].length ?? 0))
}

export function stripCMarks(lines: Line[]): Line[] {
  const first = lines.find((line) => !isBlank(line))
  if (first?.text.startsWith('//')) return lines.map((line) => blankOut(line, line.text.match(/^\/*/)?.[0].length ?? 0))
  const last = lines.findLast((line) => !isBlank(line))
  const shown = withoutMarkedHidden(lines, /^\/?\*-{2,} *$/, /^\/?\*\+\+/)
  return shown.map((line) => {
    const content = line === last ? withoutCloser(line) : line
    return blankOut(content, content.text.match(line === first ? /^(?:\/\*+|\*)?/ : /^\*?/)?.[0].length ?? 0)
  })
}

const ENDS_COMMENT = { ruby: /^(?:#|=end)/, c: /^\/\/|\*\/ *$/ }

/** Parts a comment from the code that was pasted along after it. */
export function splitOffCode(lines: Line[], language: 'ruby' | 'c'): [comment: Line[], code: Line[]] {
  const isUnended =
    lines.some(({ text }) => text.startsWith('=begin')) && !lines.some(({ text }) => text.startsWith('=end'))
  const end = isUnended ? 0 : lines.findLastIndex(({ text }) => ENDS_COMMENT[language].test(text)) + 1
  return end === 0 ? [lines, []] : [lines.slice(0, end), lines.slice(end)]
}

function withoutCloser(line: Line): Line {
  const text = line.text.trimEnd()
  if (!text.endsWith('*/')) return line
  let end = text.length - 2
  while (text.endsWith('*', end)) end--
  return { ...line, text: text === '/**/' ? '' : text.slice(0, trimmedEnd(text, 0, end)) }
}
