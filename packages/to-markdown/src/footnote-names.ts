import { type Document, UniqueIds } from '@rdoc-markup/markup'

/** Footnotes keep their names. Those without one take their number, or the next free name like it. */
export function footnoteNames(document: Document): Map<number, string> {
  const footnotes = document.children.filter((block) => block.type === 'footnote')
  const taken = new UniqueIds()
  for (const { name } of footnotes) if (name !== undefined) taken.claim(name)
  return new Map(footnotes.map(({ number, name }) => [number, name ?? taken.claim(String(number))]))
}
