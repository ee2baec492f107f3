import type { FileText } from '../file-text.js'
import type { Extent, SourceComment } from '../types.js'

export interface Token extends Extent {
  /** A word may be a whole path, such as `::Shop::Cart`. A mark is an operator or any other character. */
  kind: 'word' | 'quoted' | 'string' | 'mark'
  text: string
  /** The last comment between the token before and this one that has its lines to itself. */
  above: SourceComment | undefined
}

export interface Tokenized {
  /** Without comments and annotations. */
  tokens: Token[]
  comments: SourceComment[]
  /** The comments that follow code, by their line. */
  beside: Map<number, Extent>
}

const WORD = /[\p{L}\p{M}\p{N}_]+/u.source
/** One that is not closed is given up at the next, so that no bracket is searched for twice. */
const ANNOTATION = /%a(?:\{(?:(?!%a).)*?\}|\((?:(?!%a).)*?\)|\[(?:(?!%a).)*?\]|<(?:(?!%a).)*?>|\|(?:(?!%a).)*?\|)/
  .source
const TOKEN = new RegExp(
  [
    /(#[^\r\n]*)/.source,
    `(${ANNOTATION})`,
    `((?:::|@@?|\\$-?)?${WORD}(?:::${WORD})*|\\$\\S)`,
    // A lone backtick is a method's name.
    /(`[^`\s:][^`\r\n]*`)/.source,
    // A string that is not closed ends with its line.
    /("(?:[^"\\\r\n]|\\[^\r\n])*"?|'(?:[^'\\\r\n]|\\[^\r\n])*'?)/.source,
    /->|\.\.\.|\[\]=?|<=>|===?|[=!]~|[!<>]=|<<|>>|\*\*|[-+!~]@|\S/.source,
  ].join('|'),
  'gsu',
)

export function tokenize(file: FileText): Tokenized {
  const tokens: Token[] = []
  const comments: SourceComment[] = []
  const beside = new Map<number, Extent>()
  let above: SourceComment | undefined
  let commentLine = 0
  for (const match of file.text.matchAll(TOKEN)) {
    const [text, comment, annotation, word, quoted, string] = match
    if (annotation) continue
    const { start, end, line } = file.extent(match.index, match.index + text.length)
    if (!comment) {
      const kind = word ? 'word' : quoted ? 'quoted' : string ? 'string' : 'mark'
      tokens.push({ kind, text, start, end, line, above })
      above = undefined
    } else if (!file.startsLine(start)) beside.set(line, { start, end, line })
    else {
      if (above && commentLine === line - 1) above.end = end
      else {
        above = { start, end, line, style: 'hash', role: 'loose' }
        comments.push(above)
      }
      commentLine = line
    }
  }
  return { tokens, comments, beside }
}
