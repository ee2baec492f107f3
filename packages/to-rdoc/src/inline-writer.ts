import { Formatter, type FormatterOptions } from '@rdoc-markup/formatter'
import { withoutHtml } from '@rdoc-markup/formatter/html-text'
import type * as Tree from '@rdoc-markup/markup'
import type { Markup } from '@rdoc-markup/markup'
import {
  byPosition,
  codeAt,
  isAlphanumeric,
  MarkupError,
  MOST_NESTING,
  parseInline,
  textOf,
  type Warning,
} from '@rdoc-markup/markup'
import { findSpecial, labelledLink } from '@rdoc-markup/markup/syntax'
import { type Care, codeTag, escapeTarget, escapeText, NOTHING, withoutSpecials, wordPair } from './escape.js'
import { imageTarget, linkTarget, typedTarget } from './targets.js'

/** What RDoc converts or links between tags, but not between the marks of a word pair. */
const TYPOGRAPHY_OR_REFERENCE = /["'`\\]|--|\.\.\.|::|#/

const oneLine = (text: string): string => text.replace(/[\t\n\r]/g, ' ')

/**
 * The inline half of `ToRdoc`. Whether a mark needs a backslash can depend on the rest of its paragraph. So the writer
 * first escapes everything, and then keeps a spelling with fewer escapes if that reads back the same.
 */
export abstract class RdocInlineWriter extends Formatter {
  readonly #markup: Markup | undefined
  #care: Care = 'all'
  #guardsNotes = false
  #degraded: Warning[] = []
  /** What has been written just before the current node, and the node after it. */
  #before = ''
  #next: Tree.Content | undefined

  constructor(options: FormatterOptions) {
    super(options)
    this.#markup = options.markup
  }

  text({ value, literal, suppressed }: Tree.Text): string {
    const escapePiece = (piece: string): string => escapeText(piece, this.#care, this.inLink)
    if (suppressed) return `\\${escapePiece(value)}`
    return withoutSpecials(oneLine(value), escapePiece, this.inLink || literal === true)
  }

  strong(node: Tree.Strong): string {
    return this.#styledWord(node, ['*', '**']) ?? `<b>${this.renderAll(node.children)}</b>`
  }

  emphasis(node: Tree.Emphasis): string {
    return this.#styledWord(node, ['_', '__']) ?? `<em>${this.renderAll(node.children)}</em>`
  }

  strike(node: Tree.Strike): string {
    return `<del>${this.renderAll(node.children)}</del>`
  }

  override styled(node: Tree.Styled): string {
    const content = this.renderAll(node.children)
    const [tag] = [...(this.#markup?.tags ?? [])].find(([, style]) => style === node.style) ?? []
    if (tag) return `<${tag}>${content}</${tag}>`
    const pair = this.#markup?.wordPairs.find(({ style }) => style === node.style)
    if (!pair) this.degrade(node, `the style "${node.style}"`, 'written as plain text')
    return pair ? pair.open + textOf(node) + pair.close : content
  }

  code(node: Tree.Code): string {
    const value = oneLine(node.value)
    const pair = this.#care !== 'all' && this.#standsFree() ? wordPair(value, ['+']) : undefined
    return pair ?? (this.#guardsNotes ? value.split(/(?<=:)(?=: )/) : [value]).map(codeTag).join('')
  }

  lineBreak(_node: Tree.LineBreak): string {
    return '<br>'
  }

  link(node: Tree.Link): string {
    if (node.title) this.degrade(node, 'the title of a link', 'left out')
    const typed = typedTarget(node)
    if (typed !== undefined && node.bare) return escapeText(typed, this.#care, false)
    const [only] = node.children
    // Only an image that is the whole label may have spaces in its alt text.
    const isImage = node.children.length === 1 && only?.type === 'image' && only.target === undefined
    const label = isImage
      ? escapeText(imageTarget(only, only.alt && oneLine(only.alt)), this.#care, true)
      : this.renderAll(node.children)
    // RDoc would take such a label for a footnote's, and drop its first character.
    const looksLikeNote = typed === undefined && node.id === undefined && /^[*^]\d+$/.test(textOf(node))
    // An image at the start would take in the text after it.
    const startsWithImage = !isImage && only?.type === 'image' && only.target === undefined
    const guard = looksLikeNote || startsWithImage ? NOTHING : ''
    return `{${guard}${label}}[${escapeTarget(typed ?? linkTarget(node))}]`
  }

  image(node: Tree.Image): string {
    if (node.title) this.degrade(node, 'the title of an image', 'left out')
    const typed = typedTarget(node)
    if (typed !== undefined && node.bare) return escapeText(typed, this.#care, this.inLink)
    if (typed !== undefined) return `{${this.#imageLabel(node.children ?? [])}}[${escapeTarget(typed)}]`
    const { alt = '' } = node
    const endsHere = !this.#next || (this.#next.type === 'text' && /^[ \n]/.test(this.#next.value))
    if (this.inLink || (endsHere && !/[\s\]]/.test(alt))) {
      return (
        escapeText(imageTarget(node, alt.replace(/[\s\]]/g, '\u00a0')), this.#care, this.inLink) + (endsHere ? '' : ' ')
      )
    }
    // Only a label can hold this alt text, so the image links to itself. HTML shows no link to a relative image.
    const target = labelledLink(node.url, []).type === 'image' || node.url === '' ? `${node.url}#` : node.url
    return `{${escapeText(imageTarget(node, oneLine(alt)), this.#care, true)}}[${escapeTarget(target)}]`
  }

  htmlInline(node: Tree.HtmlInline): string {
    return this.renderAll([node])
  }

  footnoteReference({ number }: Tree.FootnoteReference): string {
    return this.inLink ? `(${number})` : `{*${number}}[rdoc-label:foottext-${number}:footmark-${number}]`
  }

  /**
   * Writes inline nodes as one line. Whether a mark needs an escape can depend on anything else in the paragraph, so
   * this takes the least escaped spelling that reads the same as the fully escaped one.
   */
  protected inline(nodes: readonly Tree.Inline[], guardsNotes: boolean): string {
    this.#guardsNotes = guardsNotes
    const spell = (care: Care): string => {
      this.#care = care
      const spelling = this.renderAll(nodes)
      this.#care = 'all'
      return spelling
    }
    const safest = spell('all')
    let meaning: string | undefined
    for (const care of ['none', 'some'] as const) {
      const spelling = spell(care)
      if (spelling === safest) break
      meaning ??= this.#meaningOf(safest)
      if (this.#meaningOf(spelling) === meaning) return spelling
    }
    return safest
  }

  /** How the nodes would be written. They are written again later, so what is degraded is not noted yet. */
  protected trialSpelling(nodes: readonly Tree.Inline[]): string {
    const noted = this.#degraded.length
    const spelling = this.inline(nodes, false)
    this.#degraded.length = noted
    return spelling
  }

  /** Notes that RDoc has no syntax for something, once however often it is spelled. */
  protected degrade({ position }: Tree.Node, what: string, result: string): void {
    if (this.#care !== 'all') return
    this.#degraded.push({
      code: 'no-rdoc-syntax',
      message: `RDoc has no syntax for ${what}, so it is ${result}`,
      position,
    })
  }

  protected override renderAll(typed: readonly Tree.Content[]): string {
    const nodes = withoutHtml(typed, (html) => this.#degradeHtml(html))
    let written = ''
    this.#before = ''
    nodes.forEach((node, index) => {
      this.#next = nodes[index + 1]
      const part = this.render(node)
      written += part
      this.#before = part
    })
    return written
  }

  /** Blocks are not written in order, so their warnings wait until all are. */
  protected reportDegraded(): void {
    for (const warning of this.#degraded.sort(byPosition)) this.warn(warning)
  }

  protected override reset(): void {
    this.#degraded = []
    this.#care = 'all'
  }

  #degradeHtml(html: Tree.HtmlInline): void {
    if (!/^<(?:\/|br ?\/?>)/i.test(html.value)) this.degrade(html, 'raw HTML', 'reduced to its text')
  }

  #meaningOf(spelling: string): string {
    try {
      const nodes = parseInline(spelling, {
        markup: this.#markup,
        limits: { nesting: MOST_NESTING, inputLength: Number.POSITIVE_INFINITY },
      })
      return JSON.stringify(nodes, (key, value: unknown) => (key === 'literal' ? undefined : value))
    } catch (error) {
      // Text that nests too deeply without its escapes needs them.
      if (error instanceof MarkupError) return spelling
      throw error
    }
  }

  #imageLabel(label: readonly Tree.Inline[]): string {
    const wasInLink = this.inLink
    this.inLink = true
    const written = this.renderAll(label)
    this.inLink = wasInLink
    return written
  }

  /** Whether no letter or digit touches the current node, which the marks of a word pair need. */
  #standsFree(): boolean {
    const next = this.#next
    if (isAlphanumeric(codeAt(this.#before, this.#before.length - 1))) return false
    if (next?.type === 'link' || next?.type === 'image') return !next.bare
    return next?.type !== 'text' || next.suppressed === true || !isAlphanumeric(codeAt(next.value, 0))
  }

  #styledWord({ children }: Tree.Strong | Tree.Emphasis, marks: readonly string[]): string | undefined {
    const [word] = children
    if (children.length !== 1 || word?.type !== 'text' || word.suppressed || !this.#standsFree()) return undefined
    const formMatters = TYPOGRAPHY_OR_REFERENCE.test(word.value) || findSpecial(word.value, 0) !== undefined
    const usesMarks = formMatters ? word.literal : this.#care !== 'all'
    // A handler may have something to say about the word.
    const isHandled = !word.literal && this.render(word) !== this.text(word)
    return usesMarks && !isHandled ? wordPair(word.value, marks) : undefined
  }
}
