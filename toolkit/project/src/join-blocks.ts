import { type Block, createDocument, type Document, walk } from '@rdoc-markup/markup'

/** A copy whose footnotes count on from those before it. */
function renumbered(blocks: Block[], before: number): Block[] {
  const copy = createDocument(structuredClone(blocks))
  walk(copy, (node) => {
    if (node.type === 'footnote' || node.type === 'footnoteReference') node.number += before
    if (node.type === 'footnote') delete node.name
  })
  return copy.children
}

/** The blocks of several documents as one, in which the footnotes still come last and have a number each. */
export function joinBlocks(parts: readonly Block[][]): Document {
  const body: Block[] = []
  const footnotes: Block[] = []
  for (const part of parts) {
    const clashes = footnotes.length > 0 && part.at(-1)?.type === 'footnote'
    for (const block of clashes ? renumbered(part, footnotes.length) : part)
      (block.type === 'footnote' ? footnotes : body).push(block)
  }
  return createDocument(body.concat(footnotes))
}
