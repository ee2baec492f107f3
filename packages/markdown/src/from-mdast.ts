import type * as Tree from '@rdoc-markup/markup'
import { createDocument, EMPTY_CELL_LENGTH } from '@rdoc-markup/markup'
import type * as Md from 'mdast'
import type { DefListNode } from 'mdast-util-definition-list'
import { CONTAINERS, Definitions, type Note } from './definitions.js'
import { InlineMapping } from './inline-mapping.js'
import { located, type MappingOptions } from './mapping-options.js'

/** Maps mdast's blocks straight to Document nodes. It leaves the mdast as it is. */
class BlockMapping {
  readonly #options: MappingOptions
  readonly #definitions: Definitions
  readonly #inlines: InlineMapping

  constructor(options: MappingOptions, definitions: Definitions) {
    this.#options = options
    this.#definitions = definitions
    this.#inlines = new InlineMapping(options, definitions)
  }

  document({ children }: Md.Root): Tree.Document {
    const document = createDocument(this.#blocks(children))
    this.#definitions.eachNote((note, number) => document.children.push(this.#footnote(note, number)))
    if (children[0]?.type === 'yaml') document.frontMatter = children[0].value
    return document
  }

  #located<Located extends Tree.Node>(node: Located, source: Md.Node): Located {
    return located(node, source, this.#options)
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
        return { type: 'paragraph', children: this.#inlines.map(node.children) }
      case 'heading':
        return { type: 'heading', level: node.depth, children: this.#inlines.map(node.children) }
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
    return { type: 'paragraph', children: this.#inlines.map(children as Md.PhrasingContent[]) }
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
      if (isTerm) item.children.push(this.#located({ type: 'label', children: this.#inlines.map(part.children) }, part))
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
          this.#located<Tree.TableCell>({ type: 'tableCell', children: this.#inlines.map(cell.children) }, cell),
        )
      return this.#located<Tree.TableRow>({ type: 'tableRow', children: cells }, row)
    })
    return { type: 'table', align: [...align], children }
  }

  #footnote(node: Note, number: number): Tree.Footnote {
    if (node.type === 'inlineNote') {
      const paragraph = this.#located<Tree.Paragraph>(
        { type: 'paragraph', children: this.#inlines.map(node.children) },
        node,
      )
      return this.#located({ type: 'footnote', number, children: [paragraph] }, node)
    }
    const isFirst = this.#definitions.footnote(node.identifier) === node
    const name = isFirst && { name: node.label ?? node.identifier }
    return this.#located({ type: 'footnote', number, ...name, children: this.#blocks(node.children) }, node)
  }
}

export function fromMdast(root: Md.Root, options: MappingOptions): Tree.Document {
  return new BlockMapping(options, new Definitions(root, options)).document(root)
}
