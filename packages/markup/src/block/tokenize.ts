import { expectType } from '../arguments.js'
import { resolveLimits } from '../limits.js'
import { originalText, type ParseOptions, tabWidthOf } from '../parse-options.js'
import { expandTabs, normalizeLineEndings } from '../source/normalize.js'
import type { Position } from '../tree.js'
import { Scanner, type TokenType } from './scanner.js'

/** A piece of a line. Blank lines give no tokens. */
export interface Token {
  type: TokenType
  /** The text of a line, heading or label; the marker of any other list item; the whole of a rule or quote mark. */
  value: string
  /** The columns before it, with tabs expanded. Indentation is what nests blocks and makes text verbatim. */
  indent: number
  /** The level of a heading. */
  level?: number
  position: Position
}

/** Splits RDoc text into the line tokens that the block parser reads. */
export function tokenize(text: string, options: Pick<ParseOptions, 'tabWidth' | 'limits'> = {}): Token[] {
  expectType('text', text, 'string')
  expectType('options', options, 'object')
  const limits = resolveLimits(options.limits)
  const source = expandTabs(normalizeLineEndings(originalText(text, limits)), tabWidthOf(options), limits)
  const scanner = new Scanner(source.text)
  const tokens: Token[] = []
  while (scanner.skipBlankLines()) {
    const { type, start, lineEnd, column, markerEnd, valueStart, valueEnd } = scanner
    const isWholeLine = type === 'text' || type === 'rule' || type === 'quote'
    const isMarker = !isWholeLine && type !== 'heading'
    tokens.push({
      type,
      value: isWholeLine ? source.text.slice(start, lineEnd) : source.text.slice(valueStart, valueEnd),
      indent: column,
      ...(type === 'heading' && { level: markerEnd - start }),
      position: source.span(start, isMarker ? markerEnd : lineEnd),
    })
    if (isMarker) scanner.skipMarker()
    else scanner.nextLine()
  }
  return tokens
}
