import { isLowSurrogate, LINE_FEED } from '../characters.js'
import { type Limits, limitError } from '../limits.js'
import { DerivedText, type SourceText } from './source-text.js'

/** Drops a byte-order mark and turns CR and CRLF into LF. */
export function normalizeLineEndings(source: SourceText): SourceText {
  const { text } = source
  let start = text.startsWith('\ufeff') ? 1 : 0
  let at = text.indexOf('\r')
  if (at < 0 && start === 0) return source
  const result = new DerivedText(source)
  for (; at >= 0; at = text.indexOf('\r', start)) {
    result.copy(start, at)
    start = text.startsWith('\n', at + 1) ? at + 2 : at + 1
    result.replace(at, start, '\n')
  }
  result.copy(start, text.length)
  return result
}

export function expandTabs(source: SourceText, tabWidth: number, limits: Limits): SourceText {
  const { text } = source
  let at = text.indexOf('\t')
  if (at < 0) return source
  const result = new DerivedText(source)
  let start = 0
  for (; at >= 0; at = text.indexOf('\t', start)) {
    // The previous tab ended on a stop, so counting back to it is enough, and keeps a line of tabs linear.
    let column = 0
    for (let before = at - 1; before >= start && text.charCodeAt(before) !== LINE_FEED; before--) {
      if (!isLowSurrogate(text.charCodeAt(before))) column++
    }
    result.copy(start, at)
    start = at + 1
    while (text.startsWith('\t', start)) start++
    const width = (start - at) * tabWidth - (column % tabWidth)
    if (result.text.length + width > limits.inputLength) throw limitError('inputLength', limits, source.span(at, start))
    result.replace(at, start, ' '.repeat(width))
  }
  result.copy(start, text.length)
  return result
}
