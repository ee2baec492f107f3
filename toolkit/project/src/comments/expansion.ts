// What macros and `(see …)` have in common: both put one text into another, and so need a limit.
import {
  type Block,
  type Content,
  createDocument,
  type Inline,
  type Link,
  mapNodes,
  type Origin,
  type Position,
  walk,
} from '@rdoc-markup/markup'
import type { SourceComment } from '@rdoc-markup/source'
import type { ProjectFile } from '../files/project-file.js'
import type { ProjectWarning } from '../settings/options.js'

/** What one insertion costs beside its text, so that many empty ones reach the limit too. */
const LEAST_COST = 100
const MOST_FOR_COMMENT = 100_000
const MOST_FOR_SMALL_PROJECT = 2_000_000
const MOST_GROWTH = 4

export class Expansion {
  readonly #problems: ProjectWarning[]
  readonly #warned = new Set<string>()
  readonly #spent = new Map<string, number>()
  #left: number

  constructor(files: readonly ProjectFile[], problems: ProjectWarning[]) {
    this.#problems = problems
    this.#left = MOST_FOR_SMALL_PROJECT + MOST_GROWTH * files.reduce((sum, { text }) => sum + text.length, 0)
  }

  /** Whether this many characters may still be inserted at a place. It warns if not. */
  allows(length: number, what: string, file: string, position: Position | undefined): boolean {
    const place = `${file} ${position?.start.offset}`
    const spent = (this.#spent.get(place) ?? 0) + length + LEAST_COST
    this.#spent.set(place, spent)
    if (spent <= MOST_FOR_COMMENT) this.#left -= length + LEAST_COST
    if (spent <= MOST_FOR_COMMENT && this.#left >= 0) return true
    this.warn(`${what} is not expanded, because it makes too much text`, file, position)
    return false
  }

  /** One warning for a place is enough. */
  warn(message: string, file: string, position: Position | undefined): void {
    const place = `${file} ${position?.start.offset}`
    if (!this.#warned.has(place)) this.#problems.push({ code: 'unexpanded-text', message, file, position })
    this.#warned.add(place)
  }
}

/** A copy of blocks from elsewhere, at `position` or at their own. `originOf` says where a node was written. */
export function movedTo(
  position: Position | undefined | 'own',
  blocks: readonly Block[],
  originOf?: (node: Content) => Origin | undefined,
): Block[] {
  const moved = <Some extends Content>(node: Some): Some => {
    const origin = originOf?.(node)
    const names = node.type === 'tag' && node.typeNames && { typeNames: node.typeNames.map(moved) }
    return { ...node, ...names, ...(position !== 'own' && { position }), ...(origin && { origin }) }
  }
  return mapNodes(blocks, (node, descend) => moved(descend(node)))
}

/** The origin of a node in a comment of the module `context`. One that was copied into that comment keeps its own. */
export function writtenIn(file: string, { start }: SourceComment, context?: string): (node: Content) => Origin {
  return ({ position, origin }) => ({ file, comment: start, position, ...(context && { context }), ...origin })
}

/** Each `{include:…}` in a paragraph replaced by the blocks that `blocksFor` gives. A lone paragraph joins the sentence. */
export function withIncluded(blocks: readonly Block[], blocksFor: (link: Link) => Block[] | undefined): Block[] {
  return mapNodes(blocks, (node, descend) => {
    if (node.type !== 'paragraph') return descend(node)
    let words: Inline[] = []
    const parts: Block[] = [{ ...node, children: words }]
    for (const child of node.children) {
      const included = child.type === 'link' && child.included ? blocksFor(child) : undefined
      const [first, second] = included ?? []
      if (!included) words.push(child)
      else if (first?.type === 'paragraph' && !second) words.push(...first.children)
      else {
        words = []
        parts.push(...included, { ...node, children: words })
      }
    }
    return parts.filter(
      (part) => part.type !== 'paragraph' || part.children.some((each) => each.type !== 'text' || each.value.trim()),
    )
  })
}

/** What a node counts as, beside its text. */
const LENGTH_OF_NODE = 10
const lengths = new WeakMap<Block[], number>()

export function lengthOf(blocks: Block[]): number {
  let length = lengths.get(blocks) ?? 0
  if (length > 0) return length
  walk(createDocument(blocks), (node) => {
    length += LENGTH_OF_NODE + ('value' in node ? node.value.length : 0)
  })
  lengths.set(blocks, length)
  return length
}
