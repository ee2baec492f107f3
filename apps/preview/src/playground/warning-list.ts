import type { Warning } from '@rdoc-markup/markup'
import { describe, type Editor } from './editor.js'

const MOST_LISTED = 100

function labelOf(warning: Warning): string {
  const start = warning.position?.start
  return `${start ? `${start.line}:${start.column} ` : ''}${describe(warning)}`
}

function createItem(): HTMLElement {
  const item = document.createElement('li')
  item.innerHTML = '<button type="button" value="select"></button><button type="button" value="fix">Fix</button>'
  return item
}

/** The warnings below the editor. Each leads to its place, and has a button if it can be fixed. */
export class WarningList {
  readonly #list: HTMLElement
  #warnings: Warning[] = []

  constructor(list: HTMLElement, editor: Editor) {
    this.#list = list
    list.addEventListener('click', ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return
      const warning = this.#warnings[Array.from(list.children).indexOf(target.parentElement as Element)] as Warning
      if (target.value === 'fix') editor.fix(warning)
      else editor.select(warning)
    })
  }

  /** The items are kept and changed, because most keystrokes change none. */
  show(warnings: Warning[]): void {
    const list = this.#list
    this.#warnings = warnings.slice(0, MOST_LISTED)
    while (list.children.length > this.#warnings.length) list.lastChild?.remove()
    for (const [index, warning] of this.#warnings.entries()) {
      const item = list.children[index] ?? list.appendChild(createItem())
      const [select, fix] = Array.from(item.children) as [HTMLElement, HTMLElement]
      if (select.textContent !== labelOf(warning)) select.textContent = labelOf(warning)
      fix.hidden = !warning.edits
    }
    if (warnings.length > MOST_LISTED) list.dataset.more = `and ${warnings.length - MOST_LISTED} more`
    else delete list.dataset.more
  }
}
