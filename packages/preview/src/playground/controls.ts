import type { Warning } from '@rdoc-markup/markup'
import { lineTops } from './scroll-sync.js'
import { type State, stateFrom } from './state.js'

export const part = <Part extends HTMLElement>(name: string): Part =>
  document.querySelector(`[data-part=${name}]`) as Part

export const editor = part<HTMLTextAreaElement>('editor')
export const output = part('output')
const input = part<HTMLSelectElement>('input')
const lenient = part<HTMLInputElement>('lenient')
const typography = part<HTMLInputElement>('typography')
const tabs = Array.from(part('views').querySelectorAll('button'))

export function readControls(): State {
  const view = tabs.find((tab) => tab.tabIndex === 0)?.value
  return stateFrom({
    text: editor.value,
    input: input.value,
    lenient: lenient.checked,
    typography: typography.checked,
    view,
  })
}

export function setControls(state: State): void {
  editor.value = state.text
  editor.setSelectionRange(0, 0)
  input.value = state.input
  lenient.checked = state.lenient
  typography.checked = state.typography
  selectView(state.view)
}

function selectView(view: string): void {
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', String(tab.value === view))
    tab.tabIndex = tab.value === view ? 0 : -1
  }
}

export function onControlsChange(listener: () => void): void {
  for (const control of [editor, input, lenient, typography]) control.addEventListener('input', listener)
  tabs.forEach((tab, index) => {
    tab.addEventListener('click', () => {
      selectView(tab.value)
      listener()
    })
    tab.addEventListener('keydown', ({ key }) => {
      const place = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[key]
      const next = place === undefined ? undefined : tabs.at(place)
      next?.focus()
      next?.click()
    })
  })
}

export function showError(message: string | undefined): void {
  part('error').textContent = message ?? ''
  part('error').hidden = message === undefined
}

function goTo({ position }: Warning): void {
  if (!position) return
  editor.focus()
  editor.setSelectionRange(position.start.offset ?? 0, position.end.offset ?? 0)
  editor.scrollTop = (lineTops(editor)[position.start.line - 1] ?? 0) - editor.clientHeight / 3
}

export function showWarnings(warnings: Warning[]): void {
  const items = warnings.map((warning) => {
    const { position, message, fix } = warning
    const item = document.createElement('li')
    const button = item.appendChild(document.createElement('button'))
    button.type = 'button'
    button.textContent = `${position ? `${position.start.line}:${position.start.column} ` : ''}${message}. ${fix ?? ''}`
    button.addEventListener('click', () => goTo(warning))
    return item
  })
  part('warnings').replaceChildren(...items)
}

/** A link in the preview must neither leave the page nor replace its permalink. */
export function keepLinksInPreview(): void {
  output.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a')
    const href = link?.getAttribute('href')
    if (!link || !href) return
    event.preventDefault()
    if (href.startsWith('#')) output.querySelector(`[id="${CSS.escape(href.slice(1))}"]`)?.scrollIntoView()
    else if (/^(?:https?|mailto):/i.test(href)) window.open(link.href, '_blank', 'noreferrer')
  })
}
