// Of the positions in our mdast only the offsets count. Lines and columns come from the source text.
import type { Point } from '@rdoc-markup/markup'
import type { Node } from 'mdast'

type Branch = Node & { value?: string; children?: Branch[] }
type Position = NonNullable<Node['position']>

const moved = ({ line, column, offset = 0 }: Point, by: number): Point => ({ line, column, offset: offset + by })

export function shift(node: Branch, by: number): void {
  const { position, children } = node
  // Nodes share points, so each gets new ones.
  if (position) node.position = { start: moved(position.start, by), end: moved(position.end, by) }
  if (children) for (const child of children) shift(child, by)
}

/**
 * Places the texts and links that fill a gap, by finding each link in `text`. A link that is spelled with escapes
 * cannot be found, and then every node gets the whole gap.
 */
function placeInGap(nodes: Branch[], gap: Position, text: string): void {
  const typed = text.slice(gap.start.offset, gap.end.offset)
  let start = gap.start
  let from = 0
  for (const [index, node] of nodes.entries()) {
    const label = node.children?.[0]?.value
    if (label === undefined) {
      node.position = { start, end: gap.end }
      // No text is typed shorter than it reads, so the next link cannot start sooner.
      from += node.value?.length ?? 0
      continue
    }
    const found = typed.indexOf(label, from)
    if (found < 0) {
      for (const each of nodes) each.position = { ...gap }
      return
    }
    from = found + label.length
    start = moved(gap.start, from)
    node.position = { start: moved(gap.start, found), end: start }
    const before = nodes[index - 1]
    if (before?.position && !before.children) before.position.end = node.position.start
  }
}

/** GFM's search for bare URLs leaves nodes without positions. They are placed in the gap between their neighbours. */
export function fillPositions({ type, position, children }: Branch, text: string): void {
  // The extension may end a definition list before its last item.
  if (type === 'defList' && position) position.end = children?.at(-1)?.position?.end ?? position.end
  let start = position?.start
  children?.forEach((child, index) => {
    if (!child.position && start && position) {
      let next = index + 1
      while (next < children.length && !children[next]?.position) next++
      placeInGap(children.slice(index, next), { start, end: children[next]?.position?.start ?? position.end }, text)
    }
    start = child.position?.end
    fillPositions(child, text)
  })
}
