import { DerivedText, lineEndAt, type SourceText } from '@rdoc-markup/markup'

/** The document proper: without `#` comments, and only what is between `=begin` and `=end` if there is such a frame. */
export function withoutFrame(source: SourceText): SourceText {
  const { text } = source
  const result = new DerivedText(source)
  let isInside = !/^=begin\b/m.test(text)
  for (let start = 0; start < text.length; ) {
    const end = lineEndAt(text, start)
    const mark = /^=(begin|end)\b/.exec(text.slice(start, start + 7))?.[1]
    if (mark) {
      isInside = mark === 'begin'
      result.replace(start, end, '\n')
    } else if (isInside && !text.startsWith('#', start)) result.copy(start, Math.min(end + 1, text.length))
    start = end + 1
  }
  return result
}
