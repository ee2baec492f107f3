import { decodeUrl } from '@rdoc-markup/markup'
import { Editor } from './editor.js'
import { INPUTS } from './inputs.js'
import { type State, stateFrom, VIEWS } from './state.js'

// Found once, because a search would go through the whole of a long preview.
const parts = new Map(
  Array.from(document.querySelectorAll<HTMLElement>('[data-part]'), (found) => [found.dataset.part, found]),
)

export const part = <Part extends HTMLElement>(name: string): Part => parts.get(name) as Part

export const editor = new Editor(part('editor'))
export const output = part('output')
const input = part<HTMLSelectElement>('input')
const lenient = part<HTMLInputElement>('lenient')
const tags = part<HTMLInputElement>('tags')
const typography = part<HTMLInputElement>('typography')
const tabs = Object.entries(VIEWS).map(([value, { title }]) =>
  Object.assign(document.createElement('button'), { type: 'button', role: 'tab', value, textContent: title }),
)
part('views').append(...tabs)
input.append(...Object.entries(INPUTS).map(([value, { title }]) => new Option(title, value)))

export function readControls(): State {
  const view = tabs.find((tab) => tab.tabIndex === 0)?.value
  return stateFrom({
    text: editor.text.toString(),
    input: input.value,
    lenient: lenient.checked,
    tags: tags.checked,
    typography: typography.checked,
    view,
  })
}

export function setControls(state: State): void {
  editor.load(state.text)
  input.value = state.input
  lenient.checked = state.lenient
  tags.checked = state.tags
  typography.checked = state.typography
  selectView(state.view)
}

function selectView(view: string): void {
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', String(tab.value === view))
    tab.tabIndex = tab.value === view ? 0 : -1
  }
}

export function onControlsChange(onEdit: () => void, onView: () => void): void {
  editor.onChange = onEdit
  for (const control of [input, lenient, tags, typography]) control.addEventListener('input', onEdit)
  tabs.forEach((tab, index) => {
    tab.addEventListener('click', () => {
      selectView(tab.value)
      onView()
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

function targetOf(name: string): Element | null {
  return output.querySelector(`[id="${CSS.escape(name)}"], a[name="${CSS.escape(name)}"]`)
}

/** A link in the preview must neither leave the page nor replace its permalink. */
export function keepLinksInPreview(): void {
  output.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a')
    const href = link?.getAttribute('href')
    if (!link || !href) return
    event.preventDefault()
    if (href.startsWith('#')) targetOf(decodeUrl(href.slice(1)))?.scrollIntoView()
    else if (/^(?:https?|mailto):/i.test(href)) window.open(link.href, '_blank', 'noreferrer')
  })
}
