import { trimmedEnd } from '../characters.js'
import { blankOut, isBlank, type Line } from './lines.js'
import { markSignatures } from './signatures.js'

export type CommentLanguage = 'ruby' | 'c'

/** The inside of a comment or a page. */
export interface Body {
  /** The lines that may still be anything. They have lost their comment marks. */
  lines: Line[]
  /** Whether those lines had marks. A page and a `=begin` block have none. */
  hasMarks: boolean
  signatures: string[]
}

const ENDS_COMMENT = { ruby: /^(?:#|=end)/, c: /^\/\/|\*\/ *$/ }
const BEGIN = /^=begin(?: |$)/
const END = /^=end(?: |$)/
/** Hyphens or pluses right after the comment mark. C's stars are optional, so there they may also start the line. */
const HIDING_MARK = /^(#|\/[*/]|\*)?(?:(-{2,}) *$|\+\+)/

/** Marks the code that was pasted along after a comment, and returns the comment. */
function withoutCode(lines: Line[], language: CommentLanguage): Line[] {
  const isUnended = lines.some(({ text }) => BEGIN.test(text)) && !lines.some(({ text }) => END.test(text))
  const end = isUnended ? 0 : lines.findLastIndex(({ text }) => ENDS_COMMENT[language].test(text)) + 1
  if (end === 0) return lines
  for (const line of lines.slice(end)) line.kind = 'code'
  return lines.slice(0, end)
}

function markHidden(lines: Line[], language: CommentLanguage): void {
  let isHidden = false
  for (const line of lines) {
    const found = HIDING_MARK.exec(line.text)
    if (!found && !isHidden) continue
    const [, mark, hyphens] = found ?? []
    const counts = found && (language === 'ruby' ? mark === '#' : mark !== '#' && (mark || line.indent === 0))
    if (counts && hyphens) isHidden = true
    if (isHidden && line.kind === 'text') line.kind = 'hidden'
    if (counts && !hyphens) isHidden = false
  }
}

/** However many `#` a line has, and wherever they stand, its indent counts from the last. */
function stripRubyMark(line: Line): void {
  let length = 0
  while (line.text[length] === '#') length++
  if (length === 0) return
  line.indent = -length
  blankOut(line, length)
}

function stripCloser(line: Line): void {
  const text = line.text.trimEnd()
  if (!text.endsWith('*/')) return
  let end = text.length - 2
  while (text.endsWith('*', end)) end--
  line.text = text === '/**/' ? '' : text.slice(0, trimmedEnd(text, 0, end))
}

function stripCMarks(lines: Line[], first: Line | undefined): void {
  const isBlock = !first?.text.startsWith('//')
  const last = lines.findLast((line) => !isBlank(line))
  if (isBlock && last) stripCloser(last)
  for (const line of lines) {
    if (isBlock && line !== first) blankOut(line, Number(line.text.startsWith('*')))
    else blankOut(line, (isBlock ? /^(?:\/\*+|\*)?/ : /^\/*/).exec(line.text)?.[0].length ?? 0)
  }
}

/** Strips a comment's marks, and gives their kind to the lines that are known by their mark in every format. */
export function openComment(all: Line[], language: CommentLanguage): Body {
  const lines = withoutCode(all, language)
  const first = lines.find((line) => !isBlank(line))
  const hasMarks = language === 'c' || !BEGIN.test(first?.text ?? '')
  const signatures = language === 'ruby' && hasMarks ? markSignatures(lines) : []
  if (hasMarks) {
    markHidden(lines, language)
    if (language === 'c') stripCMarks(lines, first)
    else lines.forEach(stripRubyMark)
  } else {
    for (const line of lines) if (line === first || (line.indent === 0 && END.test(line.text))) line.kind = 'frame'
  }
  return { lines: lines.filter(({ kind }) => kind === 'text'), hasMarks, signatures }
}
