import type { SourceText } from '../source/source-text.js'
import type { Inline, Text } from '../tree.js'
import { bareLink, IMAGE_SCHEME } from './target.js'
import { resolveRun, unescapeText } from './text-run.js'

/** A tag or brace that may yet be closed. */
export interface Opener {
  name: string
  start: number
  contentStart: number
  /** How many nodes had been found when it opened. */
  nodeCount: number
}

/**
 * The nodes found so far in one text, and what is still open. Plain text is not stored: it is whatever lies between
 * the nodes. So an opener that is never closed is text again at no cost, and neighbouring text needs no merging.
 */
export class Spans {
  /** Set when the text may hold an escape or a bare URL. Most paragraphs have neither, and skip the second pass. */
  needsResolving = false
  /** The depth of the children that were taken last. */
  takenDepth = 0
  #text = ''
  #source: SourceText | undefined
  #textStarts: Map<Text, number> | undefined
  #count = 0
  readonly #nodes: Inline[] = []
  /** The start, end and depth of each node. */
  readonly #extents: number[] = []
  readonly #openers: Opener[] = []
  /** How many of each name are open. It stops stray closers from searching a long stack. */
  #openCounts: Map<string, number> | undefined

  get count(): number {
    return this.#count
  }

  /** Starts on a new text. Nodes get positions if there is a `source`. */
  reset(text: string, source: SourceText | undefined): void {
    this.#text = text
    this.#source = source
    this.#textStarts = source && new Map()
    this.#count = 0
    this.needsResolving = false
    while (this.#openers.length > 0) this.#pop()
  }

  add(node: Inline, start: number, end: number, depth: number): void {
    if (this.#source) node.position = this.#source.span(start, end)
    const index = this.#count++
    this.#nodes[index] = node
    this.#extents[index * 3] = start
    this.#extents[index * 3 + 1] = end
    this.#extents[index * 3 + 2] = depth
  }

  createText(start: number, end: number): Text {
    const node: Text = { type: 'text', value: this.#text.slice(start, end) }
    if (this.#source) {
      node.position = this.#source.span(start, end)
      this.#textStarts?.set(node, start)
    }
    return node
  }

  open(name: string, start: number, contentStart: number): void {
    this.#openers.push({ name, start, contentStart, nodeCount: this.#count })
    this.#openCounts ??= new Map()
    this.#openCounts.set(name, (this.#openCounts.get(name) ?? 0) + 1)
  }

  /** Closes the innermost opener with this name. What is still open inside it becomes text. */
  close(name: string): Opener | undefined {
    if (!this.#openCounts?.get(name)) return undefined
    let opener = this.#pop()
    while (opener.name !== name) opener = this.#pop()
    return opener
  }

  /** Removes the nodes after the first `nodeCount`, and returns them with the text between `start` and `end`. */
  take(nodeCount: number, start: number, end: number): Inline[] {
    this.takenDepth = 0
    if (nodeCount === this.#count) return start < end ? [this.createText(start, end)] : []
    const extents = this.#extents
    const children: Inline[] = []
    let done = start
    for (let index = nodeCount; index < this.#count; index++) {
      const nodeStart = extents[index * 3] as number
      if (nodeStart > done) children.push(this.createText(done, nodeStart))
      children.push(this.#nodes[index] as Inline)
      done = extents[index * 3 + 1] as number
      this.takenDepth = Math.max(this.takenDepth, extents[index * 3 + 2] as number)
    }
    if (done < end) children.push(this.createText(done, end))
    this.#count = nodeCount
    return children
  }

  finish(): Inline[] {
    const children = this.take(0, 0, this.#text.length)
    return this.needsResolving ? this.#resolve(children, false) : children
  }

  #pop(): Opener {
    const opener = this.#openers.pop() as Opener
    this.#openCounts?.set(opener.name, (this.#openCounts.get(opener.name) as number) - 1)
    return opener
  }

  /** Runs last, because only then is it known which text lies in a link's label. */
  #resolve(nodes: Inline[], inLabel: boolean): Inline[] {
    const resolved: Inline[] = []
    for (const node of nodes) {
      if (node.type === 'text' && !node.literal) {
        resolveRun(node.value, { inLabel, locate: this.#locatorFor(node) }, resolved)
        continue
      }
      if (node.type === 'link' || node.type === 'image') node.children &&= this.#resolveLabel(node.children)
      else if ('children' in node) node.children = this.#resolve(node.children, inLabel)
      resolved.push(node)
    }
    return resolved
  }

  /** An image that is the whole label may have spaces in its alt text. */
  #resolveLabel(label: Inline[]): Inline[] {
    const [only] = label
    if (label.length > 1 || only?.type !== 'text' || !only.value.startsWith(IMAGE_SCHEME))
      return this.#resolve(label, true)
    return [{ ...bareLink(unescapeText(only.value)), ...(only.position && { position: only.position }) }]
  }

  #locatorFor(text: Text): ((node: Inline, start: number, end: number) => void) | undefined {
    const source = this.#source
    if (!source) return undefined
    const base = this.#textStarts?.get(text) ?? 0
    return (node, start, end) => {
      node.position = source.span(base + start, base + end)
      if (node.type === 'link')
        for (const child of node.children) child.position = source.span(base + start, base + end)
    }
  }
}
