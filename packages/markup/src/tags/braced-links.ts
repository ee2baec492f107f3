// YARD's `{Cart#add label}`. To either markup it is plain text, so it is found among the nodes that the reader has made.
import { childrenOf } from '../nodes.js'
import type { SourceText } from '../source/source-text.js'
import type { Inline, Link, Node, Position } from '../tree.js'

/** The letters of most scripts. A Unicode property would load its tables at every start. */
const LETTER = /[\w\xc0-\u1fff\u3040-\ud7ff]/.source
const CONSTANT = `(?:::)?[A-Z]${LETTER}*(?:::[A-Z]${LETTER}*)*`
const METHOD = `(?!\\d)${LETTER}+[!?=]?|${/\[\]=?|[-+]@|<=>|[=!]~|[-+*/%&|^<>=!~]{1,3}/.source}`
const TARGET = `(?:https?://|mailto:|file:)[^\\s{}\\ufffc]+|(?:${CONSTANT})?(?:#|\\.|::)(?:${METHOD})|${CONSTANT}|[a-z_]${LETTER}*[!?]?`
/** What follows the name in `{String => Object}`, `{A = 1}` or `{A | B}` is no label. */
const BRACED = new RegExp(
  `(?<![#$%!{+])\\{((?:include:|render:)?(?:${TARGET}))(?:\\s+(?![=|:,\\s])([^{}]{0,300}))?\\}`,
  'g',
)
const INCLUDE = /^(?:include|render):(?!:\w|https?:|mailto:|include:|render:)/
const IS_URL = /^(?:https?:\/\/|mailto:)/

function spellingOf(node: Inline, { text }: SourceText): string {
  if (node.type === 'text') return node.value
  // The underscores of `#__send__` have been read as a style.
  const typed = text.slice((node.position?.start.offset ?? 1) - 1, node.position?.end.offset ?? 0)
  if (/^[#.:]_[^\s{}]*_$/.test(typed)) return typed.slice(1)
  // An address in running text is a link already, and Markdown takes the closing brace into it.
  if (node.type !== 'link' || !IS_URL.test(node.url)) return '\ufffc'
  const [only] = node.children
  // As it was typed, because `www.example.org` has gained a scheme.
  if (node.bare && node.target) return node.target
  return only?.type === 'text' && only.literal ? only.value : '\ufffc'
}

/** A link to a name, a file or a URL, as braces or `@see` give it. */
export function linkTo(target: string, label: Inline[] = []): Link {
  if (INCLUDE.test(target)) return { ...linkTo(target.replace(INCLUDE, ''), label), included: true }
  const isPlace = IS_URL.test(target) || target.startsWith('file:')
  const url = target.replace(/^file:/, '')
  const shown: Inline = isPlace ? { type: 'text', value: url, literal: true } : { type: 'code', value: target }
  const children = label.length > 0 ? label : [shown]
  if (isPlace) return { type: 'link', url, ...(url !== target && { fromRoot: true }), children }
  const bare = label.length === 0 && { bare: true as const }
  return { type: 'link', url: `rdoc-ref:${target}`, braced: true, labelOnly: true, ...bare, children }
}

/** The inline nodes of one parent, as a text that can be cut. */
class Run {
  readonly text: string
  readonly #nodes: readonly Inline[]
  readonly #spellings: string[]
  readonly #original: SourceText
  readonly #sought = { index: -1, end: 0 }
  #index = 0
  #nodeStart = 0
  /** How far the text has been taken, and where that is in the original. */
  #done = 0
  #offset: number

  constructor(nodes: readonly Inline[], original: SourceText) {
    this.#nodes = nodes
    this.#spellings = nodes.map((node) => spellingOf(node, original))
    this.text = this.#spellings.join('')
    this.#original = original
    this.#offset = nodes[0]?.position?.start.offset ?? 0
  }

  /** Where the node starts in the original that holds a place in the text. Places are asked for in order. */
  startOfNodeAt(place: number): number {
    const sought = this.#sought
    while (sought.end <= place) sought.end += (this.#spellings[++sought.index] as string).length
    return this.#nodes[sought.index]?.position?.start.offset ?? 0
  }

  /** The nodes up to `end` in the text, which is at `offset` in the original if that is known. */
  take(end: number, offset?: number): Inline[] {
    const taken: Inline[] = []
    for (let node = this.#nodes[this.#index]; node && this.#done < end; node = this.#nodes[this.#index]) {
      const spelling = this.#spellings[this.#index] as string
      const nodeEnd = this.#nodeStart + spelling.length
      const [from, to] = [this.#done - this.#nodeStart, Math.min(end, nodeEnd) - this.#nodeStart]
      if (to - from === spelling.length) taken.push(node)
      else {
        const position = this.#part(node.position, from > 0, end < nodeEnd ? offset : node.position?.end.offset)
        taken.push({ ...(node.type === 'text' && node), type: 'text', value: spelling.slice(from, to), position })
      }
      this.#done = this.#nodeStart + to
      if (this.#done === nodeEnd) [this.#index, this.#nodeStart] = [this.#index + 1, nodeEnd]
    }
    this.#offset = offset ?? this.#offset
    return taken
  }

  #part(whole: Position | undefined, isLater: boolean, end: number | undefined): Position | undefined {
    const start = isLater ? this.#offset : whole?.start.offset
    return start === undefined || end === undefined || end < start ? whole : this.#original.span(start, end)
  }
}

/** Where the label starts in a link as it was typed. Tabs and the marks of a comment's next line may stand before it. */
const startOfLabel = (typed: string): number =>
  /^\S*[ \t]*(?:[\r\n]+[ \t]*(?:[#*]+[ \t])?[ \t]*)?/.exec(typed)?.[0].length ?? 0

const isWithin = (inner: Position | undefined, outer: Position | undefined): boolean =>
  (inner?.start.offset ?? -1) >= (outer?.start.offset ?? 0) && (inner?.end.offset ?? 0) <= (outer?.end.offset ?? 0)

function withLinks(nodes: Inline[], original: SourceText): Inline[] {
  const run = new Run(nodes, original)
  const base = nodes[0]?.position?.start.offset ?? 0
  const typed = original.text.slice(base, nodes.at(-1)?.position?.end.offset ?? 0)
  const result: Inline[][] = []
  let seen = 0
  for (const { 0: whole, 1: target = '', 2: label = '', index } of run.text.matchAll(BRACED)) {
    // Marks may stand inside the name as it was typed. Searching on after a miss, as in included text, would be quadratic.
    const from = Math.max(seen, run.startOfNodeAt(index) - base)
    const open = seen < 0 ? -1 : typed.indexOf(`{${/^[#.:]*[A-Za-z]*/.exec(target)?.[0]}`, from)
    // A node in the label may hold a brace of its own.
    const lastNode = run.startOfNodeAt(index + whole.length - 1) - base
    seen = open < 0 ? -1 : typed.indexOf('}', Math.max(open, lastNode))
    const isWord = /^[a-z_][^:]*$/.test(target)
    // In prose, `{one or two}` is no method with a label.
    if (typed[open - 1] === '\\' || (isWord && label !== '' && !/[_!?]/.test(target))) continue
    const [start, end] = seen < 0 ? [] : [base + open, base + seen + 1]
    const labelStart = index + whole.length - 1 - label.length
    result.push(run.take(index, start))
    run.take(labelStart, end && base + open + startOfLabel(typed.slice(open, seen)))
    const link = linkTo(target, run.take(index + whole.length - 1, end && end - 1).flatMap(unlinked))
    run.take(index + whole.length, end)
    // `{id}` is as often a placeholder, so it keeps its braces unless it turns out to be a name.
    if (isWord && link.bare) link.children = [{ type: 'text', value: whole }]
    link.position = nodes[0]?.position && original.span(start ?? base, end ?? base + typed.length)
    // The label's own place is not known after an entity, or beside an address that Markdown found late.
    for (const child of link.children) if (!isWithin(child.position, link.position)) child.position = link.position
    result.push([link])
  }
  return result.length === 0 ? nodes : [...result.flat(), ...run.take(run.text.length)]
}

const unlinked = (node: Inline): Inline[] => (node.type === 'link' ? node.children : [node])

/** Turns the braces in a tree into links, in place. Its positions point into `original`. */
export function readBracedLinks(node: Node, original: SourceText): void {
  if (node.type === 'link' || node.type === 'image') return
  const children = childrenOf(node)
  for (const child of children) readBracedLinks(child, original)
  if (children.some((child) => child.type === 'text' && child.value.includes('{')))
    Object.assign(node, { children: withLinks(children as Inline[], original) })
}
