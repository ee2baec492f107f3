// For an editor, which reads nearly the same text after each keystroke.
import type { Reader } from '@rdoc-markup/markup'
import { moveTo, type Piece, type PieceReader } from './pieces.js'
import { type PieceSource, readPieces } from './read-markdown.js'

/** The work of a window of a few dozen lines, which is what one keystroke reads again. */
const SMALL_WORK = 30

/** Hands out the pieces of the last text where they still fit: at their old place, or moved along by the edit. */
class Memory implements PieceSource {
  readonly #text: string
  readonly #pieces: Map<number, Piece>
  readonly #lastLength: number

  constructor(text: string, pieces: Map<number, Piece>, lastLength: number) {
    this.#text = text
    this.#pieces = pieces
    this.#lastLength = lastLength
  }

  pieceAt(start: number, reader: PieceReader): Piece {
    const known = this.#find(start)
    // A new piece ends where a known one starts, if it can, or every later one would be out of step.
    if (!known) return reader.read(start, SMALL_WORK, (offset) => this.#find(offset) !== undefined)
    // Its blocks are moved in place, so it can serve only once.
    this.#pieces.delete(known.start)
    return moveTo(known, start)
  }

  #find(start: number): Piece | undefined {
    const text = this.#text
    return [start, start + this.#lastLength - text.length]
      .map((oldStart) => this.#pieces.get(oldStart))
      .find(
        (piece) =>
          piece &&
          text.startsWith(piece.text, start) &&
          // The end of the text settles things that more text could have changed.
          (piece.seam || start + piece.text.length === text.length),
      )
  }
}

/**
 * A reader of Markdown that remembers its last text, and parses only the blocks that have changed since. It gives the
 * same Document as `readMarkdown`.
 * @internal
 */
export function rememberingReader(): Reader {
  let last = { pieces: new Map<number, Piece>(), length: 0, limits: '' }
  return (source, settings) => {
    const limits = JSON.stringify(settings.limits)
    if (limits !== last.limits) last.pieces.clear()
    const { document, pieces } = readPieces(source, settings, new Memory(source.text, last.pieces, last.length))
    last = { pieces: new Map(pieces.map((piece) => [piece.start, piece])), length: source.text.length, limits }
    return document
  }
}
