import { element, fromRoot, loadData, part } from '../dom.js'
import { NameIndex } from './names.js'
import { type Result, resultsFor } from './results.js'
import { TextIndex } from './text.js'

/** The names come first, so that they can be searched while the much larger text is on its way. */
class Indexes {
  readonly names = loadData('search').then((rows) => NameIndex.of(rows))
  readonly whole = this.names.then(async (names) => {
    this.text = await TextIndex.of(await loadData('text'), (entry) => names.row(entry)[0])
  })
  text: TextIndex | undefined
}

function optionOf({ name, kind, url, heading, excerpt }: Result, index: number): HTMLElement {
  const ownStart = kind === 'page' ? 0 : (/^.*(?:::|#)/.exec(name)?.[0].length ?? 0)
  const owner = name
    .slice(0, ownStart)
    .split(/(?<=::|#)/)
    .flatMap((piece) => [piece, element('wbr', {})])
  return element(
    'a',
    { href: fromRoot(url), role: 'option', id: `site:result-${index}`, tabindex: '-1' },
    element(
      'div',
      {},
      element('code', {}, ...owner, element('b', {}, name.slice(ownStart))),
      ...(heading ? [' › ', element('b', {}, heading)] : []),
    ),
    element('small', {}, kind),
    element('span', {}, excerpt),
  )
}

/** The field in the header and its list of results. The index is loaded when the field is first used, or for a `?q=`. */
export class SearchBox {
  readonly #input = part<HTMLInputElement>('query')
  readonly #panel = part('found')
  readonly #list = part('results')
  readonly #status = part('status')
  #indexes: Indexes | undefined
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
    const asked = new URLSearchParams(location.search).get('q')
    if (asked === null) return
    this.#input.value = asked
    this.#input.focus()
    this.#searching = this.#search()
  }

  forgetIndex(): void {
    this.#indexes = undefined
  }

  /** A search ends once there is something to choose, or nothing is left to wait for. */
  async #search(): Promise<void> {
    this.#indexes ??= new Indexes()
    const indexes = this.#indexes
    const whole = indexes.whole.catch(() => this.forgetIndex())
    const names = await indexes.names.catch(() => undefined)
    const query = this.#input.value.trim()
    const show = (nothing: string): number =>
      this.#show(query, names ? resultsFor(query, names, indexes.text) : [], nothing)
    const ending = (): string => (indexes.text ? `Nothing matches “${query}”.` : 'The search index cannot be loaded.')
    if (indexes.text) return void show(ending())
    const count = show('Searching…')
    // A list that the reader has begun to move in stays as it is.
    const isWaiting = (): boolean => this.#input.value.trim() === query && !this.#chosen
    const shown = whole.then(() => isWaiting() && show(ending()))
    if (count === 0) await shown
  }

  /** Gives the number of results. */
  #show(query: string, results: Result[], nothing: string): number {
    this.#list.replaceChildren(...results.map(optionOf))
    this.#status.textContent = results.length > 0 ? '' : nothing
    this.#list.hidden = results.length === 0
    this.#setOpen(query !== '' && document.activeElement === this.#input)
    this.#choose(0)
    return results.length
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
