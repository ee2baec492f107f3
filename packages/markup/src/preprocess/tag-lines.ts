// Tells the lines of a comment's tags from those of its description.
import { type Head, REFERENCE, readHead } from '../tags/head.js'
import { COPY, type Shape, type TagRules, tagNamed } from '../tags/vocabulary.js'
import { Fences } from './fences.js'
import { isBlank, type Line, leastIndent } from './lines.js'

/** Lines of markup, moved to the left edge. After the head of a tag, the first is only the rest of its line. */
export interface Prose {
  lines: Line[]
  /** How far the whole lines were moved. */
  margin: number
}

export interface TagLines {
  tag: string
  title?: string | undefined
  shape: Shape
  head: Head
  /** The line with its name, and then its body, as they stand in the comment. */
  typed: Line[]
  /** Its text and any tags in that. Code has none. */
  parts: Segment[]
}

export type Segment = Prose | TagLines

/** A line that starts like a tag, but stays text. */
export interface Miss {
  line: Line
  name: string
  reason: 'unknown' | 'unclosed'
}

const TAG_START = /^@(!?[\w.]*\w:?)(?=[ [(]|$)/
const CODE_START = /^@(?:example|!parse)(?: |$)/
const MAY_END_FENCE = /^(?:```|~~~)|<\/pre>/i
/** Real comments reach three: an overload of a method that a macro declares. Each level reads its lines again. */
const MOST_DEPTH = 8

export const opensCode = ({ text }: Line): boolean => CODE_START.test(text)

/** The first line of a body sets its margin, even if a later one stands further left. */
export const marginOfBody = (lines: Line[], usual = 0): number => lines.find((line) => !isBlank(line))?.indent ?? usual

export const moved = (lines: Line[], margin: number): Line[] =>
  lines.map((line) => ({ ...line, indent: Math.max(0, line.indent - margin) }))

const after = (line: Line, length: number): Line => ({
  ...line,
  text: line.text.slice(length),
  indent: 0,
  start: line.inserted ? line.start : line.start + length,
})

/** The lines that are left when the first `length` characters are gone, each line ending counted as one. */
function textAfter(lines: Line[], length: number): Prose[] {
  let index = 0
  let rest = length
  for (; rest > (lines[index] as Line).text.length; index++) rest -= (lines[index] as Line).text.length + 1
  const first = after(lines[index] as Line, rest)
  const below = lines.slice(index + 1)
  const margin = marginOfBody(below, (lines[0] as Line).indent + 2)
  const text = [...(isBlank(first) ? [] : [first]), ...moved(below, margin)]
  return text.length > 0 ? [{ lines: text, margin }] : []
}

export class TagSplitter {
  readonly misses: Miss[] = []
  readonly #rules: TagRules

  constructor(rules: TagRules) {
    this.#rules = rules
  }

  /** A tag stands at most at the `margin`, and its body right of it. */
  split(lines: Line[], margin: number, depth = 0): Segment[] {
    const segments: Segment[] = []
    const fences = new Fences()
    // A fence that nothing closes is a row of tildes, and must not swallow the tags below it.
    const lastFence = lines.findLastIndex(({ text }) => MAY_END_FENCE.test(text))
    let prose: Prose | undefined
    const proses: Prose[] = []
    for (let index = 0; index < lines.length; index++) {
      let line = lines[index] as Line
      const isFenced = index <= lastFence && fences.holds(line)
      const tag = isFenced || line.indent > margin ? undefined : this.#tagAt(lines, index, margin, depth)
      const copy = segments.length === 0 ? copyIn(line) : undefined
      if (tag ?? copy) segments.push((tag ?? copy?.tag) as TagLines)
      if (tag) [index, prose] = [index + tag.typed.length - 1, undefined]
      if (copy) line = { ...copy.rest, indent: line.indent }
      if (tag || (!prose && isBlank(line))) continue
      if (!prose) {
        prose = { lines: [], margin }
        segments.push(prose)
        proses.push(prose)
      }
      prose.lines.push(line)
    }
    const least = Math.min(margin, leastIndent(proses.flatMap((each) => each.lines)))
    for (const each of proses) Object.assign(each, { lines: moved(each.lines, least), margin: least })
    return segments
  }

  #tagAt(lines: Line[], index: number, margin: number, depth: number): TagLines | undefined {
    const line = lines[index] as Line
    const name = line.text.startsWith('@') && depth < MOST_DEPTH ? TAG_START.exec(line.text)?.[1] : undefined
    if (name === undefined) return undefined
    const known = tagNamed(name, this.#rules)
    if (!known) return void this.misses.push({ line, name, reason: 'unknown' })
    const typed = lines.slice(index, endOfBody(lines, index, margin))
    const { shape } = known
    const hasOwnComment = shape === 'titled' || shape === 'declared'
    const headLines = hasOwnComment || shape === 'code' ? [line] : typed
    const text = headLines.map((each) => each.text).join('\n')
    // `@!parse` may name its language in brackets, which in the title of an example are only text.
    const read = readHead(text.slice(name.length + 1), known.tag === '!parse' ? 'declared' : shape)
    if (!read) return void this.misses.push({ line, name, reason: 'unclosed' })
    const body = typed.slice(1)
    let parts: Segment[] = []
    if (hasOwnComment) parts = this.split(body, marginOfBody(body), depth + 1)
    else if (shape !== 'code') parts = textAfter(typed, name.length + 1 + read.length)
    return { ...known, head: read.head, typed, parts }
  }
}

function endOfBody(lines: Line[], index: number, margin: number): number {
  let end = index + 1
  for (let next = end; next < lines.length; next++) {
    const line = lines[next] as Line
    if (isBlank(line)) continue
    if (line.indent <= margin) break
    end = next + 1
  }
  return end
}

/** The `(see #add)` that may open a comment, and the rest of its line. */
function copyIn(line: Line): { tag: TagLines; rest: Line } | undefined {
  REFERENCE.lastIndex = 0
  const [typed, from] = REFERENCE.exec(line.text) ?? []
  if (typed === undefined) return undefined
  const own = { ...line, end: line.inserted ? line.end : line.start + typed.length }
  const gap = /^\.? */.exec(line.text.slice(typed.length))?.[0] ?? ''
  return {
    tag: { tag: COPY, shape: 'text', head: { from }, typed: [own], parts: [] },
    rest: after(line, typed.length + gap.length),
  }
}
