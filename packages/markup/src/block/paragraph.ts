import { SPACE } from '../characters.js'
import type { Paragraph } from '../tree.js'
import type { BlockParser } from './parser.js'

export function readParagraph(parser: BlockParser, margin: number): Paragraph {
  const { scanner, text } = parser
  const { start } = scanner
  const lines: number[] = []
  let end: number
  let endsHere: boolean
  do {
    end = scanner.lineEnd
    endsHere = text.charCodeAt(end - 1) === SPACE && text.charCodeAt(end - 2) === SPACE
    if (endsHere) end -= 2
    lines.push(scanner.start, end)
    parser.finishLine()
  } while (!endsHere && parser.continuesParagraph(margin))
  if (text.charCodeAt(end - 1) === SPACE) lines[lines.length - 1] = end - 1
  return parser.finish({ type: 'paragraph', children: parser.inline.parseLines(lines) }, start)
}
