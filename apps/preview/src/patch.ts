const BLOCK_TAG = /<(\/?)(?:(ul|ol|dl|blockquote|details|div|figure|table)|p|pre|h[1-6])[ >]/g
const SOURCE_LINE = / data-line="(\d+)"/g

interface Block {
  /** The newest HTML for the block. Its source lines may have moved since the nodes were made. */
  html: string
  nodes: ChildNode[]
}

const shownBlocks = new WeakMap<Element, Block[]>()

export const withoutSourceLines = (html: string): string => html.replace(SOURCE_LINE, '')

/** Cuts a formatter's HTML before each top-level block. Its text is escaped, so every `<` starts a tag. */
function splitBlocks(html: string): string[] {
  const blocks: string[] = []
  let depth = 0
  let start = 0
  for (const { 1: slash, 2: container, index } of html.matchAll(BLOCK_TAG)) {
    if (depth === 0 && !slash && index > start) {
      blocks.push(html.slice(start, index))
      start = index
    }
    if (container) depth = Math.max(0, depth + (slash ? -1 : 1))
  }
  return [...blocks, html.slice(start)]
}

function createBlock(html: string): Block {
  const template = document.createElement('template')
  template.innerHTML = html
  return { html, nodes: Array.from(template.content.childNodes) }
}

/** Takes over the new HTML if the block would look the same. */
function keeps(block: Block, html: string): boolean {
  if (block.html !== html && withoutSourceLines(block.html) !== withoutSourceLines(html)) return false
  block.html = html
  return true
}

/** Makes `container` show `html`. Only blocks that changed are parsed and laid out, and the scroll position holds. */
export function patch(container: Element, html: string): void {
  if (!shownBlocks.has(container)) container.replaceChildren()
  const shown = shownBlocks.get(container) ?? []
  const fresh = splitBlocks(html)
  const shortest = Math.min(fresh.length, shown.length)
  let head = 0
  while (head < shortest && keeps(shown[head] as Block, fresh[head] as string)) head++
  let tail = 0
  while (head + tail < shortest && keeps(shown.at(-1 - tail) as Block, fresh.at(-1 - tail) as string)) tail++
  const after = shown.slice(shown.length - tail)
  const added = fresh.slice(head, fresh.length - tail).map(createBlock)
  const anchor = after.find(({ nodes }) => nodes.length > 0)?.nodes[0] ?? null
  for (const { nodes } of shown.slice(head, shown.length - tail)) for (const node of nodes) node.remove()
  for (const { nodes } of added) for (const node of nodes) container.insertBefore(node, anchor)
  shownBlocks.set(container, [...shown.slice(0, head), ...added, ...after])
}

/** The elements in `container` that came from a source line, with that line. */
export function sourceLines(container: Element): [HTMLElement, number][] {
  const html =
    shownBlocks
      .get(container)
      ?.map((block) => block.html)
      .join('') ?? ''
  const lines = Array.from(html.matchAll(SOURCE_LINE), ([, line]) => Number(line))
  return Array.from(container.querySelectorAll<HTMLElement>('[data-line]'), (element, index) => [
    element,
    lines[index] ?? 0,
  ])
}
