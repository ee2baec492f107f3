import type * as Tree from '@rdoc-markup/markup'
import { createDocument, EMPTY_CELL_LENGTH, type Limits, limitError, mergeText, textOf } from '@rdoc-markup/markup'
import type * as Md from 'mdast'
import type { DefListNode } from 'mdast-util-definition-list'
import { type InlineNote, pairInlineNotes } from './inline-note.js'

export interface MappingOptions {
  limits: Limits
  /** A node's position in the original text. */
  positionOf(node: Md.Node): Tree.Position | undefined
  keepsPositions: boolean
  /** Accounts for output that the input does not pay for with characters of its own. */
  expand?(length: number, node: Md.Node): void
}

const CONTAINERS = new Set(['blockquote', 'list', 'listItem', 'footnoteDefinition', 'defList', 'defListDescription'])

/** Maps one mdast tree straight to Document nodes. */
class Mapping {
  readonly #options: MappingOptions
  readonly #definitions = new Map<string, Md.Definition>()
  readonly #noteDefinitions = new Map<string, Md.FootnoteDefinition>()
  /** The footnotes in the order of their first references. */
  readonly #noteNumbers = new Map<Md.FootnoteDefinition | InlineNote, number>()
  #inlineDepth = 0

  constructor(options: MappingOptions) {
    this.#options = options
  }

  document(root: Md.Root): Tree.Document {
    this.#findDefinitions(root, 0)
    const document = createDocument(this.#blocks(root.children))
    const unreferenced = this.#noteDefinitions.values()
    // A Map's iterator sees what is added on the way, as when one footnote refers to another.
    const notes = this.#noteNumbers.entries()
    for (let mapped = 0; ; mapped++) {
      while (mapped === this.#noteNumbers.size) {
        const next = unreferenced.next()
        if (next.done) return this.#withFrontMatter(document, root)
        this.#numberOf(next.value)
      }
      document.children.push(this.#footnote(...(notes.next().value as [Md.FootnoteDefinition | InlineNote, number])))
    }
  }

  #withFrontMatter(document: Tree.Document, { children: [first] }: Md.Root): Tree.Document {
    if (first?.type === 'yaml') document.frontMatter = first.value
    return document
  }

  /** Also the guard on depth for all the block mapping that follows. */
  #findDefinitions(parent: Md.Parent, depth: number): void {
    for (const node of parent.children) {
      if (node.type === 'definition' && !this.#definitions.has(node.identifier))
        this.#definitions.set(node.identifier, node)
      if (node.type === 'footnoteDefinition') {
        // A second definition of a name cannot be referred to, but its text is kept.
        const isRepeat = this.#noteDefinitions.has(node.identifier)
        this.#noteDefinitions.set(isRepeat ? `\0${this.#noteDefinitions.size}` : node.identifier, node)
      }
      if (!CONTAINERS.has(node.type)) continue
      const inner = node.type === 'listItem' || node.type === 'defListDescription' ? depth : depth + 1
      this.#checkDepth(inner, node)
      this.#findDefinitions(node as Md.Parent, inner)
    }
  }

  #checkDepth(depth: number, node: Md.Node): void {
    const { limits, positionOf } = this.#options
    if (depth > limits.nesting) throw limitError('nesting', limits, positionOf(node))
  }

  #located<Located extends Tree.Node>(node: Located, source: Md.Node): Located {
    const position = this.#options.keepsPositions && this.#options.positionOf(source)
    if (position) node.position = position
    return node
  }

  #blocks(nodes: Md.RootContent[]): Tree.Block[] {
    const blocks: Tree.Block[] = []
    for (const node of nodes) {
      const block = this.#block(node)
      if (block) blocks.push(this.#located(block, node))
    }
    return blocks
  }

  #block(node: Md.RootContent): Tree.Block | undefined {
    switch (node.type) {
      case 'paragraph':
        return { type: 'paragraph', children: this.#inlines(node.children) }
      case 'heading':
        return { type: 'heading', level: node.depth, children: this.#inlines(node.children) }
      case 'code':
        return {
          type: 'verbatim',
          value: node.value,
          ...(node.lang && { language: node.lang }),
          ...(node.meta && { meta: node.meta }),
        }
      case 'thematicBreak':
        return { type: 'rule' }
      case 'blockquote':
        return { type: 'blockQuote', children: this.#blocks(node.children) }
      case 'list':
        return this.#list(node)
      case 'defList':
        return this.#definitionList(node)
      case 'table':
        return this.#table(node)
      case 'html':
        return { type: 'htmlBlock', value: node.value }
      case 'definition':
      case 'footnoteDefinition':
      case 'yaml':
        return undefined
      default:
        return this.#unknownBlock(node)
    }
  }

  /** A node from another remark plugin keeps its content. */
  #unknownBlock(node: Md.RootContent): Tree.Block {
    if ('value' in node) return { type: 'verbatim', value: node.value }
    const children: Md.RootContent[] = 'children' in node ? node.children : []
    if (children.some(({ type }) => type === 'paragraph' || CONTAINERS.has(type)))
      return { type: 'blockQuote', children: this.#blocks(children) }
    return { type: 'paragraph', children: this.#inlines(children as Md.PhrasingContent[]) }
  }

  #list(node: Md.List): Tree.List {
    const children = node.children.map((item) => {
      const task = typeof item.checked === 'boolean' && { checked: item.checked }
      return this.#located<Tree.ListItem>({ type: 'listItem', ...task, children: this.#blocks(item.children) }, item)
    })
    const loose = node.spread === true || node.children.some((item) => item.spread)
    const start = node.start ?? 1
    return { type: 'list', kind: node.ordered ? 'number' : 'bullet', ...(start !== 1 && { start }), loose, children }
  }

  #definitionList(node: DefListNode): Tree.List {
    const items: Tree.ListItem[] = []
    let previous: string | undefined
    for (const part of node.children) {
      const isTerm = part.type === 'defListTerm'
      if (items.length === 0 || (isTerm && previous !== part.type))
        items.push(this.#located({ type: 'listItem', children: [] }, part))
      const item = items.at(-1) as Tree.ListItem
      if (isTerm) item.children.push(this.#located({ type: 'label', children: this.#inlines(part.children) }, part))
      else for (const block of this.#blocks(part.children)) item.children.push(block)
      if (item.position)
        item.position = { start: item.position.start, end: this.#options.positionOf(part)?.end ?? item.position.end }
      previous = part.type
    }
    return { type: 'list', kind: 'note', children: items }
  }

  #table(node: Md.Table): Tree.Table {
    const align = node.align ?? node.children[0]?.children.map(() => null) ?? []
    const children = node.children.map((row) => {
      this.#options.expand?.(Math.max(0, align.length - row.children.length) * EMPTY_CELL_LENGTH, row)
      // GFM ignores the cells that a row has too many.
      const cells = row.children
        .slice(0, align.length)
        .map((cell) =>
          this.#located<Tree.TableCell>({ type: 'tableCell', children: this.#inlines(cell.children) }, cell),
        )
      return this.#located<Tree.TableRow>({ type: 'tableRow', children: cells }, row)
    })
    return { type: 'table', align, children }
  }

  #footnote(node: Md.FootnoteDefinition | InlineNote, number: number): Tree.Footnote {
    if (node.type === 'inlineNote') {
      const paragraph = this.#located<Tree.Paragraph>(
        { type: 'paragraph', children: this.#inlines(node.children) },
        node,
      )
      return this.#located({ type: 'footnote', number, children: [paragraph] }, node)
    }
    const isFirst = this.#noteDefinitions.get(node.identifier) === node
    const name = isFirst && { name: node.label ?? node.identifier }
    return this.#located({ type: 'footnote', number, ...name, children: this.#blocks(node.children) }, node)
  }

  #numberOf(note: Md.FootnoteDefinition | InlineNote): number {
    const number = this.#noteNumbers.get(note) ?? this.#noteNumbers.size + 1
    this.#noteNumbers.set(note, number)
    return number
  }

  #inlines(nodes: Md.PhrasingContent[]): Tree.Inline[] {
    if (nodes[0]) this.#checkDepth(this.#inlineDepth, nodes[0])
    this.#inlineDepth++
    const paired = nodes.some(({ type }) => type === 'noteCaret') ? pairInlineNotes(nodes) : nodes
    const inlines = paired.map((node) => this.#located(this.#inline(node), node))
    this.#inlineDepth--
    return mergeText(inlines)
  }

  #inline(node: Md.PhrasingContent): Tree.Inline {
    switch (node.type) {
      case 'text':
      case 'noteCaret':
        return { type: 'text', value: node.value }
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
        return { type: 'htmlInline', value: node.value }
      case 'link':
      case 'linkReference':
        return this.#link(node)
      case 'image':
      case 'imageReference':
        return { type: 'image', ...this.#destination(node), alt: node.alt ?? '' }
      case 'inlineNote':
        return { type: 'footnoteReference', number: this.#numberOf(node) }
      case 'footnoteReference': {
        const note = this.#noteDefinitions.get(node.identifier)
        return note
          ? { type: 'footnoteReference', number: this.#numberOf(note) }
          : { type: 'text', value: `[^${node.label ?? node.identifier}]` }
      }
      default:
        return this.#unknownInline(node)
    }
  }

  #unknownInline(node: Md.Node & { value?: string; children?: Md.PhrasingContent[] }): Tree.Inline {
    if (node.value !== undefined) return { type: 'code', value: node.value }
    return { type: 'styled', style: node.type, children: this.#inlines(node.children ?? []) }
  }

  #link(node: Md.Link | Md.LinkReference): Tree.Link {
    const link: Tree.Link = { type: 'link', ...this.#destination(node), children: this.#inlines(node.children) }
    const [label] = link.children
    // A URL that is its own label must not get typography.
    if (label?.type === 'text' && link.url.endsWith(textOf(link)) && /^www\.|[:@]/.test(label.value))
      label.literal = true
    return link
  }

  #destination(node: Md.Link | Md.LinkReference | Md.Image | Md.ImageReference): { url: string; title?: string } {
    const { url, title } = 'url' in node ? node : (this.#definitions.get(node.identifier) ?? { url: '', title: null })
    if (!('url' in node)) this.#options.expand?.(url.length + (title?.length ?? 0), node)
    return title ? { url, title } : { url }
  }
}

export function fromMdast(root: Md.Root, options: MappingOptions): Tree.Document {
  return new Mapping(options).document(root)
}
