/** The source line of each block, kept outside the DOM so that a block which only moved still counts as unchanged. */
const sourceLines = new WeakMap<Element, number>()

export const sourceLineOf = (element: Element): number | undefined => sourceLines.get(element)

/** The HTML that each top-level node was made from. The node itself changes, as when a `<details>` is opened. */
const origins = new WeakMap<Node, string>()

function takeLines(fragment: DocumentFragment): void {
  for (const element of fragment.querySelectorAll<HTMLElement>('[data-line]')) {
    sourceLines.set(element, Number(element.dataset.line))
    element.removeAttribute('data-line')
  }
}

function copyLines(from: Node, to: Node): void {
  if (!(from instanceof Element && to instanceof Element)) return
  const line = sourceLines.get(from)
  if (line !== undefined) sourceLines.set(to, line)
  if (from.tagName === 'P' || from.tagName === 'PRE') return
  for (let [source, target] = [from.firstElementChild, to.firstElementChild]; source && target; ) {
    copyLines(source, target)
    source = source.nextElementSibling
    target = target.nextElementSibling
  }
}

/** Makes `container` show `html`, replacing only the blocks that changed. Layout stays cheap and the scroll position holds. */
export function patch(container: Element, html: string): void {
  const template = document.createElement('template')
  template.innerHTML = html
  takeLines(template.content)
  const fresh = Array.from(template.content.childNodes)
  const shown = Array.from(container.childNodes)
  for (const node of fresh) origins.set(node, node instanceof Element ? node.outerHTML : `#${node.textContent}`)
  const keeps = (old: Node | undefined, next: Node | undefined): boolean => {
    const isSame = old !== undefined && next !== undefined && origins.get(old) === origins.get(next)
    if (isSame) copyLines(next, old)
    return isSame
  }
  const shortest = Math.min(fresh.length, shown.length)
  let head = 0
  while (head < shortest && keeps(shown[head], fresh[head])) head++
  let tail = 0
  while (head + tail < shortest && keeps(shown.at(-1 - tail), fresh.at(-1 - tail))) tail++
  const anchor = shown[shown.length - tail] ?? null
  for (const node of shown.slice(head, shown.length - tail)) node.remove()
  for (const node of fresh.slice(head, fresh.length - tail)) container.insertBefore(node, anchor)
}
