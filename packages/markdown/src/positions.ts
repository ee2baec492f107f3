// Of the positions in our mdast only the offsets count. Lines and columns come from the source text.
import type { Point } from '@rdoc-markup/markup'
import type { Node } from 'mdast'

type Branch = Node & { children?: Branch[] }

const moved = ({ line, column, offset = 0 }: Point, by: number): Point => ({ line, column, offset: offset + by })

export function shift(node: Branch, by: number): void {
  const { position, children } = node
  // Nodes share points, so each gets new ones.
  if (position) node.position = { start: moved(position.start, by), end: moved(position.end, by) }
  if (children) for (const child of children) shift(child, by)
}

/** GFM's search for bare URLs leaves nodes without positions. They get the gap between their neighbours. */
export function fillPositions({ type, position, children }: Branch): void {
  // The extension may end a definition list before its last item.
  if (type === 'defList' && position) position.end = children?.at(-1)?.position?.end ?? position.end
  let start = position?.start
  children?.forEach((child, index) => {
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
