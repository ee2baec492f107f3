import { githubHeadingIds } from '@rdoc-markup/crossref'
import { type Document, type Point, type Reader, Reading, walk } from '@rdoc-markup/markup'
import type { Node, RootContent } from 'mdast'
import { fromMdast } from './from-mdast.js'
import { findFrontMatter } from './front-matter.js'
import { checkUrls, guardsFor } from './guard.js'
import { Labels } from './labels.js'
import { parseBlocks } from './syntax.js'
import { findRestart, Window } from './window.js'

/** The work of an ordinary window: some hundreds of lines. */
const USUAL_WORK = 20_000

interface Piece {
  start: number
  end: number
  blocks: RootContent[]
  answers: Map<string, boolean>
}

function readPiece(reading: Reading, labels: Labels, start: number, end: number): Piece {
  const text = reading.text.slice(start, end)
  const answers = new Map<string, boolean>()
  return {
    start,
    end,
    answers,
    blocks: parseBlocks(text, [labels.extension(answers), guardsFor(reading, start, text)]),
  }
}

/** Reads as many whole blocks from `start` on as one window holds. A longer block makes the window grow. */
function readWindow(reading: Reading, labels: Labels, start: number): Piece {
  const { text, settings } = reading
  const mostWork = 2 * settings.limits.markdownContainers ** 2
  const window = new Window(text, start)
  for (let budget = Math.min(USUAL_WORK, mostWork); ; ) {
    window.grow(budget)
    const piece = readPiece(reading, labels, start, window.end)
    if (window.end === text.length) return piece
    const restart = findRestart(piece.blocks, text.slice(start, window.end))
    if (restart) return { ...piece, end: start + restart.offset, blocks: piece.blocks.slice(0, restart.index) }
    if (piece.blocks.length === 0) return piece
    if (window.skipFence(piece.blocks[0], start)) continue
    if (budget >= mostWork) throw reading.breach('markdownContainers', start)
    budget = Math.min(budget * 20, mostWork)
  }
}

type Branch = Node & { children?: Branch[] }

/** Makes offsets count from the start of the whole text. */
function shift(node: Branch, by: number): void {
  const { position, children = [] } = node
  const moved = (point: Point): Point => ({ ...point, offset: (point.offset ?? 0) + by })
  // Nodes share points, so each gets new ones.
  if (position) node.position = { start: moved(position.start), end: moved(position.end) }
  for (const child of children) shift(child, by)
}

/** GFM's search for bare URLs leaves nodes without positions. They get the gap between their neighbours. */
function fillPositions({ position, children = [] }: Branch): void {
  let start = position?.start
  children.forEach((child, index) => {
    if (child.position) start = child.position.end
    else if (start && position) {
      let next = index + 1
      while (next < children.length && !children[next]?.position) next++
      const end = children[next]?.position?.start ?? position.end
      for (const sibling of children.slice(index, next)) sibling.position = { start, end }
    }
    fillPositions(child)
  })
}

function joinPieces(pieces: Piece[]): RootContent[] {
  const blocks: RootContent[] = []
  for (const piece of pieces) {
    for (const block of piece.blocks) {
      shift(block, piece.start)
      fillPositions(block)
      const last = blocks.at(-1)
      // A term looks like a paragraph when the window ends before its description.
      if (block === piece.blocks[0] && block.type === 'defList' && last?.type === 'defList') {
        last.children.push(...block.children)
        if (last.position && block.position) last.position.end = block.position.end
      } else blocks.push(block)
    }
  }
  return blocks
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

export const readMarkdown: Reader = (source, settings) => {
  const reading = new Reading(source, settings)
  const frontMatter = findFrontMatter(source.text)
  const labels = new Labels(source.text)
  checkUrls(reading)
  const pieces: Piece[] = []
  for (let start = frontMatter?.end ?? 0; start < source.text.length; start = (pieces.at(-1) as Piece).end) {
    pieces.push(readWindow(reading, labels, start))
  }
  labels.settle(pieces.flatMap(({ blocks }) => blocks))
  const settled = pieces.map((piece) =>
    labels.wereRight(piece.answers) ? piece : readPiece(reading, labels, piece.start, piece.end),
  )
  const document = fromMdast(
    { type: 'root', children: joinPieces(settled) },
    {
      limits: settings.limits,
      keepsPositions: settings.positions,
      positionOf: ({ position }) => source.span(position?.start.offset ?? 0, position?.end.offset ?? 0),
      expand: (length, { position }) => reading.expand(length, position?.start.offset ?? 0),
    },
  )
  if (source.text.includes('_')) pointAtOurIds(document)
  if (frontMatter) document.frontMatter = frontMatter.value
  return document
}
