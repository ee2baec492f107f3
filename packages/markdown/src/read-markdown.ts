import {
  type Document,
  findFrontMatter,
  githubHeadingIds,
  type Reader,
  Reading,
  type ReadSettings,
  type SourceText,
  walk,
} from '@rdoc-markup/markup'
import { fromMdast } from './from-mdast.js'
import { areStillRight, collectLabels, guessLabels } from './labels.js'
import { checkUrls } from './mark-guard.js'
import { endOf, type Piece, PieceReader, plainPiece } from './pieces.js'
import { joinBlocks } from './seams.js'

/** The work of an ordinary window: some hundreds of lines. */
const USUAL_WORK = 20_000

export interface PieceSource {
  pieceAt(start: number, reader: PieceReader): Piece
}

const FRESH: PieceSource = { pieceAt: (start, reader) => reader.read(start, USUAL_WORK) }

function allPieces(reading: Reading, start: number, pieceSource: PieceSource): Piece[] {
  const reader = new PieceReader(reading, guessLabels(reading.text))
  const pieces: Piece[] = []
  const labels = new Set<string>()
  for (let at = start; at < reading.text.length; ) {
    const piece = plainPiece(reading.text, at) ?? pieceSource.pieceAt(at, reader)
    collectLabels(piece.blocks, labels)
    pieces.push(piece)
    at = endOf(piece)
  }
  reader.labels = labels
  return pieces.map((piece) => (areStillRight(piece.answers, labels) ? piece : reader.readAgain(piece)))
}

/** Markdown is written for GitHub's ids, which keep the underscores that ours drop. */
function pointAtOurIds(document: Document): void {
  let ids: Map<string, string> | undefined
  walk(document, (node) => {
    if (node.type !== 'link' || !node.url.startsWith('#') || !node.url.includes('_')) return
    ids ??= new Map(githubHeadingIds(document).map(({ id, githubId }) => [`#${githubId}`, `#${id}`]))
    node.url = ids.get(node.url) ?? node.url
  })
}

/** The Document, and the pieces of mdast that it was made from. */
export function readPieces(
  source: SourceText,
  settings: ReadSettings,
  pieceSource: PieceSource,
): { document: Document; pieces: Piece[] } {
  const reading = new Reading(source, settings)
  const frontMatter = findFrontMatter(source.text)
  checkUrls(reading)
  const pieces = allPieces(reading, frontMatter?.end ?? 0, pieceSource)
  const document = fromMdast(
    { type: 'root', children: joinBlocks(pieces) },
    {
      limits: settings.limits,
      keepsPositions: settings.positions,
      positionOf: ({ position }) => source.span(position?.start.offset ?? 0, position?.end.offset ?? 0),
      expand: (length, { position }) => reading.expand(length, position?.start.offset ?? 0),
    },
  )
  if (source.text.includes('_')) pointAtOurIds(document)
  if (frontMatter) document.frontMatter = frontMatter.value
  return { document, pieces }
}

export const readMarkdown: Reader = (source, settings) => readPieces(source, settings, FRESH).document
