// micromark copies all that it has read whenever a list or quote ends, so its time grows with the square of a
// document's length. We give it a window at a time, and size each window by an estimate of that work.
import { lineEndAt } from '@rdoc-markup/markup'
import type { RootContent } from 'mdast'

const PREFIX = /(?:[ \t>]|[-+*:](?=[ \t\n])|\d{1,9}[.)](?=[ \t\n])|\[\^[^\]\n]{1,100}\]:){0,2000}/y
const UNDERLINE = /[=-]+[ \t]*(?:\n|$)/y
/** Lines that change nothing still cost a little, as items are spliced into a list. */
const PLAIN_LINES_PER_CHANGE = 200
/** Below a prefix this long, blank lines are cheap. */
const DEEP_PREFIX = 16
const EXTRA_LINES = 20

/** A window that ends at a line's end. Its work is its lines times the changes of container among them. */
export class Window {
  end: number
  readonly #text: string
  #lines = 0
  #changes = 0
  #prefix = ''
  #followsBlank = false

  constructor(text: string, start: number) {
    this.#text = text
    this.end = start
  }

  get work(): number {
    return this.#lines * (this.#changes + this.#lines / PLAIN_LINES_PER_CHANGE)
  }

  /**
   * Takes in lines until the work passes `budget`, and then a few more if they reach the start of another block.
   * It stops early after the first line of a block that `isGoodEnd`.
   */
  grow(budget: number, isGoodEnd?: (blockStart: number) => boolean): void {
    for (let extra = 0; extra < EXTRA_LINES && this.end < this.#text.length; ) {
      const { end: lineStart } = this
      const wasAfterBlank = this.#followsBlank
      if (this.work > budget) extra++
      this.#addLine()
      const startsBlock = wasAfterBlank && this.#prefix === '' && !this.#followsBlank
      if (startsBlock && (extra > 0 || isGoodEnd?.(lineStart))) return
    }
  }

  /** Takes in the rest of a fenced code block, which costs nothing, if `node` is one that the window cuts off. */
  skipFence(node: RootContent | undefined, base: number): boolean {
    const start = base + (node?.position?.start.offset ?? 0)
    const fence =
      node?.type === 'code' ? /^(?:`{3,}|~{3,})/.exec(this.#text.slice(start, lineEndAt(this.#text, start))) : null
    if (!fence) return false
    const closer = new RegExp(`^ {0,3}${fence[0].charAt(0)}{${fence[0].length},}[ \\t]*$`, 'gm')
    closer.lastIndex = lineEndAt(this.#text, start)
    const end = closer.test(this.#text) ? Math.min(closer.lastIndex + 1, this.#text.length) : this.#text.length
    if (end < this.end) return false
    this.end = end
    this.#lines = 0
    this.#changes = 0
    return true
  }

  #addLine(): void {
    const text = this.#text
    const lineEnd = lineEndAt(text, this.end)
    PREFIX.lastIndex = this.end
    const prefix = (PREFIX.exec(text)?.[0] ?? '').replace(/\d+/g, '1')
    const hasMarker = prefix.trim() !== ''
    const isBlank = !hasMarker && PREFIX.lastIndex >= lineEnd
    UNDERLINE.lastIndex = PREFIX.lastIndex
    const changes = isBlank
      ? this.#prefix.length > DEEP_PREFIX
      : this.#changesContainer(prefix, hasMarker) || UNDERLINE.test(text)
    if (changes) this.#changes += Math.max(1, prefix.trim().length / 2)
    if (hasMarker || (this.#followsBlank && !isBlank && prefix.length < this.#prefix.length)) this.#prefix = prefix
    this.#followsBlank = isBlank
    this.#lines++
    this.end = Math.min(lineEnd + 1, text.length)
  }

  #changesContainer(prefix: string, hasMarker: boolean): boolean {
    if (!hasMarker) return prefix.length < this.#prefix.length || this.#prefix.includes('>')
    const continuesOne = /^\s*(?:[-+*]|1[.)])\s*$/.test(prefix) || (!this.#followsBlank && /^[\s>]*$/.test(prefix))
    return prefix !== this.#prefix || !continuesOne
  }
}
