import type { SearchRow } from './data.js'
import { element, fromRoot, loadData, part } from './dom.js'
import { SearchIndex } from './search-index.js'

function optionOf([name, kind, url, summary]: SearchRow, index: number): HTMLElement {
  const ownStart = kind === 'page' ? 0 : (/^.*(?:::|#)/.exec(name)?.[0].length ?? 0)
  const owner = name
    .slice(0, ownStart)
    .split(/(?<=::|#)/)
    .flatMap((piece) => [piece, element('wbr', {})])
  return element(
    'a',
    { href: fromRoot(url), role: 'option', id: `site:result-${index}`, tabindex: '-1' },
    element('code', {}, ...owner, element('b', {}, name.slice(ownStart))),
    element('small', {}, kind),
    element('span', {}, summary),
  )
}

/** The field in the header and its list of results. The index is loaded when the field is first used. */
export class SearchBox {
  readonly #input = part<HTMLInputElement>('query')
  readonly #panel = part('found')
  readonly #list = part('results')
  readonly #status = part('status')
  #index: Promise<SearchIndex> | undefined
  #searching: Promise<void> | undefined
  #chosen = 0

  constructor() {
    for (const type of ['focus', 'input']) {
      this.#input.addEventListener(type, () => {
        this.#searching = this.#search()
      })
    }
    this.#input.addEventListener('blur', () => this.#setOpen(false))
    this.#input.addEventListener('keydown', (event) => this.#onKey(event))
    // The field keeps the focus, or the list would close before the click.
    this.#panel.addEventListener('mousedown', (event) => event.preventDefault())
    this.#list.addEventListener('click', () => this.#input.blur())
    document.addEventListener('keydown', (event) => this.#onShortcut(event))
  }

  forgetIndex(): void {
    this.#index = undefined
  }

  async #search(): Promise<void> {
    this.#index ??= loadData('search').then((rows) => new SearchIndex(rows))
    const index = await this.#index.catch(() => this.forgetIndex())
    const query = this.#input.value.trim()
    const rows = index?.search(query) ?? []
    this.#list.replaceChildren(...rows.map(optionOf))
    const failure = index ? `Nothing matches “${query}”.` : 'The search index cannot be loaded.'
    this.#status.textContent = rows.length > 0 ? '' : failure
    this.#setOpen(query !== '' && document.activeElement === this.#input)
    this.#choose(0)
  }

  #setOpen(isOpen: boolean): void {
    this.#panel.hidden = !isOpen
    this.#input.ariaExpanded = String(isOpen)
  }

  #choose(index: number): void {
    const options = this.#list.children
    options[this.#chosen]?.removeAttribute('aria-selected')
    this.#chosen = (index + options.length) % options.length
    const option = options[this.#chosen]
    option?.setAttribute('aria-selected', 'true')
    option?.scrollIntoView({ block: 'nearest' })
    this.#input.setAttribute('aria-activedescendant', option?.id ?? '')
  }

  /** A quick typist presses Enter before the index has come. */
  async #openChosen(): Promise<void> {
    await this.#searching
    this.#list.querySelector<HTMLElement>('[aria-selected]')?.click()
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing) return
    if (event.key === 'ArrowDown') this.#choose(this.#chosen + 1)
    else if (event.key === 'ArrowUp') this.#choose(this.#chosen - 1)
    else if (event.key === 'Enter') this.#openChosen()
    else if (event.key === 'Escape') this.#input.blur()
    else return
    event.preventDefault()
  }

  #onShortcut(event: KeyboardEvent): void {
    if (event.key !== '/' || event.metaKey || event.ctrlKey || event.target === this.#input) return
    event.preventDefault()
    this.#input.focus()
    this.#input.select()
  }
}
