import { part } from './dom.js'

/** How far below the top of the window a heading counts as reached, in pixels. */
const READING_LINE = 120

/** Scrolls `panel` alone, where `scrollIntoView` would also move the page and the keyboard's starting point. */
export function reveal(panel: HTMLElement, item: Element): void {
  const [outer, inner] = [panel.getBoundingClientRect(), item.getBoundingClientRect()]
  if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top - outer.height / 3
}

function markCurrent(): void {
  const contents = part('contents')
  const reached = Array.from(contents.querySelectorAll('a')).findLast((link) => {
    const target = document.getElementById(link.getAttribute('href')?.slice(1) ?? '')
    return target !== null && target.getBoundingClientRect().top < READING_LINE
  })
  if (reached?.hasAttribute('aria-current')) return
  contents.querySelector('[aria-current]')?.removeAttribute('aria-current')
  reached?.setAttribute('aria-current', 'location')
  if (reached) reveal(contents, reached)
}

/** Marks the reader's place in the page's contents, and closes them on a small screen once a place is chosen. */
export function followReading(): void {
  addEventListener('scroll', markCurrent, { passive: true })
  addEventListener('hashchange', () => document.querySelector<HTMLElement>(':popover-open')?.hidePopover())
}
