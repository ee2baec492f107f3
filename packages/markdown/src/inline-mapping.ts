import type * as Tree from '@rdoc-markup/markup'
import { appendText, bareLink, IMAGE_SCHEME, labelledLink, limitError, textOf } from '@rdoc-markup/markup'
import type * as Md from 'mdast'
import type { Definitions } from './definitions.js'
import { pairInlineNotes } from './inline-note.js'
import { located, type MappingOptions } from './mapping-options.js'
import type { RdocLink } from './rdoc-link.js'

const CODE_TAG = /^<(\/?)(?:code|tt|kbd|samp|pre)[\s>]/i
/** As in RDoc, a suppressed name runs as far as a cross-reference could. */
const NAME = /^[^\s()]+/

type Destination = Pick<Tree.Link, 'url' | 'title' | 'target' | 'fromRoot' | 'id'>

/** RDoc's `link:` and `rdoc-label:` also work in a Markdown link. Whatever the URL ends in, a link stays a link. */
function destinationOf(url: string): Destination {
  if (!/^(?:link|rdoc-label):/.test(url)) return { url }
  const link = labelledLink(url, [])
  const id = link.type === 'link' ? link.id : undefined
  return { url: link.url, target: url, ...(link.fromRoot && { fromRoot: true }), ...(id !== undefined && { id }) }
}

/** Adds a node, or joins it to text of the same kind before it. */
function append(nodes: Tree.Inline[], node: Tree.Inline): void {
  const last = nodes.at(-1)
  const areTexts = node.type === 'text' && last?.type === 'text'
  if (areTexts && last.literal === node.literal && !last.suppressed && !node.suppressed) appendText(last, node)
  else nodes.push(node)
}

/** Cuts the text after the backslash of `\Name` into the name and the rest. */
function splitName(backslash: Md.Node, { value, position }: Md.Text): [name: Md.Text, rest: Md.Text] {
  const name: Md.Text = { type: 'text', value: NAME.exec(value)?.[0] ?? '' }
  const rest: Md.Text = { type: 'text', value: value.slice(name.value.length) }
  if (position && backslash.position) {
    const { start, end } = position
    const cut = { ...start, offset: Math.min((start.offset ?? 0) + name.value.length, end.offset ?? 0) }
    name.position = { start: backslash.position.start, end: rest.value === '' ? end : cut }
    rest.position = { start: cut, end }
  }
  return [name, rest]
}

/** Maps mdast's phrasing content to inline nodes. It leaves the mdast as it is. */
export class InlineMapping {
  readonly #options: MappingOptions
  readonly #definitions: Definitions
  #depth = 0
  #inLink = false
  /** How many of `<code>` and its like are open. Text inside them is shown as it was typed. */
  #codeTags = 0

  constructor(options: MappingOptions, definitions: Definitions) {
    this.#options = options
    this.#definitions = definitions
  }

  /** The content of one paragraph, heading, term or cell. */
  map(nodes: Md.PhrasingContent[]): Tree.Inline[] {
    this.#codeTags = 0
    return this.#inlines(nodes)
  }

  #inlines(given: Md.PhrasingContent[]): Tree.Inline[] {
    const { limits, positionOf } = this.#options
    if (given[0] && this.#depth > limits.nesting) throw limitError('nesting', limits, positionOf(given[0]))
    this.#depth++
    const nodes = given.some(({ type }) => type === 'mark') ? pairInlineNotes(given) : given
    const inlines: Tree.Inline[] = []
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as Md.PhrasingContent
      const next = nodes[index + 1]
      if (node.type === 'mark' && node.kind === 'suppression' && next?.type === 'text' && this.#codeTags === 0) {
        const [name, rest] = splitName(node, next)
        inlines.push(located({ type: 'text', value: name.value, suppressed: true }, name, this.#options))
        if (rest.value !== '') this.#add(inlines, rest)
        index++
      } else this.#add(inlines, node)
    }
    this.#depth--
    return inlines
  }

  #add(inlines: Tree.Inline[], node: Md.PhrasingContent): void {
    // The label of a braced link may hold a URL, or stand in another link's label. Links do not nest.
    if (this.#inLink && (node.type === 'link' || node.type === 'linkReference' || node.type === 'rdocLink')) {
      for (const child of this.#inlines(node.children)) append(inlines, child)
    } else append(inlines, located(this.#inline(node), node, this.#options))
  }

  #inline(node: Md.PhrasingContent): Tree.Inline {
    switch (node.type) {
      case 'text':
        return this.#text(node.value)
      case 'mark':
        // `pairInlineNotes` leaves no mark but a suppression.
        return this.#text('\\')
      case 'inlineCode':
        return { type: 'code', value: node.value.replaceAll('\n', ' ') }
      case 'strong':
      case 'emphasis':
        return { type: node.type, children: this.#inlines(node.children) }
      case 'delete':
        return { type: 'strike', children: this.#inlines(node.children) }
      case 'break':
        return { type: 'lineBreak' }
      case 'html':
        return this.#html(node)
      case 'link':
      case 'linkReference':
        return this.#link(node)
      case 'rdocLink':
        return this.#rdocLink(node)
      case 'image':
      case 'imageReference':
        return { type: 'image', ...this.#destination(node), alt: node.alt ?? '' }
      case 'inlineNote':
        return { type: 'footnoteReference', number: this.#definitions.numberOf(node) }
      case 'footnoteReference': {
        const note = this.#definitions.footnote(node.identifier)
        return note
          ? { type: 'footnoteReference', number: this.#definitions.numberOf(note) }
          : this.#text(`[^${node.label ?? node.identifier}]`)
      }
      default:
        return this.#unknown(node)
    }
  }

  #text(value: string): Tree.Text {
    return this.#codeTags > 0 ? { type: 'text', value, literal: true } : { type: 'text', value }
  }

  #html({ value }: Md.Html): Tree.HtmlInline {
    const slash = CODE_TAG.exec(value)?.[1]
    if (slash !== undefined) this.#codeTags = Math.max(0, this.#codeTags + (slash ? -1 : 1))
    return { type: 'htmlInline', value }
  }

  /** A node from another remark plugin keeps its content. */
  #unknown(node: Md.Node & { value?: string; children?: Md.PhrasingContent[] }): Tree.Inline {
    if (node.value !== undefined) return { type: 'code', value: node.value }
    return { type: 'styled', style: node.type, children: this.#inlines(node.children ?? []) }
  }

  #label(node: Md.Link | Md.LinkReference | RdocLink): Tree.Inline[] {
    this.#inLink = true
    const label = this.#inlines(node.children)
    this.#inLink = false
    return label
  }

  #link(node: Md.Link | Md.LinkReference): Tree.Link {
    const link: Tree.Link = { type: 'link', ...this.#destination(node), children: this.#label(node) }
    const [label] = link.children
    // A URL that is its own label must not get typography.
    if (label?.type === 'text' && link.url.endsWith(textOf(link)) && /^www\.|[:@]/.test(label.value))
      label.literal = true
    return link
  }

  #rdocLink(node: RdocLink): Tree.Inline {
    if (node.bare) return this.#codeTags > 0 ? this.#text(node.target) : this.#bareLink(node.target, node)
    const label = this.#label(node)
    const [first] = label
    const isBadge = label.length === 1 && first?.type === 'text' && first.value.startsWith(IMAGE_SCHEME)
    return labelledLink(node.target, isBadge ? [this.#bareLink(first.value, node)] : label)
  }

  #bareLink(target: string, source: Md.Node): Tree.Inline {
    const link = bareLink(target)
    for (const node of [link, ...(link.children ?? [])]) located(node, source, this.#options)
    return link
  }

  #destination(node: Md.Link | Md.LinkReference | Md.Image | Md.ImageReference): Destination {
    const { url, title } = 'url' in node ? node : (this.#definitions.link(node.identifier) ?? { url: '', title: null })
    if (!('url' in node)) this.#options.expand?.(url.length + (title?.length ?? 0), node)
    return title ? { ...destinationOf(url), title } : destinationOf(url)
  }
}
