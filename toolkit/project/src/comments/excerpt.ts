import { DerivedText, type Node, type Position, type SourceText, type Warning } from '@rdoc-markup/markup'
import { indentStart, type SourceComment } from '@rdoc-markup/source'

/** A comment cut out of its file, and the way back from places in it to places in the file. */
export class Excerpt {
  readonly #source: DerivedText

  constructor(file: SourceText, { start, end, omitted = [] }: SourceComment) {
    this.#source = new DerivedText(file)
    // The first line needs its indent, to line up with the others.
    let from = indentStart(file.text, start)
    for (const [omittedStart, omittedEnd] of omitted) {
      this.#source.copy(from, omittedStart)
      from = omittedEnd
    }
    this.#source.copy(from, end)
  }

  get text(): string {
    return this.#source.text
  }

  placeNodes(node: Node): void {
    if (node.position) node.position = this.#place(node.position)
    if (node.type === 'tag') for (const name of node.typeNames ?? []) this.placeNodes(name)
    if ('children' in node) for (const child of node.children ?? []) this.placeNodes(child)
  }

  placeWarning(warning: Warning): Warning {
    return {
      ...warning,
      position: warning.position ? this.#place(warning.position) : this.#source.span(0, this.text.length),
      ...(warning.edits && {
        edits: warning.edits.map(({ position, text }) => ({ position: this.#place(position), text })),
      }),
    }
  }

  #place({ start, end }: Position): Position {
    return this.#source.span(start.offset ?? 0, end.offset ?? 0)
  }
}
