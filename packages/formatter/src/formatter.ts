import type * as Tree from '@rdoc-markup/markup'
import type { Warning, WarningHandler } from '@rdoc-markup/markup'
import {
  canonicalStyle,
  checkDocument,
  checkParseOptions,
  childrenOf,
  createHandling,
  expectMarkup,
  expectOptional,
  expectType,
  type Markup,
  PARSE_OPTION_NAMES,
  type ParseOptions,
  type RegexpHandling,
  readText,
  type Style,
  warnOfMisspeltOptions,
  wrongArgument,
} from '@rdoc-markup/markup'
import { lint } from '@rdoc-markup/markup/lint'
import { type Found, findMatches, type Handler, withoutLinks } from './handlings.js'
import { withSignatures } from './signatures.js'
import { showTags } from './tags.js'

/** What every formatter takes. */
export interface FormatterOptions {
  /** Your own syntax. */
  markup?: Markup | undefined
  /** The output for each of the markup's regexp handlings, by name. */
  handlers?: Record<string, Handler> | undefined
  /** Show a comment's call-seq and RBS signatures as code above its text. */
  signatures?: boolean | undefined
  /** Receives what this format cannot express. `convert`'s own `onWarning` goes before it. */
  onWarning?: WarningHandler | undefined
}

const NO_OPTIONS = Object.freeze({})
const STYLE_TYPES = new Set(['strong', 'emphasis', 'strike', 'code', 'styled'])

/**
 * The visitor that all output is built on. Implement one method for each kind of node, and call `renderAll` for a
 * node's children. Each method returns a `Part`, a string unless you say otherwise, and `document` the `Result`.
 */
export abstract class Formatter<Part = string, Result = Part> {
  /** Whether the node being rendered is in the label of a link. */
  protected inLink = false
  /** The text just before the current piece, when a handler has split a text node. */
  protected textBefore = ''
  /** Whether `convert` must give nodes their positions. */
  protected needsPositions = false
  readonly #options: FormatterOptions
  #onWarning: WarningHandler | undefined
  #isSpellingChecked = false
  #tags: Map<string, [open: string, close: string]> | undefined
  #builtIn: { handling: RegexpHandling; handler: Handler }[] | undefined
  /** Unset when there are none, and while a handler's own nodes are rendered. */
  #handlings: readonly RegexpHandling[] | undefined

  constructor(options: FormatterOptions = NO_OPTIONS) {
    if (options !== NO_OPTIONS) {
      expectType('options', options, 'object')
      expectMarkup(options.markup)
      expectOptional('options.handlers', options.handlers, 'object')
      expectOptional('options.onWarning', options.onWarning, 'function')
      for (const name in options.handlers) expectType(`options.handlers.${name}`, options.handlers[name], 'function')
    }
    this.#options = options
  }

  /** Renders RDoc text or a Document. For the other input formats, call the `convert` function. */
  convert(input: string | Tree.Document, options?: ParseOptions): Result {
    if (options !== undefined) checkParseOptions(options)
    this.#onWarning = options?.onWarning ?? this.#options.onWarning
    if (this.#onWarning) this.#checkSpelling(options ?? NO_OPTIONS, this.#onWarning)
    this.inLink = false
    this.textBefore = ''
    this.#handlings = this.#allHandlings(options?.markup ?? this.#options.markup)
    this.reset()
    const read = this.#documentOf(input, options ?? NO_OPTIONS)
    const children = typeof input === 'string' && !options?.tags ? read.children : showTags(read.children)
    const document = children === read.children ? read : { ...read, children }
    return this.document(this.#options.signatures ? withSignatures(document) : document)
  }

  /** Writes `open` and `close`, as they are, around text in a style of your own or in place of a built-in one. */
  addTag(style: Style, open: string, close: string): this {
    expectType('open', open, 'string')
    expectType('close', close, 'string')
    this.#tags ??= new Map()
    this.#tags.set(canonicalStyle(style), [open, close])
    return this
  }

  abstract document(node: Tree.Document): Result
  abstract paragraph(node: Tree.Paragraph): Part
  abstract heading(node: Tree.Heading): Part
  abstract verbatim(node: Tree.Verbatim): Part
  abstract rule(node: Tree.Rule): Part
  abstract blockQuote(node: Tree.BlockQuote): Part
  abstract list(node: Tree.List): Part
  abstract listItem(node: Tree.ListItem): Part
  abstract label(node: Tree.Label): Part
  abstract table(node: Tree.Table): Part
  abstract tableRow(node: Tree.TableRow): Part
  abstract tableCell(node: Tree.TableCell): Part
  abstract htmlBlock(node: Tree.HtmlBlock): Part
  abstract footnote(node: Tree.Footnote): Part
  abstract text(node: Tree.Text): Part
  abstract strong(node: Tree.Strong): Part
  abstract emphasis(node: Tree.Emphasis): Part
  abstract strike(node: Tree.Strike): Part
  abstract code(node: Tree.Code): Part
  abstract lineBreak(node: Tree.LineBreak): Part
  abstract link(node: Tree.Link): Part
  abstract image(node: Tree.Image): Part
  abstract htmlInline(node: Tree.HtmlInline): Part
  abstract footnoteReference(node: Tree.FootnoteReference): Part

  /** A style of your own that has no tag shows its text. */
  styled(node: Tree.Styled): Part {
    return this.renderAll(node.children)
  }

  /** Renders one node with the method for its kind, after tags and handlers have had their turn. */
  protected render(node: Tree.Content): Part {
    const tagged = this.#tags && this.#renderTagged(node)
    if (tagged !== undefined) return tagged
    // A switch, most frequent first, lets V8 inline the calls, which `this[node.type](node)` does not.
    // biome-ignore format: one line for each kind of node
    switch (node.type) {
      case 'text': return this.#handlings ? this.#renderHandled(node, this.#handlings) : this.text(node)
      case 'code': return this.code(node)
      case 'paragraph': return this.paragraph(node)
      case 'verbatim': return this.verbatim(node)
      case 'listItem': return this.listItem(node)
      case 'heading': return this.heading(node)
      case 'list': return this.list(node)
      case 'link': return this.#renderLink(node)
      case 'label': return this.label(node)
      case 'strong': return this.strong(node)
      case 'emphasis': return this.emphasis(node)
      case 'strike': return this.strike(node)
      case 'styled': return this.styled(node)
      case 'lineBreak': return this.lineBreak(node)
      case 'image': return this.image(node)
      case 'rule': return this.rule(node)
      case 'blockQuote': return this.blockQuote(node)
      case 'table': return this.table(node)
      case 'tableRow': return this.tableRow(node)
      case 'tableCell': return this.tableCell(node)
      case 'htmlBlock': return this.htmlBlock(node)
      case 'htmlInline': return this.htmlInline(node)
      case 'footnote': return this.footnote(node)
      case 'footnoteReference': return this.footnoteReference(node)
      case 'tag': return this.renderAll(showTags([node]))
      default: throw wrongArgument('node.type', 'the type of a node', (node satisfies never as Tree.Node)?.type)
    }
  }

  /** Renders nodes in order and joins the parts. */
  protected renderAll(nodes: readonly Tree.Content[]): Part {
    return this.join(nodes.map((node) => this.render(node)))
  }

  /** Makes one part of several. Override this and `raw` if your parts are not strings. */
  protected join(parts: Part[]): Part {
    return parts.join('') as Part
  }

  /** The part for a string from a handler or a tag, which is written as it is. */
  protected raw(output: string): Part {
    return output as Part
  }

  /** Called before each document. Clear your own state here, so that the formatter can be used again, even after a throw. */
  protected reset(): void {}

  /** Reports what this format cannot express. */
  protected warn(warning: Warning): void {
    this.#onWarning?.(warning)
  }

  /** Adds a regexp handling that belongs to this formatter. Those of the user's markup go first. */
  protected addHandling(pattern: RegExp, handler: Handler): void {
    this.#builtIn ??= []
    this.#builtIn.push({ handling: createHandling(pattern, `\0${this.#builtIn.length}`), handler })
  }

  /** @internal */
  protected read(text: string, options: ParseOptions, needs: Tree.Needs): Tree.Document {
    return readText(text, options, needs)
  }

  /**
   * The options that this formatter takes, so that a misspelt one can be told.
   * @internal
   */
  protected optionNames(): string[] {
    return ['markup', 'handlers', 'signatures', 'onWarning'] satisfies (keyof FormatterOptions)[]
  }

  #checkSpelling(options: ParseOptions, warn: WarningHandler): void {
    warnOfMisspeltOptions(options, PARSE_OPTION_NAMES, warn)
    if (!this.#isSpellingChecked) warnOfMisspeltOptions(this.#options, this.optionNames(), warn)
    this.#isSpellingChecked = true
  }

  #documentOf(input: string | Tree.Document, options: ParseOptions): Tree.Document {
    if (typeof input === 'string') {
      const positions = this.needsPositions || this.#onWarning !== undefined
      return this.read(input, options, { positions, markup: this.#options.markup, lint })
    }
    if (typeof input === 'object' && input !== null && 'type' in input) return checkDocument(input)
    throw wrongArgument('input', 'a string or a Document', input)
  }

  #allHandlings(markup: Markup | undefined): readonly RegexpHandling[] | undefined {
    if (!markup?.handlings.length && !this.#builtIn) return undefined
    return [...(markup?.handlings ?? []), ...(this.#builtIn ?? []).map(({ handling }) => handling)]
  }

  #renderLink(node: Tree.Link): Part {
    const wasInLink = this.inLink
    this.inLink = true
    const part = this.link(node)
    this.inLink = wasInLink
    return part
  }

  #renderTagged(node: Tree.Content): Part | undefined {
    if (!STYLE_TYPES.has(node.type)) return undefined
    const tag = this.#tags?.get(node.type === 'styled' ? node.style : node.type)
    if (!tag) return undefined
    const content =
      node.type === 'code'
        ? this.text({ type: 'text', value: node.value, literal: true })
        : this.renderAll(childrenOf(node))
    return this.join([this.raw(tag[0]), content, this.raw(tag[1])])
  }

  #renderHandled(node: Tree.Text, handlings: readonly RegexpHandling[]): Part {
    const matches = node.literal || node.suppressed ? [] : findMatches(handlings, node.value)
    const parts: Part[] = []
    let done = 0
    for (const found of matches) {
      const matched = node.value.slice(found.start, found.end)
      const output = this.#handlerFor(found)?.(matched, {
        match: found.match,
        inLink: this.inLink,
        position: node.position,
        origin: node.origin,
      })
      if (output === undefined) continue
      if (found.start > done) parts.push(this.text({ type: 'text', value: node.value.slice(done, found.start) }))
      parts.push(typeof output === 'string' ? this.raw(output) : this.#renderUnhandled([output].flat()))
      this.textBefore = matched
      done = found.end
    }
    if (done === 0) return this.text(node)
    if (done < node.value.length) parts.push(this.text({ type: 'text', value: node.value.slice(done) }))
    this.textBefore = ''
    return this.join(parts)
  }

  #handlerFor({ name }: Found): Handler | undefined {
    const { handlers } = this.#options
    if (handlers && Object.hasOwn(handlers, name)) return handlers[name]
    return this.#builtIn?.find(({ handling }) => handling.name === name)?.handler
  }

  /** A handler's nodes usually hold its own match, which must not be handled again. */
  #renderUnhandled(nodes: Tree.Inline[]): Part {
    const handlings = this.#handlings
    this.#handlings = undefined
    const part = this.renderAll(this.inLink ? withoutLinks(nodes) : nodes)
    this.#handlings = handlings
    return part
  }
}
