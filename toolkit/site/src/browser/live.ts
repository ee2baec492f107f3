// Only on the live site: after each save, the page fetches itself and takes over what has changed.
import { UPDATE_EVENT } from './data.js'
import { part } from './dom.js'

const CHANGING_PARTS = ['main', 'contents', 'warnings']

let shownVersion = document.documentElement.dataset.version
let updates: EventSource | undefined

function showNotice(message: string | undefined): void {
  part('notice').textContent = message ?? ''
  part('notice').hidden = message === undefined
}

/** What the reader has unfolded is known again by the member that it belongs to. */
const keyOf = (fold: HTMLDetailsElement): string => fold.closest('[id]')?.id ?? ''

/** Keeps the children that are the same at both ends, so that a long page need not be laid out again. */
function patchChildren(shown: Element, fresh: Element): void {
  const [stale, added] = [[...shown.childNodes], [...fresh.childNodes]]
  let after: Node | null = null
  while (stale.at(-1)?.isEqualNode(added.at(-1) ?? null)) {
    after = stale.pop() ?? null
    added.pop()
  }
  let same = 0
  while (stale[same]?.isEqualNode(added[same] ?? null)) same++
  for (const node of stale.slice(same)) node.remove()
  for (const node of added.slice(same)) shown.insertBefore(node, after)
}

function replacePart(name: string, page: Document): void {
  const shown = part(name)
  const fresh = page.querySelector(`[data-part="${name}"]`) as Element
  const wasOpen = new Map(Array.from(shown.querySelectorAll('details'), (fold) => [keyOf(fold), fold.open]))
  for (const fold of fresh.querySelectorAll('details')) fold.open = wasOpen.get(keyOf(fold)) ?? fold.open
  patchChildren(shown, fresh)
}

async function refresh(version: string): Promise<void> {
  shownVersion = version
  const response = await fetch(location.pathname)
  const text = await response.text()
  if (version !== shownVersion) return
  if (!response.ok) return showNotice(response.status === 404 ? 'This page is no longer in the project.' : text)
  const page = new DOMParser().parseFromString(text, 'text/html')
  const top = scrollY
  document.title = page.title
  for (const name of CHANGING_PARTS) replacePart(name, page)
  scrollTo({ top })
  document.dispatchEvent(new Event(UPDATE_EVENT))
}

/** A browser allows only six connections to a server, so a tab that is out of sight gives its own up. */
function listen(): void {
  updates?.close()
  if (document.hidden) return
  updates = new EventSource('/.rdoc-markup/updates')
  updates.addEventListener('error', () => showNotice('The server has stopped, so saves are no longer shown.'))
  updates.addEventListener('message', ({ data }) => {
    const { version, error } = JSON.parse(data) as { version: string; error?: string }
    showNotice(error)
    if (version !== shownVersion) refresh(version)
  })
}

document.addEventListener('visibilitychange', listen)
listen()
