import { type Content, childrenOf, type Document, walk } from '@rdoc-markup/markup'

/** How a stretch of the source is shown. `mark` is the syntax around a node's content, and `aside` what no block holds. */
export const SPAN_KINDS = ['mark', 'aside', 'heading', 'strong', 'emphasis', 'strike', 'code', 'link', 'html'] as const

type SpanKind = (typeof SPAN_KINDS)[number]

/** Three numbers for each span: its start, its end and the index of its kind. Workers pass that on at no cost. */
export type Spans = Uint32Array

const KINDS: Partial<Record<Content['type'], SpanKind>> = {
  heading: 'heading',
  label: 'strong',
  strong: 'strong',
  emphasis: 'emphasis',
  strike: 'strike',
  code: 'code',
  verbatim: 'code',
  link: 'link',
  image: 'link',
  footnoteReference: 'link',
  htmlBlock: 'html',
  htmlInline: 'html',
  rule: 'mark',
  lineBreak: 'mark',
}
/** The nodes whose marks stand around their children. */
const MARKED = new Set('heading strong emphasis strike link label listItem blockQuote footnote tableCell'.split(' '))

/** A node that goes on over several lines of a comment has these inside it. */
const COMMENT_MARK = /^[ \t]*(?:#|\*(?!\w))/gm

type AddSpan = (start: number | undefined, end: number | undefined, kind: SpanKind) => void

function addMarks(node: Content, add: AddSpan): void {
  const children = childrenOf(node)
  // An item's label has marks of its own.
  if (children[0]?.type === 'label' || children.length === 0) return
  add(node.position?.start.offset, children[0]?.position?.start.offset, 'mark')
  add(children.at(-1)?.position?.end.offset, node.position?.end.offset, 'mark')
}

/** Directives, hidden parts and the definitions of links. */
function addAsides({ children }: Document, text: string, add: AddSpan): void {
  const extents = children.flatMap(({ position }) => (position ? [[position.start, position.end] as const] : []))
  let done = 0
  const addUpTo = (end: number): void => {
    if (text.slice(done, end).trim() !== '') add(done, end, 'aside')
  }
  for (const [start, end] of extents.sort(([first], [second]) => first.line - second.line)) {
    addUpTo(start.offset ?? 0)
    done = Math.max(done, end.offset ?? 0)
  }
  addUpTo(text.length)
}

/** The colours of the source, from the positions in its tree. So they show what was read, and not what looks like markup. */
export function markupSpans(document: Document, text: string, isComment = false): Spans {
  const numbers: number[] = []
  const add: AddSpan = (start, end, kind) => {
    if (start !== undefined && end !== undefined && start < end) numbers.push(start, end, SPAN_KINDS.indexOf(kind))
  }
  addAsides(document, text, add)
  if (isComment) for (const { 0: mark, index } of text.matchAll(COMMENT_MARK)) add(index, index + mark.length, 'aside')
  walk(document, (node) => {
    const kind = KINDS[node.type]
    if (kind) add(node.position?.start.offset, node.position?.end.offset, kind)
    if (MARKED.has(node.type)) addMarks(node, add)
  })
  return Uint32Array.from(numbers)
}
