// A browser closes some elements by itself: an `<li>` ends the one before it, and a `<div>` ends a `<p>`. The end tag
// that comes later then closes an element further out, which may be the host page's. So this stack does first, in
// writing, whatever the browser would do unasked, and refuses the tags that could reach past it.

export const names = (list: string): string[] => list.split(' ')

const HEADINGS = names('h1 h2 h3 h4 h5 h6')
const SECTIONS = names('table tbody tfoot thead')
/** What can hold a cell, and nothing but parts of a table. */
const TABLE_FRAME = [...SECTIONS, 'tr']
const TABLE_PARTS = [...TABLE_FRAME, ...names('caption td th')]
const ENDS_PARAGRAPH = [
  ...HEADINGS,
  ...names('blockquote dd details div dl dt figcaption figure hr li ol p pre summary table ul'),
]
/** A browser carries these on past an end tag that overlaps them, as in `<b><i>both</b> italic</i>`. */
const FORMATTING = names('b code em i s small strike strong tt')

/** The elements that need a parent. Each ends whatever is still open in that parent. */
const PARENTS: Record<string, string[] | undefined> = {
  li: ['ol', 'ul'],
  dd: ['dl'],
  dt: ['dl'],
  rp: ['ruby'],
  rt: ['ruby'],
  caption: ['table'],
  tbody: ['table'],
  tfoot: ['table'],
  thead: ['table'],
  tr: SECTIONS,
  td: TABLE_FRAME,
  th: TABLE_FRAME,
}

const kinOf = (name: string): string[] => (HEADINGS.includes(name) ? HEADINGS : [name])

/**
 * The elements that raw HTML has opened. Each belongs to a `level`, the depth of the item, quote, cell or style of
 * ours that holds it, and tags at other levels cannot touch it. The methods return the tags to write.
 */
export class OpenElements {
  readonly #stack: { name: string; level: number }[] = []
  /** Where each name is in the stack. Searching the stack for every tag would be quadratic. */
  readonly #places = new Map<string, number[]>()

  /** What goes before a start tag, or nothing if the element cannot stand here. */
  prepareFor(name: string, level: number, inHeading: boolean): string | undefined {
    const parents = PARENTS[name]
    if (parents) return this.#returnToParent(parents, level)
    const isHeading = HEADINGS.includes(name)
    const isNested = (isHeading || name === 'ruby') && this.#innermost(kinOf(name)) >= 0
    if ((isHeading && inHeading) || (isNested && this.#find(kinOf(name), level) < 0)) return undefined
    const tableEnd = name === 'table' && this.#frameAt(level) >= 0 ? this.close('table', level) : ''
    return tableEnd + this.#closeRivals(name, level)
  }

  /** What goes before an element of ours. Between the cells of a raw table it gets a cell, as it may hold a table. */
  prepareForOurs(name: string, level: number): string {
    const frame = this.#frameAt(level)
    if (frame < 0) return this.#closeRivals(name, level)
    const ends = this.#closeFrom(frame + 1)
    this.open('td', level)
    return `${ends}<td>`
  }

  open(name: string, level: number): void {
    const places = this.#places.get(name) ?? []
    places.push(this.#stack.length)
    this.#places.set(name, places)
    this.#stack.push({ name, level })
  }

  /** What stands for an end tag: nothing, if raw HTML has not opened such an element at this level. */
  close(name: string, level: number): string {
    const place = this.#find(kinOf(name), level)
    if (place < 0) return ''
    const overlapping = FORMATTING.includes(name) ? this.#stack.slice(place + 1).map((element) => element.name) : []
    let tags = this.#closeFrom(place)
    for (const style of FORMATTING) {
      if (!overlapping.includes(style)) continue
      this.open(style, level)
      tags += `<${style}>`
    }
    return tags
  }

  closeLevel(level: number): string {
    return this.#closeFrom(this.#stack.findLastIndex((element) => element.level < level) + 1)
  }

  #returnToParent(parents: string[], level: number): string | undefined {
    const parent = this.#find(parents, level)
    if (parent < 0) return undefined
    const isGrouped = parents.includes('dl') && this.#stack[parent + 1]?.name === 'div'
    return this.#closeFrom(parent + (isGrouped ? 2 : 1))
  }

  #closeRivals(name: string, level: number): string {
    const paragraphEnd = ENDS_PARAGRAPH.includes(name) ? this.close('p', level) : ''
    const cannotNest = name === 'a' || name === 'ruby' || HEADINGS.includes(name)
    return cannotNest ? paragraphEnd + this.close(name, level) : paragraphEnd
  }

  #closeFrom(place: number): string {
    let tags = ''
    for (const { name } of this.#stack.splice(place).reverse()) {
      this.#places.get(name)?.pop()
      tags += `</${name}>`
    }
    return tags
  }

  /** The place of the table, section or row that we are in without being in one of its cells, or -1. */
  #frameAt(level: number): number {
    const frame = this.#find(TABLE_FRAME, level)
    return frame === this.#innermost(TABLE_PARTS) ? frame : -1
  }

  /** The place of the innermost such element, or -1 if it is at another level or outside the table that we are in. */
  #find(wanted: string[], level: number): number {
    const place = this.#innermost(wanted)
    return this.#stack[place]?.level === level && place >= this.#innermost(['table']) ? place : -1
  }

  #innermost(wanted: string[]): number {
    return wanted.reduce((place, name) => Math.max(place, this.#places.get(name)?.at(-1) ?? -1), -1)
  }
}
