import { skipSpaces } from '../characters.js'
import type { Line } from './lines.js'

/** `#:nodoc:` is a directive, and `#: () -> void` a signature. */
const SIGNATURE = /^#:(?![\w-]+:(?!:))/
const ANNOTATION = /^# ?@rbs(?:!|(?= |$))/

/** Whether the line goes on with the annotation that `first` starts. */
function continues({ text }: Line, first: Line): boolean {
  if (SIGNATURE.test(first.text)) return text.startsWith('#|')
  const column = skipSpaces(text, 1)
  return text.startsWith('#') && column < text.length && column > skipSpaces(first.text, 1)
}

function signatureOf(first: Line, rest: Line[]): string {
  const head = first.text.replace(SIGNATURE, '').replace(ANNOTATION, '')
  const margin = SIGNATURE.test(first.text) ? '#|'.length : skipSpaces(first.text, 1)
  return [head, ...rest.map(({ text }) => text.slice(margin))]
    .map((text) => text.trimEnd())
    .join('\n')
    .trim()
}

/** Marks the RBS annotations in a Ruby comment that still has its marks, and returns what they say. */
export function markSignatures(lines: Line[]): string[] {
  const annotations: [first: Line, rest: Line[]][] = []
  let open: [first: Line, rest: Line[]] | undefined
  for (const line of lines) {
    if (open && continues(line, open[0])) open[1].push(line)
    else {
      open = SIGNATURE.test(line.text) || ANNOTATION.test(line.text) ? [line, []] : undefined
      if (open) annotations.push(open)
    }
    if (open) line.kind = 'signature'
  }
  return annotations.map(([first, rest]) => signatureOf(first, rest)).filter(Boolean)
}
