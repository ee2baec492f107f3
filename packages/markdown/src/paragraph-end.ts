const BLANK_LINE = /\n[ \t]*\n/g

/** The paragraph that holds `offset` ends at the next blank line at the latest. */
export function latestParagraphEnd(text: string, offset: number): number {
  BLANK_LINE.lastIndex = offset
  return BLANK_LINE.exec(text)?.index ?? text.length
}
