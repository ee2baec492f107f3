import { Formatter, type FormatterOptions } from '@rdoc-markup/formatter'
import { type CrossReferenceOptions, Linker } from '@rdoc-markup/formatter/crossref'
import { textOfHtml, withoutHtml } from '@rdoc-markup/formatter/html-text'
import type * as Tree from '@rdoc-markup/markup'
import { expectOptional, isRdocUrl, printable, textOf, warnOfMisspeltOptions } from '@rdoc-markup/markup'
import { KEEP_END, KEEP_START } from './measure.js'
import { defaultTheme, type TextStyle, type Theme } from './theme.js'

/** The options of `ToText` and `ToBs`. */
export interface ToTextOptions extends FormatterOptions, CrossReferenceOptions {
  /** Columns, 78 by default. */
  width?: number | undefined
  /** Sets a bullet list in columns if each of its items is one piece of code or one link, as in an index of methods. */
  columns?: boolean | undefined
}

const PLAIN: TextStyle = Object.freeze({})

const uncut = (text: string): string => KEEP_START + text + KEEP_END

/** Nested styles are merged once and then shared, which lets painters cache by identity. */
const mergedStyles = new WeakMap<TextStyle, WeakMap<TextStyle, TextStyle>>()

function merged(outer: TextStyle, inner: TextStyle): TextStyle {
  if (outer === PLAIN) return inner
  const known = mergedStyles.get(outer) ?? new WeakMap<TextStyle, TextStyle>()
  const style = known.get(inner) ?? { ...outer, ...inner }
  mergedStyles.set(outer, known.set(inner, style))
  return style
}

/** The inline half of the text layout. It writes styled text on one line, for the block half to wrap. */
export abstract class InlineLayout extends Formatter {
  /** @internal */
  protected readonly theme: Theme
  /** @internal */
  protected readonly linker: Linker | undefined
  #style = PLAIN

  constructor(options: ToTextOptions & { theme?: Partial<Theme> | undefined }) {
    super(options)
    expectOptional('options.theme', options.theme, 'object')
    if (options.theme) warnOfMisspeltOptions(options.theme, Object.keys(defaultTheme), options.onWarning)
    this.theme = options.theme ? { ...defaultTheme, ...options.theme } : defaultTheme
    this.linker = options.store === undefined ? undefined : new Linker(options, (warning) => this.warn(warning))
    if (this.linker) this.addHandling(this.linker.pattern, this.linker.handler)
  }

  text(node: Tree.Text): string {
    const text = this.#painted(printable(node.value))
    return node.literal ? uncut(text) : text
  }

  strong(node: Tree.Strong): string {
    return this.inStyle(this.theme.strong, node.children)
  }

  emphasis(node: Tree.Emphasis): string {
    return this.inStyle(this.theme.emphasis, node.children)
  }

  /** Marked in the text itself, because struck-through words that look plain say the opposite of what is meant. */
  strike(node: Tree.Strike): string {
    return `~~${this.renderAll(node.children)}~~`
  }

  code(node: Tree.Code): string {
    const linked = this.inLink ? undefined : this.linker?.linkCode(node)
    return linked
      ? this.renderAll(linked)
      : uncut(this.paint(printable(node.value), merged(this.#style, this.theme.code)))
  }

  lineBreak(_node: Tree.LineBreak): string {
    return '\n'
  }

  link(typed: Tree.Link): string {
    const node = this.linker?.resolveLink(typed) ?? typed
    if (isRdocUrl(node.url)) return this.renderAll(node.children)
    const number = node.id?.startsWith('foot') ? /^[*^](\d+)$/.exec(textOf(node))?.[1] : undefined
    if (number) return this.footnoteReference({ type: 'footnoteReference', number: Number(number) })
    const url = printable(node.url)
    // Nobody can follow a link to an anchor here.
    if (url.startsWith('#')) return this.inStyle(this.theme.link, node.children)
    const isOwnLabel =
      node.bare === true || ['', 'mailto:', 'http://'].some((scheme) => scheme + textOf(node) === node.url)
    const label: Tree.Inline[] = node.bare ? [{ type: 'text', value: url, literal: true }] : node.children
    return this.linked(this.inStyle(this.theme.link, label), url, isOwnLabel) + this.#title(node)
  }

  image(node: Tree.Image): string {
    const alt = textOf(node)
    const label = this.#painted(printable(alt === '' ? '[image]' : `[image: ${alt}]`))
    return (
      (this.inLink ? `${label} ${this.#aside(printable(node.url))}` : this.linked(label, printable(node.url), false)) +
      this.#title(node)
    )
  }

  htmlInline(node: Tree.HtmlInline): string {
    return textOfHtml(node.value)
      .split('\n')
      .map((line) => this.#painted(printable(line)))
      .join('\n')
  }

  footnoteReference(node: Tree.FootnoteReference): string {
    return this.paint(`[${node.number}]`, this.theme.marker)
  }

  /**
   * Shows printable text in a style. The result must leave no style switched on.
   * @internal
   */
  protected paint(text: string, _style: TextStyle): string {
    return text
  }

  /**
   * A label that leads to `url`.
   * @internal
   */
  protected linked(label: string, url: string, isOwnLabel: boolean): string {
    return isOwnLabel || url === '' ? label : `${label} ${this.#aside(url)}`
  }

  /** @internal */
  protected inStyle(style: TextStyle, nodes: readonly Tree.Content[]): string {
    const outer = this.#style
    this.#style = merged(outer, style)
    const text = this.renderAll(nodes)
    this.#style = outer
    return text
  }

  protected override renderAll(nodes: readonly Tree.Content[]): string {
    return super.renderAll(withoutHtml(nodes))
  }

  protected override reset(): void {
    this.#style = PLAIN
  }

  #painted(text: string): string {
    return this.#style === PLAIN ? text : this.paint(text, this.#style)
  }

  #aside(url: string): string {
    return uncut(this.paint(`(${url})`, this.theme.url))
  }

  #title({ title }: Tree.Link | Tree.Image): string {
    return title ? ` ${this.paint(`"${printable(title)}"`, this.theme.url)}` : ''
  }
}
