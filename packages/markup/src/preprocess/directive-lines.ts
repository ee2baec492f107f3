import type { Directive } from '../tree.js'
import { flushLeft, isBlank, type Line, textOfLines } from './lines.js'

/** Hyphens alone make no name: `:-:` centres a column of a Markdown table. */
const DIRECTIVE =
  /^(?::(-*\w[\w-]*)|(call-seq|Document-(?:method|class|module|const|attr|variable|global))):(?!:)(.*)$/s

export const BUILT_IN_DIRECTIVES: ReadonlySet<string> = new Set(
  'include markup title main stopdoc startdoc enddoc call-seq section category args arg yields yield nodoc doc notnew not_new not-new'.split(
    ' ',
  ),
)

/** What a line says, if it has the shape of a directive. */
export function directiveIn(text: string): Directive | undefined {
  const found = DIRECTIVE.exec(text)
  if (!found) return undefined
  const [, colonName, bareName = '', rest = ''] = found
  return { name: (colonName ?? bareName).toLowerCase(), value: rest.trim() || null }
}

export const isEscapedDirective = (text: string): boolean => text.startsWith('\\') && DIRECTIVE.test(text.slice(1))

/** Marks the lines indented below the call-seq at `index`, and adds them to its value. */
export function markCallSeq(directive: Directive, lines: Line[], index: number): void {
  const { indent } = lines[index] as Line
  const firstIndent = lines[index + 1]?.indent ?? 0
  let last = index
  for (let next = index + 1; next < lines.length; next++) {
    const line = lines[next] as Line
    if (isBlank(line)) {
      if (directive.value !== null || last === index) break
    } else if (line.indent > indent && (last === next - 1 || line.indent >= firstIndent)) last = next
    else break
  }
  const below = lines.slice(index + 1, last + 1)
  for (const line of below) line.kind = 'call-seq'
  directive.value = [directive.value, textOfLines(flushLeft(below))].filter(Boolean).join('\n').trimEnd() || null
}
