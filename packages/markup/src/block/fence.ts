import type { Verbatim } from '../tree.js'
import type { BlockParser } from './parser.js'
import type { Scanner } from './scanner.js'

const OPENING_FENCE = /(`{3,}|~{3,}) *(?:([\w+#.-]+) *)?(?:\n|$)/y

function openingFence(scanner: Scanner): RegExpExecArray | null {
  OPENING_FENCE.lastIndex = scanner.start
  return OPENING_FENCE.exec(scanner.text)
}

export function startsFence(scanner: Scanner): boolean {
  return openingFence(scanner) !== null
}

/** Reads a fenced code block, for `lenient`. One that is never closed runs to the end of its container. */
export function readFence(parser: BlockParser): Verbatim | undefined {
  const { scanner, text } = parser
  const [, fence, language] = openingFence(scanner) ?? []
  if (fence === undefined) return undefined
  const { start, column: margin } = scanner
  const lines: string[] = []
  parser.finishLine()
  while (!scanner.atEnd && (scanner.isBlank || scanner.column >= margin)) {
    const closer = scanner.column < margin + 4 ? openingFence(scanner) : null
    const line = text.slice(scanner.start - Math.max(0, scanner.column - margin), scanner.lineEnd)
    parser.finishLine()
    if (closer?.[1]?.startsWith(fence) && closer[2] === undefined) break
    lines.push(line)
  }
  return parser.finish({ type: 'verbatim', value: lines.join('\n'), ...(language && { language }) }, start)
}
