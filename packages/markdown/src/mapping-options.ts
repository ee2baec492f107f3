import type * as Tree from '@rdoc-markup/markup'
import type * as Md from 'mdast'

export interface MappingOptions {
  limits: Tree.Limits
  /** A node's position in the original text. */
  positionOf(node: Md.Node): Tree.Position | undefined
  keepsPositions: boolean
  /** Accounts for output that the input does not pay for with characters of its own. */
  expand?(length: number, node: Md.Node): void
}

/** Gives `node` the position of the mdast node that it was made from. */
export function located<Located extends Tree.Node>(node: Located, source: Md.Node, options: MappingOptions): Located {
  const position = options.keepsPositions && options.positionOf(source)
  if (position) node.position = position
  return node
}
