import {
  type CodeToken,
  expectHighlighter,
  expectInteger,
  expectOneOf,
  type Highlighter,
  hasScheme,
  isSafeUrl,
  printable,
  type Strike,
  type Verbatim,
  withoutTabs,
} from '@rdoc-markup/markup'
import type { ToTextOptions } from './inline-layout.js'
import { type ColorDepth, sgr } from './sgr.js'
import type { TextStyle, Theme } from './theme.js'
import { ToText } from './to-text.js'
import { LINK_END, RESET } from './wrap.js'

/** The options of `ToAnsi`. */
export interface ToAnsiOptions extends ToTextOptions {
  /** Styles in place of those in `defaultTheme`. */
  theme?: Partial<Theme> | undefined
  /** Columns left of the text, 2 by default. They count towards the width. */
  margin?: number | undefined
  /** Writes links as OSC 8 hyperlinks, in place of printing each URL after its label. */
  hyperlinks?: boolean | undefined
  /** From `createHighlighter`. Without one, code has one colour. */
  highlighter?: Highlighter | undefined
  /** For exact colours, as in highlighted code. The default of 16 follows the terminal's palette, and so suits any background. */
  colors?: ColorDepth | undefined
  /** Which of the highlighter's themes to use, `'dark'` by default. */
  background?: 'light' | 'dark' | undefined
}

/** Terminals cut longer hyperlinks off, and a wrapped label repeats its URL on every line. */
const LONGEST_HYPERLINK = 2000

/** Sequences for 16 colours, shared so that a new formatter for each comment stays cheap. */
const basicSequences = new WeakMap<TextStyle, string>()

/** Text in colour for a terminal. */
export class ToAnsi extends ToText {
  readonly #options: ToAnsiOptions
  readonly #sequences: WeakMap<TextStyle, string>

  constructor(options: ToAnsiOptions = {}) {
    super(options)
    const { colors = 16, background = 'dark', margin = 2 } = options
    expectOneOf('options.colors', colors, [16, 256, 'truecolor'])
    expectOneOf('options.background', background, ['light', 'dark'])
    expectInteger('options.margin', margin, 0, 100)
    expectHighlighter(options.highlighter)
    this.margin = margin
    this.#options = options
    this.#sequences = colors === 16 && !options.theme ? basicSequences : new WeakMap()
  }

  override strike(node: Strike): string {
    return this.inStyle(this.theme.strike, node.children)
  }

  /** @internal */
  protected override paint(text: string, style: TextStyle): string {
    let sequence = this.#sequences.get(style)
    if (sequence === undefined) {
      sequence = sgr(style, this.#options.colors ?? 16)
      this.#sequences.set(style, sequence)
    }
    return sequence === '' || text === '' ? text : sequence + text + RESET
  }

  /** @internal */
  protected override linked(label: string, url: string, isOwnLabel: boolean): string {
    const isClickable = this.#options.hyperlinks && hasScheme(url) && isSafeUrl(url) && url.length <= LONGEST_HYPERLINK
    if (!isClickable || label === '') return super.linked(label, url, isOwnLabel)
    const ascii = url.replace(/[^!-~]+/g, (run) =>
      Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).toUpperCase()}`).join(''),
    )
    return `\x1b]8;;${ascii}\x1b\\${label}${LINK_END}`
  }

  /** @internal */
  protected override codeLines(node: Verbatim): string[] {
    const code = node.value.includes('\t') ? node.value.split('\n').map(withoutTabs).join('\n') : node.value
    const highlighted = this.#options.highlighter?.highlight(code, node.language)
    return (
      highlighted?.lines.map((tokens) => tokens.map((token) => this.#token(token)).join('')) ?? super.codeLines(node)
    )
  }

  /** @internal */
  protected override showsBackground(style: TextStyle): boolean {
    return style.inverse === true || style.background !== undefined
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), 'theme', 'margin', 'hyperlinks', 'highlighter', 'colors', 'background']
  }

  #token({ text, light, dark }: CodeToken): string {
    const style = this.#options.background === 'light' ? light : (dark ?? light)
    return style ? this.paint(printable(text), style as TextStyle) : printable(text)
  }
}
