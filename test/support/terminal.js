import { eastAsianWidth } from 'get-east-asian-width'

const OUR_ESCAPES = /\x1b\[[\d;]+m|\x1b\]8;;[!-~]*?\x1b\\/g

export const withoutEscapes = (text) => text.replace(OUR_ESCAPES, '')

/** Columns, worked out apart from the product: by Intl's graphemes. */
export function columnsOf(line) {
  const graphemes = Array.from(new Intl.Segmenter().segment(withoutEscapes(line)), ({ segment }) => segment)
  const widthOf = (grapheme) =>
    /^\p{RI}/u.test(grapheme) ? 2 : /^\p{Mn}/u.test(grapheme) ? 0 : eastAsianWidth(grapheme.codePointAt(0))
  return graphemes.reduce((sum, grapheme) => sum + widthOf(grapheme), 0)
}
