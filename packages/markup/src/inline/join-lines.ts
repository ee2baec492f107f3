import { joinsWithoutSpace, SPACE } from '../characters.js'
import { DerivedText, type SourceText } from '../source/source-text.js'

/** Lines as pairs of start and end offsets, in one flat list because paragraphs are many. */
export type LineRanges = readonly number[]

function needsSpace(text: string, previousEnd: number, start: number): boolean {
  return text.charCodeAt(previousEnd - 1) !== SPACE && !joinsWithoutSpace(text, previousEnd, start)
}

/** The lines of a paragraph as one text. */
export function joinLines(text: string, lines: LineRanges): string {
  let joined = text.slice(lines[0], lines[1])
  for (let index = 2; index < lines.length; index += 2) {
    if (needsSpace(text, lines[index - 1] as number, lines[index] as number)) joined += ' '
    joined += text.slice(lines[index], lines[index + 1])
  }
  return joined
}

/** The same text as `joinLines` gives, with the way back to each line. */
export function joinSourceLines(source: SourceText, lines: LineRanges): SourceText {
  const joined = new DerivedText(source)
  for (let index = 0; index < lines.length; index += 2) {
    const start = lines[index] as number
    const previousEnd = lines[index - 1]
    if (previousEnd !== undefined && needsSpace(source.text, previousEnd, start)) {
      joined.replace(previousEnd, previousEnd + 1, ' ')
    }
    joined.copy(start, lines[index + 1] as number)
  }
  return joined
}
