import { wrongArgument } from './arguments.js'

/** How a token looks on one background. */
export interface TokenStyle {
  /** As `#rrggbb`. */
  color?: string | undefined
  bold?: boolean | undefined
  italic?: boolean | undefined
}

/** A piece of one line of code. One without styles has the ordinary colour. */
export interface CodeToken {
  text: string
  light?: TokenStyle | undefined
  dark?: TokenStyle | undefined
}

/** A block of code, line by line. */
export interface HighlightedCode {
  language: string
  lines: CodeToken[][]
}

/** What formatters ask of a highlighter. `createHighlighter` from `rdoc-markup/highlight` makes one. */
export interface Highlighter {
  /** Returns nothing for code that should stay plain. */
  highlight(code: string, language: string | undefined): HighlightedCode | undefined
}

export function expectHighlighter(value: Highlighter | undefined): void {
  if (value === undefined || typeof value?.highlight === 'function') return
  throw wrongArgument('options.highlighter', 'the awaited result of createHighlighter()', value)
}
