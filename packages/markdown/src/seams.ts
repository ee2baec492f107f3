// Where the blocks of one window may be cut off, and how they join those of the next.
import type { List, RootContent } from 'mdast'
import type { DefListNode } from 'mdast-util-definition-list'

/** A place from which reading can start afresh. All before it is final. */
export interface Seam {
  /** The offset of its line in the window. */
  offset: number
  /** How many blocks start before it. */
  blocks: number
  /** Inside a list, how many of its items stand before it. */
  items?: number
}

/** An item that is empty or not the first cannot interrupt a paragraph. For micromark it cannot follow indented code either. */
const WEAK_ITEM = /[-+*>.)\d \t]{0,200}?(?:(?:[02-9]|\d\d)[.)]|[-+*.)][ \t]*(?:\n|$))/y

const CONTAINERS = new Set(['list', 'blockquote', 'defList', 'footnoteDefinition'])

function lineStart(text: string, { position }: RootContent): number {
  return text.lastIndexOf('\n', (position?.start.offset ?? 0) - 1) + 1
}

function startsAfresh(block: RootContent, previous: RootContent, text: string): boolean {
  const { type, position } = block
  // An underlined heading claims to start with the definitions above it.
  if (!position || !previous.position || position.start.line <= previous.position.end.line) return false
  const { line, column } = position.start
  const isRightBelow = previous.position.end.line === line - 1
  WEAK_ITEM.lastIndex = lineStart(text, block)
  if ((isRightBelow || previous.type === 'code') && WEAK_ITEM.test(text)) return false
  // micromark reads indented code differently when its first line is what closes a list or a quote.
  const isIndentedCode = type === 'code' && /\s/.test(text.charAt(position.start.offset ?? 0))
  if (isIndentedCode && CONTAINERS.has(previous.type)) return false
  // Text right below a definition may be its title, and an indented line that goes on with it is not code.
  const continuesDefinition = previous.type === 'definition' && isRightBelow
  return !continuesDefinition || (type === 'definition' && column <= 4)
}

/** The seams of a window, in order. They lie between its blocks, and between the items of its outermost lists. */
export function findSeams(blocks: RootContent[], text: string): Seam[] {
  const seams: Seam[] = []
  blocks.forEach((block, index) => {
    const previous = blocks[index - 1]
    if (previous && startsAfresh(block, previous, text)) seams.push({ offset: lineStart(text, block), blocks: index })
    if (block.type !== 'list') return
    block.children.forEach((item, items) => {
      if (items > 0) seams.push({ offset: lineStart(text, item), blocks: index + 1, items })
    })
  })
  return seams
}

export function blocksBefore(seam: Seam, blocks: RootContent[]): RootContent[] {
  const kept = blocks.slice(0, seam.blocks)
  const last = kept.at(-1)
  if (seam.items && last?.type === 'list') last.children.length = seam.items
  return kept
}

/** Puts the blocks of consecutive windows together, without changing them. */
export function joinBlocks(windows: { blocks: RootContent[]; seam: Seam | undefined }[]): RootContent[] {
  const joined: RootContent[] = []
  /** The list that the windows so far end in. It is a copy, and so ours to change. */
  let open: List | DefListNode | undefined
  let isInList = false
  for (const { blocks, seam } of windows) {
    for (const block of blocks) {
      // A term looks like a paragraph when the window ends before its description.
      const goesOn = block === blocks[0] && block.type === open?.type && (isInList || block.type === 'defList')
      if (open && goesOn) extend(open, block as typeof open)
      else {
        const mayGoOn = block === blocks.at(-1) && (block.type === 'list' || block.type === 'defList')
        open = mayGoOn ? ({ ...block, children: [...block.children] } as List | DefListNode) : undefined
        joined.push(open ?? block)
      }
    }
    isInList = seam?.items !== undefined
  }
  return joined
}

function extend(list: List | DefListNode, rest: List | DefListNode): void {
  const children: RootContent[] = list.children
  for (const child of rest.children) children.push(child)
  if (list.type === 'list' && rest.type === 'list') list.spread ||= rest.spread
  if (list.position && rest.position) list.position = { start: list.position.start, end: rest.position.end }
}
