// Markdown cannot say everything that the tree can. These rewrite inline content into what it can.
import { appendText, trimmedEnd } from '@rdoc-markup/markup'
import type { BlockContent, PhrasingContent, RootContent } from 'mdast'

type Marked = 'strong' | 'emphasis' | 'delete'

const isMarked = (node: RootContent): node is Extract<RootContent, { type: Marked }> =>
  node.type === 'strong' || node.type === 'emphasis' || node.type === 'delete'

export const html = (value: string): PhrasingContent => ({ type: 'html', value })

/** Joins neighbours that would run into one another, and parts those that must not. */
export function phrasing(nodes: RootContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  for (const node of nodes as PhrasingContent[]) append(result, node)
  return result
}

function append(nodes: PhrasingContent[], node: PhrasingContent): void {
  const last = nodes.at(-1)
  if (last?.type === 'text' && node.type === 'text') {
    appendText(last, node)
  } else if (last?.type === node.type && isMarked(last) && isMarked(node)) {
    for (const child of node.children) append(last.children, child)
  } else {
    if (last?.type === 'inlineCode' && node.type === 'inlineCode') nodes.push(html('<!---->'))
    nodes.push(node)
  }
}

/** Drops the spaces at the ends of a block's lines. They show nowhere, and Markdown would need entities to keep them. */
export function trimLines(nodes: PhrasingContent[], isWholeBlock = true): PhrasingContent[] {
  const endsLine = (node: PhrasingContent | undefined): boolean => (node ? node.type === 'break' : isWholeBlock)
  return nodes.filter((node, index) => {
    if ('children' in node) node.children = trimLines(node.children, false)
    if (node.type !== 'text') return true
    if (endsLine(nodes[index - 1])) node.value = node.value.replace(/^[ \t\n]+/, '')
    if (endsLine(nodes[index + 1])) node.value = node.value.slice(0, trimmedEnd(node.value, 0, node.value.length))
    return node.value !== ''
  })
}

/** A break needs a next line in the same block. Where there is none, only HTML can say it. */
export function withHtmlBreaks(nodes: PhrasingContent[], everywhere: boolean): PhrasingContent[] {
  if (!everywhere && !nodes.some(({ type }) => type === 'break')) return nodes
  return nodes.map((node, index) => {
    const isAtEdge = index === 0 || index === nodes.length - 1 || nodes[index + 1]?.type === 'html'
    if (node.type === 'break' && (everywhere || isAtEdge)) return html('<br>')
    return everywhere && 'children' in node ? { ...node, children: withHtmlBreaks(node.children, true) } : node
  })
}

/** Whether a list can follow without a blank line. A tag alone on its line starts raw HTML, which would swallow the list. */
export function endsAtList(block: RootContent | undefined): boolean {
  return block?.type === 'paragraph' && (block.children.length > 1 || block.children[0]?.type !== 'html')
}

/** Marks cannot touch white space on their inner side, so it moves outside them. */
export function marked(type: Marked, content: RootContent[]): PhrasingContent[] {
  const children = withHtmlBreaks(withHtmlStyles(phrasing(content)), false)
  const [first, last] = [children[0], children.at(-1)]
  const space = (value: string): PhrasingContent[] => (value === '' ? [] : [{ type: 'text', value }])
  let before = ''
  let after = ''
  if (first?.type === 'text') {
    before = first.value.slice(0, first.value.length - first.value.trimStart().length)
    first.value = first.value.slice(before.length)
  }
  if (last?.type === 'text') {
    after = last.value.slice(last.value.trimEnd().length)
    last.value = last.value.trimEnd()
  }
  const kept = children.filter((child) => child.type !== 'text' || child.value !== '')
  return [...space(before), ...(kept.length > 0 ? [{ type, children: kept }] : []), ...space(after)]
}

const TAGS: Record<Marked, string> = { strong: 'strong', emphasis: 'em', delete: 'del' }
const LETTER = /[\p{L}\p{N}]/u

export function tagged(type: Marked, content: RootContent[]): PhrasingContent[] {
  return [html(`<${TAGS[type]}>`), ...(content as PhrasingContent[]), html(`</${TAGS[type]}>`)]
}

const edgeOf = (node: PhrasingContent | undefined, at: 0 | -1): string =>
  node?.type === 'text' ? (node.value.at(at) ?? '') : ''

/** Marks do not count between a letter outside and punctuation inside, as is common in Japanese. Tags do. */
export function withHtmlStyles(nodes: PhrasingContent[]): PhrasingContent[] {
  if (!nodes.some(isMarked)) return nodes
  return nodes.flatMap((node, index) => {
    if (!isMarked(node)) return node
    const failsToOpen = LETTER.test(edgeOf(nodes[index - 1], -1)) && !LETTER.test(edgeOf(node.children[0], 0))
    const failsToClose = LETTER.test(edgeOf(nodes[index + 1], 0)) && !LETTER.test(edgeOf(node.children.at(-1), -1))
    return failsToOpen || failsToClose ? tagged(node.type, node.children) : node
  })
}

/** GitHub's `[!NOTE]` at the start of a quote works only without an escape. */
export function withAlertMark(blocks: BlockContent[]): BlockContent[] {
  const content = blocks[0]?.type === 'paragraph' ? blocks[0].children : []
  const [first] = content
  const mark =
    first?.type === 'text' ? /^\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\](?=\n|$)/.exec(first.value)?.[0] : undefined
  if (mark && first?.type === 'text')
    content.splice(0, 1, html(mark), { type: 'text', value: first.value.slice(mark.length) })
  return blocks
}
