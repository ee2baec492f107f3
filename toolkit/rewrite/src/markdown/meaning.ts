import {
  childrenOf,
  type Document,
  type Inline,
  isAccidentalLink,
  type Link,
  type ListItem,
  type Node,
  textOf,
} from '@rdoc-markup/markup'
import { styleOfTag } from '@rdoc-markup/markup/syntax'
import { isOrdered, SEPARATOR } from './block-writer.js'
import { destinationOf } from './destination.js'
import { BRACKETED_ADDRESS } from './escape.js'
import { blocksWithLabels } from './labels.js'
import { splitAtWordLinks } from './misreadings.js'

/** Where lines of these scripts meet, RDoc adds no space and Markdown has a line break. */
const SPACE_BESIDE_WIDE = / (?=[\u2e80-\uffef\ud840-\ud8bf])|(?<=[\u2e80-\uffef]) /g

/** The readers differ on whether they show the backslash of `\Name` in the middle of a word. */
const SUPPRESSION = /\\(?=[A-Z]|[a-z]+_[a-z\d])/g

const ADDRESSES = new RegExp(BRACKETED_ADDRESS, 'g')
const IMPLIED_SCHEME = /^(?:mailto:|http:\/\/(?=www\.))/

/** Inline content as one string, in which each change of style is noted. How the styles nest does not show. */
class Wording {
  #text = ''
  #noted = ''
  #hasSpace = false
  readonly #styles: string[] = []
  readonly #page: string | undefined

  constructor(nodes: Inline[], page: string | undefined) {
    this.#page = page
    this.#readAll(nodes)
  }

  toString(): string {
    return this.#text.trim().replace(SPACE_BESIDE_WIDE, '').replace(ADDRESSES, '$1')
  }

  /** A link that nobody meant is written as it was typed, so it counts as a part of the text around it. */
  #readAll(nodes: Inline[]): void {
    let run = ''
    for (const node of nodes) {
      if (node.type === 'text') run += node.value.replace(SUPPRESSION, '')
      else if (node.type === 'link' && isAccidentalLink(node)) run += `${textOf(node)}[${node.target}]`
      else {
        this.#readText(run)
        this.#read(node)
        run = ''
      }
    }
    this.#readText(run)
  }

  #read(node: Exclude<Inline, { type: 'text' }>): void {
    if (node.type === 'code') this.#add(node.value, 'code')
    else if (node.type === 'lineBreak') this.#add('<br>', 'tag')
    else if (node.type === 'htmlInline') this.#readTag(node.value)
    else if (node.type === 'image') this.#add(`${textOf(node)} ${destinationOf(node, this.#page)}`, 'image')
    else if (node.type === 'link' && isBare(node)) this.#add(node.bare ? (node.target ?? textOf(node)) : textOf(node))
    else if (node.type === 'footnoteReference') this.#add(node.type, 'tag')
    else {
      const style = node.type === 'link' ? `link to ${destinationOf(node, this.#page)}` : node.type
      this.#styles.push(style)
      this.#readAll(node.children)
      this.#close(style)
    }
  }

  #readText(text: string): void {
    const isLabel = this.#styles.some((style) => style.startsWith('link'))
    for (const [index, piece] of (isLabel ? [text] : splitAtWordLinks(text)).entries())
      this.#add(piece, index % 2 ? 'code' : undefined)
  }

  #readTag(html: string): void {
    const [, slash, name = ''] = /^<(\/?)(\w+)>$/.exec(html) ?? []
    const style = styleOfTag(name, undefined)
    if (style === undefined) this.#add(html, 'tag')
    else if (slash) this.#close(style)
    else this.#styles.push(style)
  }

  #close(style: string): void {
    this.#styles.splice(this.#styles.lastIndexOf(style), 1)
  }

  #add(text: string, ownStyle = ''): void {
    const words = text.trim().replace(/\s+/g, ' ')
    this.#hasSpace ||= /^\s/.test(text)
    if (words === '') return
    const styles = [...new Set(this.#styles), ownStyle].sort().join(' ').trim()
    this.#text += (styles === this.#noted ? '' : `\0${styles}\0`) + (this.#hasSpace ? ' ' : '') + words
    this.#noted = styles
    this.#hasSpace = /\s$/.test(text)
  }
}

/** The readers differ on where a URL in running text ends, and on finding addresses there. Its letters must stay. */
function isBare(link: Link): boolean {
  return link.bare === true || [link.url, link.url.replace(IMPLIED_SCHEME, '')].includes(textOf(link))
}

/** One thing that a reader of the documentation would notice if it changed. */
interface Fact {
  text: string
  node: Node
}

/** How two documents are compared. */
interface View {
  /** The path of the page, from which its links start. */
  page?: string | undefined
  contentOf(item: ListItem): readonly Node[]
}

/** Adds a node's words, styles, links, code and structure, in a form that is the same for RDoc and for Markdown. */
function collect(node: Node, view: View, facts: Fact[] = []): Fact[] {
  const { page, contentOf } = view
  const add = (text: string): void => void facts.push({ text, node })
  const within = (name: string, children: readonly Node[]): void => {
    add(name)
    for (const child of children) collect(child, view, facts)
    add(`end of ${name}`)
  }
  if (node.type === 'paragraph' || node.type === 'tableCell' || node.type === 'label') {
    const wording = String(new Wording(node.children, page))
    if (wording !== '') add(`${node.type} ${wording}`)
  } else if (node.type === 'heading') add(`heading ${Math.min(node.level, 6)} ${new Wording(node.children, page)}`)
  else if (node.type === 'verbatim') add(`code ${node.value}`)
  else if (node.type === 'tag') {
    const { children, position, body, typeNames, ...head } = node
    within(JSON.stringify(head), children)
  } else if (node.type === 'list')
    for (const item of node.children) within(isOrdered(node) ? 'numbered item' : 'item', contentOf(item))
  else if (node.type !== 'htmlBlock' || node.value !== SEPARATOR) within(node.type, childrenOf(node))
  return facts
}

/** The nodes of `before` that `after` does not say in the same way. If the structure differs, only the first is known. */
function changesIn(before: Document, after: Document, view: View): Node[] {
  const [expected, found] = [collect(before, view), collect(after, view)]
  const changed = expected.filter(({ text }, index) => text !== found[index]?.text).map(({ node }) => node)
  return expected.length === found.length ? changed : changed.slice(0, 1)
}

/** What Markdown says otherwise than the RDoc that it was made from. Labels have become bold text there. */
export const findChanges = (rdoc: Document, markdown: Document, page: string | undefined): Node[] =>
  changesIn(rdoc, markdown, { page, contentOf: blocksWithLabels })

/** Whether the lines that are no prose are the same. Only the format may differ. */
export function hasSameAsides(...documents: [Document, Document]): boolean {
  const [first, second] = documents.map(({ directives = [], signatures }) =>
    JSON.stringify([directives.filter(({ name }) => name !== 'markup'), signatures]),
  )
  return first === second
}

/** Whether a comment in Markdown says all that one in RDoc does. */
export const saysTheSame = (rdoc: Document, markdown: Document): boolean =>
  findChanges(rdoc, markdown, undefined).length === 0 && hasSameAsides(rdoc, markdown)

/** What formatting has changed in an RDoc page. */
export const findFormattingChanges = (before: Document, after: Document): Node[] =>
  changesIn(before, after, { contentOf: childrenOf })
