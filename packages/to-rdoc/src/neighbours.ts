// RDoc has no closing marks, so whether a list or a quote ends where it should depends on what is written after it.
import { type Block, lineEndAt, Scanner, skipSpaces } from '@rdoc-markup/markup'
import { NOTHING } from './escape.js'

const LEAST_MARGIN_BEFORE_CODE = 4

export interface Written {
  block: Block
  text: string
}

/** What a list or a quote must do so as not to take in the block after it. */
export interface Ending {
  /** Its text must start right of any code that follows. */
  leastMargin: number
  /** Whether its last label can go without a description, and not get the next block as one. */
  mayBeEmpty: boolean
}

export const FREE_ENDING: Ending = { leastMargin: 0, mayBeEmpty: true }

export const isCode = (written: string): boolean => written.startsWith(' ')

export const isContainer = ({ type }: Block): boolean => type === 'list' || type === 'blockQuote'

export function firstTokenOf(text: string): Pick<Scanner, 'type' | 'markerEnd'> {
  return new Scanner(text.slice(0, lineEndAt(text, 0)))
}

/** Code cannot start an item or follow a list that it resembles, so an invisible paragraph goes before it. */
export const afterParagraph = (code: string): string => `${NOTHING}\n\n${code}`

/** Parts `next` from `container` if it would read as one more item, and says how the container must end. */
export function endBefore(container: Block, next: Written | undefined): Ending {
  if (!next) return FREE_ENDING
  const looksLikeItem = container.type === 'list' && firstTokenOf(next.text).type === container.kind
  if (looksLikeItem && isCode(next.text)) next.text = afterParagraph(next.text)
  return {
    leastMargin: isCode(next.text) ? Math.max(LEAST_MARGIN_BEFORE_CODE, skipSpaces(next.text, 0) + 1) : 0,
    mayBeEmpty: next.block.type === 'list' && !looksLikeItem,
  }
}
