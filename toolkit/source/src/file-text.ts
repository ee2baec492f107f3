import { floorIndex } from '@rdoc-markup/markup'
import type { Extent, Range, SourceProblem } from './types.js'

/** A file's text and its lines. */
export class FileText {
  readonly text: string
  readonly #lineStarts = [0]

  constructor(text: string) {
    this.text = text
    const lineEnding = /\r\n?|\n/g
    while (lineEnding.test(text)) this.#lineStarts.push(lineEnding.lastIndex)
  }

  lineAt(offset: number): number {
    return floorIndex(this.#lineStarts, offset) + 1
  }

  extent(start: number, end: number): Extent {
    return { start, end, line: this.lineAt(start) }
  }

  /** Where a word first stands in an extent, after `lead`. */
  rangeOf(word: string, { start, end }: Extent, lead = ''): Range | undefined {
    const text = this.text.slice(start, end)
    const at = text.indexOf(word, text.indexOf(lead) + lead.length)
    return at < 0 ? undefined : [start + at, start + at + word.length]
  }

  /** The line of the first character from here on that is not white space, or infinity if there is none. */
  nextLineWithText(offset: number): number {
    const character = /\S/g
    character.lastIndex = offset
    return character.test(this.text) ? this.lineAt(character.lastIndex - 1) : Number.POSITIVE_INFINITY
  }

  startsLine(offset: number): boolean {
    const start = indentStart(this.text, offset)
    return start === 0 || '\n\r\ufeff'.includes(this.text.charAt(start - 1))
  }
}

/** Where the spaces and tabs just before an offset begin. */
export function indentStart(text: string, offset: number): number {
  let start = offset
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return start
}

export function tooDeep(file: FileText, offset: number): SourceProblem {
  const message = 'The code is too deeply nested or too complex, and is not read from here on'
  return { code: 'nesting-too-deep', message, ...file.extent(offset, offset) }
}
