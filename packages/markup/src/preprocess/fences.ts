import { isBlank, type Line } from './lines.js'

const FENCE = /^((?:(?:[-*+:]|\d{1,9}[.)]) {1,4}){0,9})(`{3,}(?=[^`]*$)|~{3,})/
/** The lines of a footnote are indented by four columns, however long its label is. */
const FOOTNOTE_LABEL = /^\[\^[^\]]+\]: */
/** Markdown lets a fence stand this far right of its container. */
const SLACK = 3

/** Follows code fences and `<pre>` elements line by line. What stands in one is an example, whatever it looks like. */
export class Fences {
  #open: { mark: string; column: number; margin: number } | undefined
  #isInPre = false

  /** Takes the next line, and says whether it belongs to a fence. */
  holds(line: Line): boolean {
    if (this.#isInPre || (!this.#open && line.indent <= SLACK && /^<pre[ >]/i.test(line.text))) {
      this.#isInPre = !/<\/pre>/i.test(line.text)
      return true
    }
    // A fence that is never closed ends with its list item.
    if (this.#open && !isBlank(line) && line.indent < this.#open.margin) this.#open = undefined
    const open = this.#open
    if (open) {
      const isCloser = line.text.startsWith(open.mark) && /^(?:`+|~+)\s*$/.test(line.text)
      if (isCloser && line.indent <= open.column + SLACK) this.#open = undefined
      return true
    }
    const [, markers = '', mark] = FENCE.exec(line.text.replace(FOOTNOTE_LABEL, ':   ')) ?? []
    const column = line.indent + markers.length
    if (mark) this.#open = { mark, column, margin: markers ? column : column - SLACK }
    return mark !== undefined
  }
}
