import type { Point, Position } from '../tree.js'

/** The index of the last of the ascending `values` that is at most `value`, or 0. */
export function floorIndex(values: readonly number[], value: number): number {
  let low = 0
  let high = values.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((values[middle] as number) <= value) low = middle
    else high = middle - 1
  }
  return low
}

/** Text that knows where each of its characters stood in the original input. */
export interface SourceText {
  readonly text: string
  /** The position in the original input of the characters from `start` to `end`. */
  span(start: number, end: number): Position
}

export class OriginalText implements SourceText {
  readonly text: string
  #lineStarts: number[] | undefined

  constructor(text: string) {
    this.text = text
  }

  span(start: number, end: number): Position {
    return { start: this.#pointAt(start), end: this.#pointAt(end) }
  }

  #pointAt(offset: number): Point {
    this.#lineStarts ??= this.#findLineStarts()
    const line = floorIndex(this.#lineStarts, offset)
    return { line: line + 1, column: Math.max(1, offset - (this.#lineStarts[line] as number) + 1), offset }
  }

  #findLineStarts(): number[] {
    // An editor shows no column for a byte-order mark.
    const starts = [this.text.startsWith('\ufeff') ? 1 : 0]
    const lineEnding = /\r\n?|\n/g
    while (lineEnding.test(this.text)) starts.push(lineEnding.lastIndex)
    return starts
  }
}

const COPIED = -1

/** Text put together, left to right, from pieces of another. Whatever is not copied or replaced is left out. */
export class DerivedText implements SourceText {
  text = ''
  readonly #parent: SourceText
  readonly #offsets: number[] = []
  readonly #parentStarts: number[] = []
  /** For a replacement, where the text that it stands for ends. */
  readonly #parentEnds: number[] = []

  constructor(parent: SourceText) {
    this.#parent = parent
  }

  copy(start: number, end: number): void {
    this.#append(this.#parent.text.slice(start, end), start, COPIED)
  }

  replace(start: number, end: number, replacement: string): void {
    this.#append(replacement, start, end)
  }

  span(start: number, end: number): Position {
    if (this.#offsets.length === 0) return this.#parent.span(0, 0)
    const isEmpty = end <= start
    const from = this.#inParent(start, isEmpty && start >= this.text.length)
    return this.#parent.span(from, isEmpty ? from : this.#inParent(end, true))
  }

  #append(piece: string, parentStart: number, parentEnd: number): void {
    if (piece === '') return
    this.#offsets.push(this.text.length)
    this.#parentStarts.push(parentStart)
    this.#parentEnds.push(parentEnd)
    this.text += piece
  }

  /** An end belongs to the piece before it, so that it does not reach over text that was left out. */
  #inParent(offset: number, isEnd: boolean): number {
    const piece = floorIndex(this.#offsets, isEnd ? offset - 1 : offset)
    const start = this.#parentStarts[piece] as number
    const end = this.#parentEnds[piece] as number
    if (end === COPIED) return start + offset - (this.#offsets[piece] as number)
    return isEnd ? end : start
  }
}
