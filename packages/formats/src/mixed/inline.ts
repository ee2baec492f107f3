import { type Inline, InlineParser, type Reading } from '@rdoc-markup/markup'

/** Each pattern is tried at a mark that RDoc leaves as text. Every repetition is bounded, to keep the time linear. */
type Rule<Make> = [pattern: RegExp, make: Make]

const URL = /\(((?:[^\s()]|\([^\s()]{0,100}\)){1,1000})\)/.source

/** What holds no other markup. */
const ATOMS: Rule<(match: string[]) => Inline>[] = [
  [/`` ?(?!`)(.{1,300}?) ?``(?!`)/y, ([, value = '']) => ({ type: 'code', value })],
  [/`([^\s`]{1,300})`/y, ([, value = '']) => ({ type: 'code', value })],
  [/(?<![^\s("])\+(?![\s\d+])([^+]{1,200})(?<![\s(])\+(?![\w+])/y, ([, value = '']) => ({ type: 'code', value })],
  [new RegExp(`!\\[([^[\\]]{0,300})\\]${URL}`, 'y'), ([, alt, url = '']) => ({ type: 'image', url, alt })],
  [
    /<((?:https?|mailto):[^\s<>]{1,1000})>/y,
    ([, url = '']) => ({ type: 'link', url, bare: true, children: [{ type: 'text', value: url, literal: true }] }),
  ],
]

/** The first group of a pattern is the opening mark, and the second the content. */
const CONTAINERS: Rule<(children: Inline[], match: string[]) => Inline>[] = [
  [/(?<![^\s(["])(\*\*)(?![\s*])(.{1,500}?)(?<![\s\\(])\*\*(?![\w*])/y, (children) => ({ type: 'strong', children })],
  [
    /(?<![^\s(["])([*_])(?![\s*_,)])([^*]{1,200}?)(?<![\s\\(_])\1(?![\w*])/y,
    (children) => ({ type: 'emphasis', children }),
  ],
  [/(?<![^\s(["])(~~)(?!\s)([^~]{1,200})(?<!\s)~~/y, (children) => ({ type: 'strike', children })],
  [
    // `handlers[0](event)` is code.
    new RegExp(`(?<![A-Za-z\\d\\]])(\\[)((?:[^[\\]]|\\[[^[\\]]{0,100}\\]){1,300})\\]${URL}`, 'y'),
    (children, [, , , url = '']) => ({ type: 'link', url, children }),
  ],
]

/** Adds Markdown's links, and marks around several words, to what RDoc reads. */
export class MixedInlineParser extends InlineParser {
  /** For the place of each closing mark that is still ahead, what reads it. */
  readonly #closers = new Map<number, () => number>()

  constructor(reading: Reading) {
    super(reading)
    this.marks = new RegExp(`${this.marks.source}|[!~\\]]`, 'g')
  }

  override parseLines(lines: readonly number[]): Inline[] {
    this.#closers.clear()
    return super.parseLines(lines)
  }

  protected override readMark(at: number): number {
    const close = this.#closers.get(at)
    if (close) return close()
    const { count } = this.spans
    const next = super.readMark(at)
    // RDoc has read something if it has added a node, or passed more than a doubled mark.
    if (this.spans.count !== count || next > at + 2) return next
    for (const [pattern, make] of ATOMS) {
      const match = this.#match(pattern, at)
      if (!match) continue
      const node = make(match)
      if (node.type === 'link') this.lastLinkStart = at
      return this.add(node, at, pattern.lastIndex, 1)
    }
    for (const [pattern, make] of CONTAINERS) {
      const match = this.#match(pattern, at)
      if (match) return this.#open(at, match, (children) => make(children, match))
    }
    return next
  }

  #match(pattern: RegExp, at: number): string[] | null {
    pattern.lastIndex = at
    return pattern.exec(this.text)
  }

  #open(start: number, [whole = '', mark = '', content = '']: string[], make: (children: Inline[]) => Inline): number {
    const contentStart = start + mark.length
    const contentEnd = contentStart + content.length
    // Its place names it, because another one with the same mark may never be closed.
    this.spans.open(String(start), start, contentStart)
    this.#closers.set(contentEnd, () => {
      const opener = this.spans.close(String(start))
      // A link cannot hold another.
      if (!opener || (mark === '[' && this.lastLinkStart > start)) return contentEnd + 1
      if (mark === '[') this.lastLinkStart = start
      const node = make(this.spans.take(opener.nodeCount, contentStart, contentEnd))
      return this.add(node, start, start + whole.length, this.spans.takenDepth + 1)
    })
    return contentStart
  }
}
