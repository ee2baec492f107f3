import {
  type Classified,
  classify,
  classifyTags,
  type Format,
  isShown,
  type Line,
  marginOf,
  type ParseOptions,
  type Prose,
  type Segment,
  tabWidthOf,
} from '@rdoc-markup/markup'
import type { Row } from './markdown/block-writer.js'

/** What stands before the text of a line. A page and a `=begin` block have nothing there. */
const MARKS = { hash: /^[ \t]*#+/, c: /^[ \t]*(?:\/\*+(?!\/)|\*(?!\/))|^/, none: /^/ }
/** Right after `#`, these would be read as part of the comment's mark. */
const JOINS_HASH = /^(?:[#:]|--|\+\+)/
const C_CLOSER = /[ \t]?(?<!\*)\*+\/$/
const AFTER_LINE = /(?<=\n|\r(?!\n))/

export const lineEndingOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

/** The name of the file that a line includes, if it does. */
export const includedBy = ({ kind, directive }: Line): string | null =>
  kind === 'directive' && directive?.name === 'include' ? directive.value : null

/** Lines that are read as markup together: all of a passage's, or with tags a description or the text of one tag. */
export interface Stretch {
  /** What the RDoc reader sees, without includes. */
  prose: string
  lines: Line[]
  /** For each of them, its index among all lines. */
  indexes: number[]
  margin: number
}

/** The Markdown for the lines of a stretch from `firstLine` to `lastLine`. */
export interface Replacement {
  stretch: Stretch
  rows: Row[]
  firstLine: number
  lastLine: number
}

const prosesIn = (segments: readonly Segment[]): Prose[] =>
  segments.flatMap((segment) => ('tag' in segment ? prosesIn(segment.parts) : segment))

function proseOf({ kind, text, indent }: Line): string {
  return text === '' ? '' : ' '.repeat(indent) + (kind === 'escaped' ? text.slice(1) : text)
}

/** A comment or a page, whose prose can be taken out and replaced while every other line stays as it is. */
export class Passage {
  readonly text: string
  readonly reading: ParseOptions
  readonly classified: Classified
  readonly stretches: Stretch[]
  readonly hasTags: boolean
  readonly isComment: boolean
  readonly #style: keyof typeof MARKS
  readonly #margin: number
  readonly #lineEnding: string
  readonly #typedLines: readonly string[]

  /** A comment of one line has no line ending of its own, and takes that of its file. */
  constructor(text: string, options: ParseOptions, lineEnding = lineEndingOf(text)) {
    this.text = text
    this.reading = options
    this.#typedLines = text.split(AFTER_LINE)
    this.#lineEnding = lineEnding
    this.classified = classify(text, options)
    const { lines } = this.classified
    this.isComment = options.comment !== undefined
    const hasMarks = this.isComment && lines[0]?.kind !== 'frame'
    this.#style = !hasMarks ? 'none' : options.comment === 'c' ? 'c' : 'hash'
    const margin = this.isComment ? marginOf(lines) : 0
    this.#margin = margin
    const { segments = [] } = classifyTags(this.classified, options) ?? {}
    this.hasTags = segments.some((segment) => 'tag' in segment)
    const whole = (): Prose => ({
      margin,
      lines: lines.filter(isShown).map((line) => ({ ...line, indent: line.indent - margin })),
    })
    const indexes = new Map(lines.map(({ end }, index) => [end, index]))
    this.stretches = (this.hasTags ? prosesIn(segments) : [whole()]).map((prose) => ({
      ...prose,
      prose: prose.lines.map(proseOf).join('\n'),
      indexes: prose.lines.map(({ end }) => indexes.get(end) as number),
    }))
  }

  /** The files that it includes, by the names that it gives them. */
  get includes(): string[] {
    return this.classified.lines.flatMap((line) => includedBy(line) ?? [])
  }

  /** These lines as they were typed, with their comment marks. Lines count from 1. */
  typed(first: number, last: number): string {
    return this.#typedLines.slice(first - 1, last).join('')
  }

  withText(text: string): Passage {
    return text === this.text ? this : new Passage(text, this.reading, this.#lineEnding)
  }

  withRows(replacements: readonly Replacement[]): string {
    const typed = [...this.#typedLines]
    const usualMark = this.#usualMark(typed)
    for (const replacement of replacements) this.#replace(typed, replacement, usualMark)
    return typed.join('')
  }

  #replace(typed: string[], { stretch, rows, firstLine, lastLine }: Replacement, usualMark: string): void {
    const isShifted = this.#style === 'hash' && stretch.margin === 0 && rows.some(({ text }) => JOINS_HASH.test(text))
    const margin = stretch.margin + Number(isShifted)
    let next = 0
    for (let number = firstLine; number <= lastLine; number++) {
      const line = stretch.lines[number - 1] as Line
      const index = stretch.indexes[number - 1] as number
      const { content, closer, ending } = this.#split(typed, index)
      const head = this.#headBefore(line, index, content)
      const written: string[] = []
      for (; rows[next]?.line === number; next++) {
        const { text, isCode } = rows[next] as Row
        const isSame = !isShifted && !isCode && text.trimEnd() === proseOf(line).trimEnd()
        const mark = written.length === 0 ? this.#markOf(content) : usualMark
        if (head !== undefined && written.length === 0) written.push(isSame ? content : head + text)
        else if (head === undefined && isSame) written.push(content)
        else written.push(this.#withMark(mark, this.#reescaped(text, index), margin))
      }
      // The last line has no line ending to take along, and so stays as an empty one.
      if (written.length === 0 && (ending === '' || head !== undefined)) written.push(head ?? this.#markOf(content))
      typed[index] = written.length === 0 ? '' : written.join(ending || this.#lineEnding) + closer + ending
    }
  }

  /** What stands before a line of prose that is only the rest of its line, as it was typed. */
  #headBefore({ start }: Line, index: number, content: string): string | undefined {
    const { lines, source } = this.classified
    return start === lines[index]?.start ? undefined : content.slice(0, source.span(start, start).start.column - 1)
  }

  /** The text with a `:markup:` directive before its first line of prose, or after its last, if it has any. */
  withMarker(format: Format, place: 'first' | 'last'): string | undefined {
    const typed = this.#typedLines
    const { lines } = this.classified
    const isContent = (line: Line): boolean => (isShown(line) && line.text !== '') || line.directive?.name === 'include'
    const index = place === 'first' ? lines.findIndex(isContent) : lines.findLastIndex(isContent)
    if (index < 0) return undefined
    const mark = this.#usualMark(typed)
    const marker = this.#withMark(mark, `:markup: ${format}`, this.#margin)
    const { content, closer, ending } = this.#split(typed, index)
    const written = place === 'first' ? [marker, content] : [content, mark, marker]
    return typed.with(index, written.join(this.#lineEnding) + closer + ending).join('')
  }

  /** The text without its `:markup:` lines. */
  withoutMarker(): string {
    const { lines } = this.classified
    const isMarker = (line: Line | undefined): boolean =>
      line?.kind === 'directive' && line.directive?.name === 'markup'
    const typed = this.#typedLines
    const last = lines.findLastIndex(isMarker)
    // `withMarker` puts a blank line before a marker that ends its comment.
    const isAtEnd = lines.slice(last + 1).every(({ kind, text }) => kind === 'frame' || text === '')
    const gap = isAtEnd && last > 1 && lines[last - 1]?.text === '' ? last - 1 : -1
    const kept = typed.filter((_, index) => !isMarker(lines[index]) && index !== gap).join('')
    return last === typed.length - 1 ? kept.replace(/\r?\n$/, '') + this.#split(typed, last).closer : kept
  }

  #split(typed: readonly string[], index: number): { content: string; closer: string; ending: string } {
    const whole = typed[index] as string
    const ending = /[\r\n]*$/.exec(whole.slice(-2))?.[0] ?? ''
    const closer = this.#style === 'c' && index === typed.length - 1 ? (C_CLOSER.exec(whole)?.[0] ?? '') : ''
    return { content: whole.slice(0, whole.length - ending.length - closer.length), closer, ending }
  }

  /** Puts back the backslash that keeps a line from being a directive. The code in a Markdown page needs none. */
  #reescaped(text: string, index: number): string {
    const line = this.classified.lines[index] as Line
    const needsBackslash = line.kind === 'escaped' && (this.isComment || line.indent === 0)
    return needsBackslash ? text.replace(/^ *(?=:|call-seq:|Document-)/, '$&\\') : text
  }

  #markOf(line: string): string {
    return MARKS[this.#style].exec(line)?.[0] ?? ''
  }

  /** The mark for a line that is added. */
  #usualMark([first = '', second]: readonly string[]): string {
    if (this.#style !== 'c') return this.#markOf(first).replace(/#+/, '#')
    return second === undefined ? this.#markOf(first).replace(/\/\*+/, ' *') : this.#markOf(second)
  }

  #withMark(mark: string, text: string, margin: number): string {
    if (text === '') return mark
    // In C the margin counts from the start of the line, and in Ruby from the mark.
    const taken = this.#style === 'c' ? widthOf(mark, tabWidthOf(this.reading)) : 0
    return mark + ' '.repeat(Math.max(0, margin - taken)) + text
  }
}

function widthOf(mark: string, tabWidth: number): number {
  return [...mark].reduce((width, character) => width + (character === '\t' ? tabWidth - (width % tabWidth) : 1), 0)
}
