import { limitError } from '@rdoc-markup/markup'
import type * as Md from 'mdast'
import type { InlineNote } from './inline-note.js'
import type { MappingOptions } from './mapping-options.js'

export type Note = Md.FootnoteDefinition | InlineNote

export const CONTAINERS = new Set([
  'blockquote',
  'list',
  'listItem',
  'footnoteDefinition',
  'defList',
  'defListDescription',
])

/** The links and footnotes that a document defines. Where a name is defined twice, the first definition counts. */
export class Definitions {
  readonly #options: MappingOptions
  readonly #links = new Map<string, Md.Definition>()
  readonly #footnotes = new Map<string, Md.FootnoteDefinition>()
  readonly #allFootnotes: Md.FootnoteDefinition[] = []
  /** The notes in the order of their first references. */
  readonly #numbers = new Map<Note, number>()

  constructor(root: Md.Root, options: MappingOptions) {
    this.#options = options
    this.#collect(root, 0)
  }

  link(identifier: string): Md.Definition | undefined {
    return this.#links.get(identifier)
  }

  footnote(identifier: string): Md.FootnoteDefinition | undefined {
    return this.#footnotes.get(identifier)
  }

  numberOf(note: Note): number {
    const number = this.#numbers.get(note) ?? this.#numbers.size + 1
    this.#numbers.set(note, number)
    return number
  }

  /** Visits the notes by their numbers. Those that nothing refers to come last, so that their text is kept. */
  eachNote(visit: (note: Note, number: number) => void): void {
    // A Map's iterator sees what is added on the way, as when one footnote refers to another.
    const numbered = this.#numbers.keys()
    let visited = 0
    const catchUp = (): void => {
      while (visited < this.#numbers.size) visit(numbered.next().value as Note, ++visited)
    }
    catchUp()
    for (const footnote of this.#allFootnotes) {
      this.numberOf(footnote)
      catchUp()
    }
  }

  /** Also the guard on depth for all the mapping of blocks that follows. */
  #collect(parent: Md.Parent, depth: number): void {
    const { limits, positionOf } = this.#options
    for (const node of parent.children) {
      if (node.type === 'definition' && !this.#links.has(node.identifier)) this.#links.set(node.identifier, node)
      if (node.type === 'footnoteDefinition') {
        this.#allFootnotes.push(node)
        if (!this.#footnotes.has(node.identifier)) this.#footnotes.set(node.identifier, node)
      }
      if (!CONTAINERS.has(node.type)) continue
      const inner = node.type === 'listItem' || node.type === 'defListDescription' ? depth : depth + 1
      if (inner > limits.nesting) throw limitError('nesting', limits, positionOf(node))
      this.#collect(node as Md.Parent, inner)
    }
  }
}
