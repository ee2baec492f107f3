/** One of the terminal's own sixteen colours, which suit its background, or an exact one as `#rrggbb`. */
export type Color = ColorName | `bright${Capitalize<ColorName>}` | `#${string}`

type ColorName = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white'

/** How a kind of text looks. Overstrike shows `bold`, and `underline` or `italic`. */
export interface TextStyle {
  color?: Color | undefined
  background?: Color | undefined
  bold?: boolean | undefined
  dim?: boolean | undefined
  italic?: boolean | undefined
  underline?: boolean | undefined
  inverse?: boolean | undefined
  strike?: boolean | undefined
}

/** The look of each part of a page. Nested styles add up. */
export interface Theme {
  heading1: TextStyle
  heading2: TextStyle
  heading3: TextStyle
  /** Levels 4 and deeper. */
  heading4: TextStyle
  strong: TextStyle
  emphasis: TextStyle
  strike: TextStyle
  code: TextStyle
  /** Blocks of code that are not highlighted. */
  verbatim: TextStyle
  link: TextStyle
  /** The URL after a link's label. */
  url: TextStyle
  /** The labels of lists, and the heads of tables. */
  label: TextStyle
  /** Bullets, numbers and footnote marks. */
  marker: TextStyle
  /** Rules, the bar beside a quote and the lines of a table. */
  line: TextStyle
}

/**
 * Of the sixteen colours, green and cyan read best in the stock palettes of both light and dark terminals, with a
 * contrast of at least 3:1 in nearly all. So it uses no others.
 */
export const defaultTheme: Readonly<Theme> = Object.freeze({
  heading1: { bold: true, inverse: true },
  heading2: { bold: true, color: 'green' },
  heading3: { bold: true, underline: true },
  heading4: { bold: true },
  strong: { bold: true },
  emphasis: { italic: true },
  strike: { strike: true },
  code: { color: 'cyan' },
  verbatim: { color: 'green' },
  link: { underline: true, color: 'cyan' },
  url: { dim: true },
  label: { bold: true },
  marker: { color: 'green' },
  line: { dim: true },
} satisfies Theme)
