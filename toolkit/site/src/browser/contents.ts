import { part } from './dom.js'

/** How far below the top of the window a heading counts as reached, in pixels. */
const READING_LINE = 120

/** Scrolls `panel` alone, where `scrollIntoView` would also move the page and the keyboard's starting point. */
export function reveal(panel: HTMLElement, item: Element): void {
  const [outer, inner] = [panel.getBoundingClientRect(), item.getBoundingClientRect()]
  if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top - outer.height / 3
}

function topOf(link: Element): number {
  const target = document.getElementById(link.getAttribute('href')?.slice(1) ?? '')
  return target?.getBoundingClientRect().top ?? Number.POSITIVE_INFINITY
}

/** The last places on a page cannot scroll up to the reading line, so there the one that was asked for counts. */
function reachedAmong(links: HTMLAnchorElement[]): HTMLAnchorElement | undefined {
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1
  const asked = links.find((link) => isAtEnd && link.hash === location.hash && topOf(link) >= 0)
  return asked ?? links.findLast((link) => topOf(link) < READING_LINE)
}

function markCurrent(): void {
  const contents = part('contents')
  const reached = reachedAmong(Array.from(contents.querySelectorAll('a')))
  if (reached?.hasAttribute('aria-current')) return
  contents.querySelector('[aria-current]')?.removeAttribute('aria-current')
  reached?.setAttribute('aria-current', 'location')
  if (reached) reveal(contents, reached)
}

/** Marks the reader's place in the page's contents, and closes them on a small screen once a place is chosen. */
export function followReading(): void {
  addEventListener('scroll', markCurrent, { passive: true })
  addEventListener('hashchange', markCurrent)
  addEventListener('hashchange', () => document.querySelector<HTMLElement>(':popover-open')?.hidePopover())
}
