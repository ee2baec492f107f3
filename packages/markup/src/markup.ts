import { expectType, wrongArgument } from './arguments.js'

/** A style that every formatter knows. Any other name is a style of your own, for `Formatter#addTag`. */
export type BuiltInStyle = 'strong' | 'emphasis' | 'strike' | 'code'

/** The name of a built-in style or of your own. */
export type Style = BuiltInStyle | (string & {})

export interface WordPair {
  open: string
  close: string
  style: string
}

export interface RegexpHandling {
  pattern: RegExp
  name: string
}

const RUBY_STYLE_NAMES = new Map([
  ['bold', 'strong'],
  ['em', 'emphasis'],
  ['italic', 'emphasis'],
  ['tt', 'code'],
])

export function canonicalStyle(style: string): string {
  expectType('style', style, 'string')
  return RUBY_STYLE_NAMES.get(style) ?? style
}

export function createHandling(pattern: RegExp, name: string): RegexpHandling {
  // Matching needs a cursor and the indices of groups.
  const isReady = pattern.global && pattern.hasIndices && !pattern.sticky
  return { pattern: isReady ? pattern : new RegExp(pattern.source, `${pattern.flags.replace(/[dgy]/g, '')}dg`), name }
}

/** Your own inline syntax. Give it to a formatter or to `parse` as the `markup` option. */
export class Markup {
  /** @internal */
  readonly wordPairs: WordPair[] = []
  /** @internal */
  readonly tags = new Map<string, string>()
  /** @internal */
  readonly handlings: RegexpHandling[] = []

  /** Gives `style` to one word between `open` and `close`, as `*` does for bold. It is tried before RDoc's own marks. */
  addWordPair(open: string, close: string, style: Style): this {
    if (typeof open !== 'string' || !/^[^\s\\A-Za-z\d]\S*$/.test(open)) {
      throw wrongArgument('open', 'a mark that starts with punctuation other than a backslash', open)
    }
    if (typeof close !== 'string' || !/^\S+$/.test(close)) throw wrongArgument('close', 'a mark without spaces', close)
    this.wordPairs.push({ open, close, style: canonicalStyle(style) })
    return this
  }

  /** Gives `style` to the text between `<tag>` and `</tag>`. */
  addHtml(tag: string, style: Style): this {
    if (typeof tag !== 'string' || !/^[A-Za-z][A-Za-z\d-]*$/.test(tag)) throw wrongArgument('tag', 'a tag name', tag)
    this.tags.set(tag, canonicalStyle(style))
    return this
  }

  /**
   * Sends each match in plain text to the formatter's handler called `name`. The match is the first capture group if
   * there is one. The earliest match wins, then the earliest added.
   */
  addRegexpHandling(pattern: RegExp, name: string): this {
    if (!(pattern instanceof RegExp)) throw wrongArgument('pattern', 'a RegExp', pattern)
    expectType('name', name, 'string')
    this.handlings.push(createHandling(pattern, name))
    return this
  }
}

export function expectMarkup(value: unknown): void {
  if (value !== undefined && !(value instanceof Markup)) throw wrongArgument('options.markup', 'a Markup', value)
}
