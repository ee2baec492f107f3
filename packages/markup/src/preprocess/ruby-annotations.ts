import { blankOut, flushLeft, isBlank, type Line, textOfLines } from './lines.js'

/** Ruby also takes these names with hyphens, but RDoc shows that spelling as prose, and so do we. */
const MAGIC_COMMENT =
  /^#(?:!\/| *-\*-.*-\*- *$| *(?:frozen_string_literal|(?:en)?coding|warn_indent|shareable_constant_value|rbs_inline|typed) *[:=] *[\w.-]+ *$)/i
/** `#:nodoc:` is a directive, and `#: () -> void` a signature. */
const SIGNATURE = /^#:(?![\w-]+:(?!:))/
const ANNOTATION = /^# ?@rbs(?:[ !]|$)/

const withoutMark = (line: Line): Line => blankOut(line, 1)

/** Takes what is meant for Ruby or a type checker out of a comment that still has its marks. */
export function extractAnnotations(lines: Line[]): { prose: Line[]; signatures: string[] } {
  const prose: Line[] = []
  const signatures: string[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line
    if (SIGNATURE.test(line.text)) {
      let signature = line.text.slice(2).trim()
      while (lines[index + 1]?.text.startsWith('#|'))
        signature += `\n${(lines[++index] as Line).text.slice(2).trimEnd()}`
      if (signature !== '') signatures.push(signature)
    } else if (ANNOTATION.test(line.text)) {
      const annotation = [withoutMark(line)]
      while (continues(lines[index + 1], annotation[0] as Line)) annotation.push(withoutMark(lines[++index] as Line))
      signatures.push(
        textOfLines(flushLeft(annotation))
          .replace(/^@rbs!?\s*/, '')
          .trimEnd(),
      )
    } else if (!isMagic(line)) prose.push(line)
  }
  return { prose, signatures }
}

function continues(line: Line | undefined, first: Line): boolean {
  if (!line?.text.startsWith('#') || SIGNATURE.test(line.text)) return false
  const content = withoutMark(line)
  return !isBlank(content) && content.indent > first.indent
}

/** An indented line is an example of a magic comment, not one itself. */
function isMagic({ text }: Line): boolean {
  return text.length < 200 && !text.startsWith('#  ') && MAGIC_COMMENT.test(text)
}

/** The first line of a plain file, if it only names the file's encoding. */
export function isCodingLine(line: Line): boolean {
  return isMagic(line) && /coding *[:=] *(?:utf|iso|euc|shift|sjis|cp|windows|us-|ascii|koi|gb|big)/i.test(line.text)
}
