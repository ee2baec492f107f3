import { InlineParser } from './inline/parser.js'
import { resolveLimits } from './limits.js'
import { originalText, type ParseOptions } from './parse-options.js'
import { Reading } from './reading.js'
import type { Inline } from './tree.js'

/** Reads inline markup alone, as in a heading. The nodes have no positions. */
export function parseInline(text: string, { markup, lenient = false, ...options }: ParseOptions = {}): Inline[] {
  const limits = resolveLimits(options.limits)
  const settings = { markup, lenient, limits, positions: false, onWarning: undefined }
  const lines: number[] = []
  for (const line of text.matchAll(/[^\r\n]+/g)) lines.push(line.index, line.index + line[0].length)
  return lines.length > 0 ? new InlineParser(new Reading(originalText(text, limits), settings)).parseLines(lines) : []
}
