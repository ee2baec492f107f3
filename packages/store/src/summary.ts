import { tagsIn } from '@rdoc-markup/formatter'
import { type Block, textOf } from '@rdoc-markup/markup'

const LONGEST_SUMMARY = 160
/** A full stop after a single letter belongs to `e.g.` or `i.e.`. */
const SENTENCE_END = /(?<!\.\p{L})[.!?](?= \p{Lu})|。/u

/** What stands beside an entry's name in a list. */
export function firstSentenceOf(blocks: Block[]): string {
  const first = blocks.find(
    (block) => block.type === 'paragraph' && block.children.some((node) => node.type === 'text' && node.value.trim()),
  )
  // An attribute often has nothing but a `@return`.
  const tag = tagsIn(blocks).find(({ tag }) => tag === 'return' || tag === 'overload')
  if (!first) return tag ? firstSentenceOf(tag.children) : ''
  const text = textOf(first).replace(/\s+/g, ' ').trim()
  const end = text.slice(0, LONGEST_SUMMARY).search(SENTENCE_END)
  if (end >= 0) return text.slice(0, end + 1)
  if (text.length <= LONGEST_SUMMARY) return text
  const lastSpace = text.lastIndexOf(' ', LONGEST_SUMMARY)
  return `${text.slice(0, lastSpace > 0 ? lastSpace : LONGEST_SUMMARY)}…`
}
