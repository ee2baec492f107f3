import {
  type Footnote,
  type Inline,
  joinSourceLines,
  mergeText,
  type Paragraph,
  type Reading,
  type SourceText,
  textOf,
} from '@rdoc-markup/markup'
import { createReference } from './reference.js'

const CLOSERS: Record<string, string> = {
  '*': '*',
  '{': '}',
  '|': '|',
  '%': '%',
  ':': ':',
  '<': '>',
  '-': '-',
  "'": "'",
}
const MARKS = /\(\([*{|%:<'-]|[*}|%:>-]\)\)|\|/g
const QUOTED = /"[^"]*"(?=[|/>])/y

/** Markup that is open. Until it closes, its opening mark is the first of its nodes, as text. */
interface Frame {
  closer: string
  start: number
  /** Where its nodes start in the list of all. */
  index: number
  /** In a reference: the index and the offset of the bar after its label. */
  bar?: { index: number; offset: number }
  depth: number
}

/** Reads RD's inline markup, which is all of the form `((*…*))`. */
export class RdInlineParser {
  readonly footnotes: Footnote[] = []
  readonly #reading: Reading
  #source: SourceText
  #nodes: Inline[] = []
  #frames: Frame[] = []
  #done = 0
  /** A bar before this offset stands between quotes, and ends no label. */
  #quotedUntil = 0

  constructor(reading: Reading) {
    this.#reading = reading
    this.#source = reading.source
  }

  parse(lines: number[]): Inline[] {
    this.#source = joinSourceLines(this.#reading.source, lines)
    this.#nodes = []
    this.#frames = []
    this.#done = 0
    this.#quotedUntil = 0
    const { text } = this.#source
    let hasVerbatimCloser = true
    MARKS.lastIndex = 0
    for (let match = MARKS.exec(text); match; match = MARKS.exec(text)) {
      const [mark] = match
      if (mark === "(('") hasVerbatimCloser = hasVerbatimCloser && this.#readVerbatim(match.index)
      else if (mark === '|') this.#readBar(match.index)
      else if (mark.startsWith('(')) this.#open(mark, match.index)
      else if (this.#frames.at(-1)?.closer === mark.charAt(0)) this.#close(match.index, lines[0] as number)
      MARKS.lastIndex = Math.max(this.#done, match.index + 1)
    }
    this.#addText(text.length)
    return mergeText(this.#nodes)
  }

  #open(mark: string, start: number): void {
    this.#addText(start)
    this.#frames.push({ closer: CLOSERS[mark.charAt(2)] as string, start, index: this.#nodes.length, depth: 1 })
    QUOTED.lastIndex = start + mark.length
    this.#addText(start + mark.length)
    if (mark === '((<' && QUOTED.test(this.#source.text)) this.#quotedUntil = QUOTED.lastIndex
  }

  #readBar(offset: number): void {
    const frame = this.#frames.at(-1)
    if (frame?.closer !== '>' || frame.bar || offset < this.#quotedUntil) return
    this.#addText(offset)
    frame.bar = { index: this.#nodes.length, offset }
    this.#addText(offset + 1)
  }

  /** False if nothing closes it, and so nothing will close a later one. */
  #readVerbatim(start: number): boolean {
    const { text } = this.#source
    let end = start + 3
    while (end < text.length && !text.startsWith("'))", end)) end += text.charAt(end) === '\\' ? 2 : 1
    if (end >= text.length) return false
    this.#addText(start)
    this.#add({ type: 'code', value: text.slice(start + 3, end).replace(/\\(.)/g, '$1') }, start, end + 3)
    return true
  }

  #close(offset: number, origin: number): void {
    this.#addText(offset)
    const frame = this.#frames.pop() as Frame
    const outer = this.#frames.at(-1)
    if (frame.depth > this.#reading.settings.limits.nesting) throw this.#reading.breach('nesting', origin)
    if (outer) outer.depth = Math.max(outer.depth, frame.depth + 1)
    this.#add(this.#build(frame, offset), frame.start, offset + 3)
  }

  #build({ closer, start, index, bar }: Frame, end: number): Inline {
    const target = bar && mergeText(this.#nodes.splice(bar.index).slice(1))
    const children = mergeText(this.#nodes.splice(index).slice(1))
    if (closer === '*') return { type: 'emphasis', children }
    if (closer === ':') return { type: 'styled', style: 'index', children }
    if (closer === '-') return this.#addFootnote(children, start, end + 3)
    if (closer !== '>') return { type: 'code', value: children.map(textOf).join('') }
    const typed = this.#source.text.slice(bar ? bar.offset + 1 : start + 3, end)
    const reference = createReference(target && children, target ?? children, typed)
    for (const child of reference.children ?? []) if (!child.position) this.#locate(child, start + 3, end)
    return reference
  }

  #addFootnote(children: Inline[], start: number, end: number): Inline {
    const number = this.footnotes.length + 1
    const paragraph = this.#locate<Paragraph>({ type: 'paragraph', children }, start, end)
    this.footnotes.push(this.#locate({ type: 'footnote', number, children: [paragraph] }, start, end))
    return { type: 'footnoteReference', number }
  }

  #addText(end: number): void {
    if (end > this.#done) this.#add({ type: 'text', value: this.#source.text.slice(this.#done, end) }, this.#done, end)
  }

  #add(node: Inline, start: number, end: number): void {
    this.#nodes.push(this.#locate(node, start, end))
    this.#done = end
  }

  #locate<Located extends Inline | Paragraph | Footnote>(node: Located, start: number, end: number): Located {
    if (this.#reading.settings.positions) node.position = this.#source.span(start, end)
    return node
  }
}
