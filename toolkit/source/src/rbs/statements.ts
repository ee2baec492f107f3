import type { FileText } from '../file-text.js'
import type { Extent, SourceComment } from '../types.js'

/** A declaration or a member, which may go on over several lines. */
export interface Statement extends Extent {
  /** Without comments and annotations. */
  code: string
  comment: SourceComment | undefined
  /** The comment at the end of its first line. */
  beside: Extent | undefined
}

const KEYWORD =
  /^(?:class|module|interface|end|def|attr_\w+|include|extend|prepend|alias|public|private|type|use)(?![\w?!:])/
const TYPED_NAME = /^(?:self\.)?(?:[$@]\S+?|(?:::)?[A-Z][\w:]*?) ?:(?!:)/
const ANNOTATIONS = /^(?:%a(?:\{[^}]*\}|\([^)]*\)|\[[^\]]*\]|<[^>]*>|\|[^|]*\|)\s*)+/
/** A string that is not closed ends with its line, so that no quote is searched for twice. */
const STRING_OR_MARK = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[#()[\]{}]/g

/** Where a line's comment starts, and how many more brackets its code opens than it closes. */
function scan(line: string): { codeEnd: number; opened: number } {
  let opened = 0
  for (const { 0: mark, index } of line.matchAll(STRING_OR_MARK)) {
    if (mark === '#') return { codeEnd: index, opened }
    if ('([{'.includes(mark)) opened++
    else if (')]}'.includes(mark)) opened--
  }
  return { codeEnd: line.length, opened }
}

/** Cuts an RBS file into statements by its lines, which spares knowing the grammar of types. */
export function splitStatements(file: FileText): { statements: Statement[]; comments: SourceComment[] } {
  const statements: Statement[] = []
  const comments: SourceComment[] = []
  let above: SourceComment | undefined
  let commentLine = 0
  let depth = 0
  for (const { 0: whole, index } of file.text.matchAll(/\S.*/g)) {
    const text = whole.replace(ANNOTATIONS, '')
    const { start, end, line } = file.extent(index + whole.length - text.length, index + whole.length)
    if (whole.startsWith('#')) {
      if (above && commentLine === line - 1) above.end = end
      else {
        above = { start, end, line, style: 'hash', role: 'loose' }
        comments.push(above)
      }
      commentLine = line
      continue
    }
    const { codeEnd, opened } = scan(text)
    const code = text.slice(0, codeEnd).trimEnd()
    if (code === '') continue
    const last = statements.at(-1)
    // A `def` starts afresh even inside brackets, so that one that is left open spoils a single member.
    const starts = code.startsWith('def ') || (depth <= 0 && (KEYWORD.test(code) || TYPED_NAME.test(code)))
    if (starts || !last) {
      const beside = codeEnd < text.length ? { start: start + codeEnd, end, line } : undefined
      statements.push({ code, start, end: start + code.length, line, comment: above, beside })
      depth = 0
    } else Object.assign(last, { code: `${last.code} ${code}`, end: start + code.length })
    depth += opened
    above = undefined
  }
  return { statements, comments }
}

/** The overloads in a method's type. A `|` inside brackets is a union, and parts nothing. */
export function overloadsOf(type: string): string[] {
  const overloads: string[] = []
  let depth = 0
  let start = 0
  for (const { 0: mark, index } of `${type}|`.matchAll(/"[^"]*"|'[^']*'|[|()[\]{}]/g)) {
    if ('([{'.includes(mark)) depth++
    else if (')]}'.includes(mark)) depth--
    else if (mark === '|' && (depth === 0 || index === type.length)) {
      overloads.push(type.slice(start, index).trim().replace(ANNOTATIONS, ''))
      start = index + 1
    }
  }
  return overloads.filter((overload) => overload !== '' && overload !== '...')
}
