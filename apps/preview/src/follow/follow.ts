import { patch } from '../patch.js'

const main = document.querySelector('main') as HTMLElement
const notice = document.querySelector('[role=alert]') as HTMLElement
const updates = new EventSource(`/.rdoc-markup/updates?page=${encodeURIComponent(location.pathname)}`)

function showNotice(message: string | undefined): void {
  notice.textContent = message ?? ''
  notice.hidden = message === undefined
}

updates.addEventListener('message', ({ data }) => {
  const { name, html, error } = JSON.parse(data) as { name: string; html?: string; error?: string }
  const isFirst = !main.hasChildNodes()
  document.title = name
  if (html !== undefined) patch(main, html)
  if (isFirst) main.querySelector(`[id="${CSS.escape(decodeURIComponent(location.hash.slice(1)))}"]`)?.scrollIntoView()
  showNotice(error)
})
updates.addEventListener('error', () => showNotice('The server has stopped, so saves are no longer shown.'))
