// Runs inside the preview's panel.
import { patch } from '@rdoc-markup/preview/patch'

declare function acquireVsCodeApi(): { postMessage(message: unknown): void }

const main = document.querySelector('main') as HTMLElement

window.addEventListener('message', ({ data: { html, base } }: MessageEvent<{ html: string; base: string }>) => {
  patch(main, html)
  // An image lies beside the file, and not beside this page.
  for (const image of main.querySelectorAll('img')) image.src = new URL(image.getAttribute('src') ?? '', base).href
})
// The pages of the site are not here, so only a link to the web or within this page leads anywhere.
main.addEventListener('click', (event) => {
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (!href || /^(?:https?:|mailto:|#)/.test(href)) return
  event.preventDefault()
  event.stopPropagation()
})
acquireVsCodeApi().postMessage('loaded')
