import { SPACE } from '../characters.js'
import type { Paragraph } from '../tree.js'
import { startsFence } from './fence.js'
import type { BlockParser } from './parser.js'
import { startsTable } from './table.js'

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
  } while (!endsHere && continuesParagraph(parser, margin))
  if (text.charCodeAt(end - 1) === SPACE) lines[lines.length - 1] = end - 1
  return parser.finish({ type: 'paragraph', children: parser.inline.parseLines(lines) }, start)
}

function continuesParagraph({ scanner, settings }: BlockParser, margin: number): boolean {
  if (scanner.isBlank || scanner.column !== margin || scanner.type !== 'text') return false
  return !settings.lenient || !(startsFence(scanner) || startsTable(scanner))
}
