// The tree is drawn from one shared script, so that a page's size does not grow with the project.
import { reveal } from './contents.js'
import type { TreeNode } from './data.js'
import { element, fromRoot, loadData, part, setting } from './dom.js'

const isCurrent = ({ url }: TreeNode): boolean => url === document.documentElement.dataset.page
const holdsCurrent = (node: TreeNode): boolean => isCurrent(node) || (node.children?.some(holdsCurrent) ?? false)

function labelOf(node: TreeNode): HTMLElement {
  if (node.url === undefined) return element('span', {}, node.label)
  const current = isCurrent(node) && { 'aria-current': 'page' }
  return element('a', { href: fromRoot(node.url), title: node.label, ...current }, node.label)
}

/** A branch gets its children when it is first opened. */
function itemOf(node: TreeNode, startsOpen: boolean): HTMLElement {
  const { label, url, children } = node
  const text = labelOf(node)
  const item = element('li', {}, text)
  if (!children) return item
  const button = element('button', { type: 'button', 'aria-label': `Inside ${label}`, 'aria-expanded': 'false' })
  let list: HTMLElement | undefined
  const toggle = (): void => {
    const opens = button.ariaExpanded === 'false'
    button.ariaExpanded = String(opens)
    list ??= item.appendChild(listOf(children))
    list.hidden = !opens
  }
  button.addEventListener('click', toggle)
  if (url === undefined) text.addEventListener('click', toggle)
  item.prepend(button)
  if (startsOpen || holdsCurrent(node)) toggle()
  return item
}

/** Most projects have one namespace, which is of no use closed. */
function listOf(nodes: TreeNode[], opensOnlyBranch = false): HTMLElement {
  const startsOpen = opensOnlyBranch && nodes.filter(({ children }) => children).length === 1
  const list = element('ul', {})
  for (const node of nodes) list.append(itemOf(node, startsOpen && node.url !== undefined))
  return list
}

let shownTree: string | undefined

/** On the live site it is called after each save, and leaves a tree that has not changed as the reader has opened it. */
export async function showNavigation(): Promise<void> {
  const groups = await loadData('navigation')
  const tree = JSON.stringify(groups)
  if (tree === shownTree) return
  shownTree = tree
  const panel = part('navigation')
  part('tree').replaceChildren(...groups.flatMap(({ title, nodes }) => [element('p', {}, title), listOf(nodes, true)]))
  const revealCurrent = (): void => {
    const current = panel.querySelector('[aria-current]')
    if (current) reveal(panel, current)
  }
  panel.scrollTop = Number(setting('sessionStorage', 'scroll') ?? 0)
  panel.onscroll = () => setting('sessionStorage', 'scroll', String(panel.scrollTop))
  panel.ontoggle = revealCurrent
  revealCurrent()
}
