import type { Reading } from '@rdoc-markup/markup'
import type { RootContent } from 'mdast'
import { depthGuard, mayBeDeep } from './depth-guard.js'
import { type Answers, labelHook } from './labels.js'
import { MarkGuard, mayHaveTooManyMarks } from './mark-guard.js'
import { readPlainBlocks } from './plain-blocks.js'
import { fillPositions, shift } from './positions.js'
import { blocksBefore, findSeams, type Seam } from './seams.js'
import { type Probes, parseBlocks } from './syntax.js'
import { Window } from './window.js'

/** The blocks that one window settles. They depend on nothing but its text and the answers about labels. */
export interface Piece {
  /** Where it starts in the document. The offsets of its blocks count from the document's start. */
  start: number
  /** The window's text, which goes on past the seam. */
  text: string
  /** Where the next piece starts, unless the whole window is settled. */
  seam: Seam | undefined
  blocks: RootContent[]
  answers: Answers
}

/** Plain blocks of this length save more than it costs to end a window before them and start another after them. */
const WORTHWHILE_PLAIN_TEXT = 150

export function endOf({ start, text, seam }: Piece): number {
  return start + (seam?.offset ?? text.length)
}

export function moveTo(piece: Piece, start: number): Piece {
  if (start !== piece.start) for (const block of piece.blocks) shift(block, start - piece.start)
  piece.start = start
  return piece
}

/** The plain blocks from `start` on, if there are any. They need no window, and are too quick to be worth remembering. */
export function plainPiece(text: string, start: number): Piece | undefined {
  const { blocks, end } = readPlainBlocks(text, start)
  return end === start
    ? undefined
    : { start, text: text.slice(start, end), seam: undefined, blocks, answers: new Map() }
}

/** Reads one document a window at a time. */
export class PieceReader {
  /** The labels that count as defined. */
  labels: Set<string>
  readonly #reading: Reading

  constructor(reading: Reading, labels: Set<string>) {
    this.#reading = reading
    this.labels = labels
  }

  /**
   * Reads as many whole blocks from `start` on as a window of `work` holds. A longer block makes the window grow.
   * The piece ends at the last seam that `isPreferred`, or else at the last of all.
   */
  read(start: number, work: number, isPreferred?: (offset: number) => boolean): Piece {
    const { text: whole, settings } = this.#reading
    const mostWork = 2 * settings.limits.markdownContainers ** 2
    const window = new Window(whole, start)
    let budget = Math.min(work, mostWork)
    window.grow(budget, (offset) => readPlainBlocks(whole, offset).end - offset >= WORTHWHILE_PLAIN_TEXT)
    for (; ; window.grow(budget)) {
      const piece = this.#parse(start, whole.slice(start, window.end))
      if (window.end === whole.length || piece.blocks.length === 0) return settle(piece, start, undefined)
      const seams = findSeams(piece.blocks, piece.text)
      const seam = seams.findLast(({ offset }) => isPreferred?.(start + offset)) ?? seams.at(-1)
      if (seam) return settle(piece, start, seam)
      if (window.skipFence(piece.blocks[0], start)) continue
      if (budget >= mostWork) throw this.#reading.breach('markdownContainers', start)
      budget = Math.min(budget * 20, mostWork)
    }
  }

  /** Reads the same window with the present labels. They change no block's extent, so the seam holds. */
  readAgain({ start, text, seam }: Piece): Piece {
    return settle(this.#parse(start, text), start, seam)
  }

  /** A piece whose offsets still count from its own start. */
  #parse(start: number, text: string): Piece {
    const answers: Answers = new Map()
    const { limits } = this.#reading.settings
    // Probes take time to set up and to run, so a text gets only those that could find something.
    const probes: Probes = { before: [], after: [] }
    if (text.includes('[')) probes.before.push(labelHook(this.labels, answers))
    if (mayBeDeep(text)) probes.before.push(depthGuard(this.#reading, start, text))
    if (mayHaveTooManyMarks(text, limits)) {
      const marks = new MarkGuard(this.#reading, start, text)
      probes.before.push(marks.before)
      probes.after.push(marks.after)
    }
    return { start: 0, text, seam: undefined, blocks: parseBlocks(text, probes), answers }
  }
}

function settle(piece: Piece, start: number, seam: Seam | undefined): Piece {
  const blocks = seam ? blocksBefore(seam, piece.blocks) : piece.blocks
  for (const block of blocks) fillPositions(block, piece.text)
  return moveTo({ ...piece, seam, blocks }, start)
}
