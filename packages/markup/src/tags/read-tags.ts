import { bodyOf, createDocument } from '../nodes.js'
import { assembleLines, flushLeft, isBlank, type Line, textOfLines } from '../preprocess/lines.js'
import { marginOfBody, moved, type Segment, type TagLines } from '../preprocess/tag-lines.js'
import type { SourceText } from '../source/source-text.js'
import type { Block, Document, Tag, Text } from '../tree.js'
import { TYPE_NAMES } from './vocabulary.js'

const DEFINITION = /^\[([^\]]+)\]: /
const LABEL = /\[([^[\]]+)\]/g
/** Each use of a definition reads it again. */
const LONGEST_DEFINITION = 1000

/** The Markdown definitions of links and footnotes in a description, which the text of any tag may use. */
function definitionsIn(segments: readonly Segment[]): Map<string, Line[]> {
  const definitions = new Map<string, Line[]>()
  for (const segment of segments) {
    let open: Line[] | undefined
    for (const line of 'lines' in segment ? segment.lines : []) {
      const label = line.indent === 0 ? DEFINITION.exec(line.text)?.[1] : undefined
      if (label !== undefined || line.indent === 0) open = label === undefined ? undefined : []
      if (open && label !== undefined) definitions.set(label.toLowerCase(), open)
      open?.push(line)
    }
  }
  return new Map([...definitions].filter(([, lines]) => textOfLines(lines).length <= LONGEST_DEFINITION))
}

/** Makes one Document of a comment's segments. Each text is read by itself, so no markup reaches from one into the next. */
export class TagReader {
  readonly #source: SourceText
  readonly #read: (text: SourceText) => Document
  readonly #footnotes: Block[] = []
  #definitions: Map<string, Line[]> | undefined

  constructor(source: SourceText, read: (text: SourceText) => Document) {
    this.#source = source
    this.#read = read
  }

  document(segments: readonly Segment[], isMarkdown: boolean): Document {
    if (isMarkdown) this.#definitions = definitionsIn(segments)
    return createDocument(this.#blocks(segments).concat(this.#footnotes))
  }

  #blocks(segments: readonly Segment[]): Block[] {
    return segments.flatMap((segment) => ('tag' in segment ? this.#tag(segment) : this.#prose(segment.lines)))
  }

  #prose(lines: Line[]): Block[] {
    if (lines.length === 0) return []
    const all = this.#definitions?.size ? lines.concat(this.#definitionsFor(lines)) : lines
    const { children, frontMatter } = this.#read(assembleLines(this.#source, all))
    const kept: Block[] = frontMatter === undefined ? [] : [{ type: 'verbatim', value: frontMatter }]
    return kept.concat(bodyOf(children, this.#footnotes))
  }

  #definitionsFor(lines: Line[]): Line[] {
    const own = new Set(lines)
    const labels = new Set(Array.from(textOfLines(lines).matchAll(LABEL), ([, label = '']) => label.toLowerCase()))
    return [...labels].flatMap((label) => {
      const [first, ...rest] = this.#definitions?.get(label) ?? []
      return first && !own.has(first) ? [{ ...first, text: '' }, first, ...rest] : []
    })
  }

  #tag({ tag, title, shape, head, typed, parts }: TagLines): Tag {
    const node: Tag = { type: 'tag', tag, ...head, children: this.#blocks(parts) }
    const body = typed.slice(1)
    const typeNames = this.#typeNames(head.types ?? [], typed)
    if (typeNames.length > 0) node.typeNames = typeNames
    if (title !== undefined) node.title = title
    if (tag === '!macro' && body.length > 0) node.body = textOfLines(moved(body, marginOfBody(body)))
    if (shape === 'code' && body.length > 0) {
      const position = this.#span(body.filter((line) => !isBlank(line)))
      node.children.push({ type: 'verbatim', language: 'ruby', value: textOfLines(flushLeft(body)), position })
    }
    node.position = this.#span(typed)
    return node
  }

  /** The names stand in the lines in the same order, after the first bracket. */
  #typeNames(types: readonly string[], lines: Line[]): Text[] {
    let index = 0
    let at = lines[0]?.text.search(/[[<({]/) ?? 0
    const names = types.join(', ').split(TYPE_NAMES)
    return names.flatMap((value, place): Text[] => {
      if (place % 2 === 0) return []
      for (; index < lines.length - 1 && !lines[index]?.text.includes(value, at); at = 0) index++
      const line = lines[index] as Line
      at = line.text.indexOf(value, at) + value.length
      const end = line.start + at
      return [
        {
          type: 'text',
          value,
          position: line.inserted ? this.#span([line]) : this.#source.span(end - value.length, end),
        },
      ]
    })
  }

  #span(lines: Line[]): Tag['position'] {
    return this.#source.span(lines[0]?.start ?? 0, lines.at(-1)?.end ?? 0)
  }
}
