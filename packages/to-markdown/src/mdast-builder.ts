import { Formatter, type FormatterOptions } from '@rdoc-markup/formatter'
import { CROSS_REFERENCE_OPTION_NAMES, type CrossReferenceOptions, Linker } from '@rdoc-markup/formatter/crossref'
import type * as Tree from '@rdoc-markup/markup'
import {
  blocksOf,
  blocksWithStatus,
  expectOptional,
  hasLabels,
  hasScheme,
  isRdocUrl,
  labelsOf,
  textOf,
  withCommas,
} from '@rdoc-markup/markup'
import type * as Md from 'mdast'
import type {} from 'mdast-util-definition-list'
import { Destinations } from './destinations.js'
import { footnoteNames } from './footnote-names.js'
import { blocksWithLabels, withoutSecondBullet } from './labelled-items.js'
import {
  endsAtList,
  html,
  marked,
  phrasing,
  tagged,
  trimLines,
  withAlertMark,
  withHtmlBreaks,
  withHtmlStyles,
} from './phrasing.js'

/** What decides the structure of the Markdown. */
export interface ToMdastOptions extends FormatterOptions, CrossReferenceOptions {
  /** The language for code that names none, or a function that tells it from the code and may give nothing. */
  codeLanguage?: string | ((code: string) => string | undefined) | undefined
  /** Writes labelled lists as RDoc's `: ` definition lists, which GitHub does not show, in place of bullets. */
  definitionLists?: boolean | undefined
  /** Keeps links to `javascript:`, `vbscript:`, `data:` and `file:` URLs. */
  unsafe?: boolean | undefined
  /** Where this page is, from the root of the documentation. `link:` paths are made relative to it. */
  fromPath?: string | undefined
}

type Parts = Md.RootContent[]
type Flow = Md.BlockContent[]

/** Builds mdast from a Document. */
export abstract class MdastBuilder<Result> extends Formatter<Parts, Result> {
  readonly #options: ToMdastOptions
  readonly #linker: Linker | undefined
  #destinations!: Destinations
  #footnoteNames = new Map<number, string>()
  /** The styles that are open. Marks cannot nest a style in itself reliably. */
  #openStyles: string[] = []

  constructor(options: ToMdastOptions = {}) {
    super(options)
    if (typeof options.codeLanguage !== 'function')
      expectOptional('options.codeLanguage', options.codeLanguage, 'string')
    this.#options = options
    this.#linker = options.store === undefined ? undefined : new Linker(options, (warning) => this.warn(warning))
    if (this.#linker) this.addHandling(this.#linker.pattern, this.#linker.handler)
  }

  paragraph(node: Tree.Paragraph): Parts {
    const children = this.#lines(node.children, false)
    return children.length > 0 ? [{ type: 'paragraph', children }] : []
  }

  heading(node: Tree.Heading): Parts {
    const depth = Math.min(node.level, 6) as Md.Heading['depth']
    return [{ type: 'heading', depth, children: this.#lines(node.children, true) }]
  }

  verbatim({ value, language, meta }: Tree.Verbatim): Parts {
    const { codeLanguage } = this.#options
    const lang = language ?? (typeof codeLanguage === 'function' ? codeLanguage(value) : codeLanguage)
    const code: Md.Code = { type: 'code', lang, meta, value }
    // A fence cannot hold links, so the types of a signature are linked below it.
    const types =
      language === 'rbs' ? (this.#linker?.linkTypes(value).filter((node) => node.type === 'link') ?? []) : []
    const unique = [...new Map(types.map((link) => [link.url, link])).values()]
    return [code, ...this.paragraph({ type: 'paragraph', children: withCommas(unique) })]
  }

  rule(_node: Tree.Rule): Parts {
    return [{ type: 'thematicBreak' }]
  }

  blockQuote(node: Tree.BlockQuote): Parts {
    return [{ type: 'blockquote', children: withAlertMark(this.renderAll(node.children) as Flow) }]
  }

  list(node: Tree.List): Parts {
    if (hasLabels(node) && this.#options.definitionLists) return [this.#definitionList(node)]
    const children = this.renderAll(node.children) as Md.ListItem[]
    const spread = node.loose === true || children.some((item) => item.spread)
    if (node.loose === false) for (const item of children) item.spread = false
    const ordered = node.kind !== 'bullet' && !hasLabels(node)
    return [
      { type: 'list', ordered, start: ordered ? (node.start ?? 1) : null, spread: node.loose ?? spread, children },
    ]
  }

  listItem(node: Tree.ListItem): Parts {
    const children = this.renderAll(
      blocksWithLabels(this.#options.definitionLists ? node : withoutSecondBullet(node)),
    ) as Flow
    const spread = children.some(
      (child, index) => index > 0 && (child.type !== 'list' || !endsAtList(children[index - 1])),
    )
    return [{ type: 'listItem', spread, checked: node.checked ?? null, children }]
  }

  /** Reached with `definitionLists` only. Otherwise a label is bold text in its item. */
  label(node: Tree.Label): Parts {
    return [{ type: 'defListTerm', children: this.#lines(node.children, true) }]
  }

  table(node: Tree.Table): Parts {
    return [{ type: 'table', align: node.align, children: this.renderAll(node.children) as Md.TableRow[] }]
  }

  tableRow(node: Tree.TableRow): Parts {
    return [{ type: 'tableRow', children: this.renderAll(node.children) as Md.TableCell[] }]
  }

  tableCell(node: Tree.TableCell): Parts {
    return [{ type: 'tableCell', children: this.#lines(node.children, true) }]
  }

  htmlBlock(node: Tree.HtmlBlock): Parts {
    return [html(node.value)]
  }

  footnote(node: Tree.Footnote): Parts {
    return [
      {
        type: 'footnoteDefinition',
        ...this.#footnoteLabel(node.number),
        children: this.renderAll(node.children) as Flow,
      },
    ]
  }

  text(node: Tree.Text): Parts {
    return node.value === '' ? [] : [{ type: 'text', value: node.value }]
  }

  strong(node: Tree.Strong): Parts {
    return this.#marked('strong', node.children)
  }

  emphasis(node: Tree.Emphasis): Parts {
    return this.#marked('emphasis', node.children)
  }

  strike(node: Tree.Strike): Parts {
    return this.#marked('delete', node.children)
  }

  code(node: Tree.Code): Parts {
    const linked = this.inLink ? undefined : this.#linker?.linkCode(node)
    if (linked) return this.renderAll(linked)
    return [node.value === '' ? html('<code></code>') : { type: 'inlineCode', value: node.value }]
  }

  lineBreak(_node: Tree.LineBreak): Parts {
    return [{ type: 'break' }]
  }

  link(typed: Tree.Link): Parts {
    const node = this.#linker?.resolveLink(typed) ?? this.#destinations.withOwnHeading(typed)
    const url = this.#destinations.urlOf(node)
    if (url === undefined && !node.bare && !node.braced && !this.#linker && isRdocUrl(node.url)) {
      this.warn({
        code: 'unresolved-reference',
        message: `${node.url} is left out, and only its label is kept`,
        fix: 'Give a store of known names',
        position: node.position,
      })
    }
    if (url === undefined) return this.renderAll(node.children)
    // A URL that is its own label is written `<url>`, and shown whole.
    const children =
      node.bare && hasScheme(url)
        ? [{ type: 'text', value: url } as const]
        : withHtmlBreaks(this.#inline(node.children), false)
    const anchor = node.id !== undefined && /^[\w.:-]+$/.test(node.id) ? [html(`<a id="${node.id}"></a>`)] : []
    return [...anchor, { type: 'link', url, title: node.title, children }]
  }

  image(node: Tree.Image): Parts {
    const url = this.#destinations.urlOf(node)
    const alt = textOf(node)
    return url === undefined
      ? this.text({ type: 'text', value: alt || node.url })
      : [{ type: 'image', url, alt, title: node.title }]
  }

  htmlInline(node: Tree.HtmlInline): Parts {
    return [html(node.value)]
  }

  footnoteReference(node: Tree.FootnoteReference): Parts {
    return [{ type: 'footnoteReference', ...this.#footnoteLabel(node.number) }]
  }

  /** @internal */
  protected root(node: Tree.Document): Md.Root {
    this.#destinations = new Destinations(node, this.#options)
    this.#openStyles = []
    this.#footnoteNames = footnoteNames(node)
    const children = this.renderAll(blocksWithStatus(node))
    if (node.frontMatter !== undefined) children.unshift({ type: 'yaml', value: node.frontMatter })
    return { type: 'root', children, ...(node.position && { position: node.position }) }
  }

  /** @internal */
  protected override optionNames(): string[] {
    const own = ['codeLanguage', 'definitionLists', 'unsafe', 'fromPath']
    return [...super.optionNames(), ...CROSS_REFERENCE_OPTION_NAMES, ...own]
  }

  protected override render(node: Tree.Content): Parts {
    // A subclass may return Markdown as a string, as it would for any other format.
    const rendered: Parts | string = super.render(node)
    const parts = typeof rendered === 'string' ? this.raw(rendered) : rendered
    if (node.position) for (const part of parts) part.position ??= node.position
    return parts
  }

  protected override join(parts: Parts[]): Parts {
    // `flat` is several times slower.
    const joined: Parts = []
    for (const nodes of parts) for (const node of nodes) joined.push(node)
    return joined
  }

  protected override raw(output: string): Parts {
    return output === '' ? [] : [html(output)]
  }

  #inline(nodes: Tree.Inline[]): Md.PhrasingContent[] {
    return withHtmlStyles(phrasing(this.renderAll(nodes)))
  }

  /** The whole content of a block. */
  #lines(nodes: Tree.Inline[], isOneLine: boolean): Md.PhrasingContent[] {
    return withHtmlBreaks(trimLines(this.#inline(nodes)), isOneLine)
  }

  #marked(type: 'strong' | 'emphasis' | 'delete', children: Tree.Inline[]): Parts {
    // Bold in bold looks no bolder, but emphasis in emphasis may be set upright.
    if (this.#openStyles.includes(type))
      return type === 'emphasis' ? tagged(type, this.renderAll(children)) : this.renderAll(children)
    this.#openStyles.push(type)
    const content = this.renderAll(children)
    this.#openStyles.pop()
    return marked(type, content)
  }

  #definitionList(list: Tree.List): Md.RootContent {
    const children = list.children.flatMap((item) => {
      const blocks = this.renderAll(blocksOf(item)) as Flow
      return [
        ...this.renderAll(labelsOf(item)),
        { type: 'defListDescription', spread: blocks.length > 1, children: blocks },
      ]
    })
    return { type: 'defList', children } as Md.RootContent
  }

  #footnoteLabel(number: number): { identifier: string; label: string } {
    const label = this.#footnoteNames.get(number) ?? String(number)
    return { identifier: label.toLowerCase(), label }
  }
}
