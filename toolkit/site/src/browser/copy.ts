import { element, part } from './dom.js'

/** One button serves every block of code, and moves to the one under the pointer. */
export function addCopyButtons(): void {
  if (!navigator.clipboard) return
  const button = element('button', { type: 'button', class: 'site-copy' })
  part('main').addEventListener('pointerover', ({ target }) => {
    const code = (target as Element).closest('pre:not(.rbs)')
    if (!code || code.previousSibling === button) return
    button.textContent = 'Copy'
    code.before(button)
  })
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(button.nextSibling?.textContent ?? '')
    button.textContent = 'Copied'
  })
}
