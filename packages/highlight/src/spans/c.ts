import type { Span, SpanKind } from './span.js'

const KEYWORDS = `auto bool break case char const continue default do double else enum extern float for goto if inline int
  long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while`

/** The first that fits wins. A comment or a string that is never closed still matches, so no text is searched twice. */
const RULES: [SpanKind, RegExp][] = [
  ['comment', /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/],
  ['string', /"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\.)*'?/],
  ['keyword', new RegExp(`#[ \\t]*[a-z]+|\\b(?:${KEYWORDS.split(/\s+/).join('|')})\\b`)],
  ['literal', /\b\d[\w.]*|\b(?:NULL|Q(?:nil|true|false|undef)|true|false)\b/],
  ['constant', /\b[A-Z][A-Z\d_]+\b/],
]
const TOKEN = new RegExp(RULES.map(([, { source }]) => `(${source})`).join('|'), 'g')

export function cSpans(code: string): Span[] {
  return Array.from(code.matchAll(TOKEN), (match) => {
    const [kind] = RULES.find((_, index) => match[index + 1] !== undefined) as [SpanKind, RegExp]
    return { kind, start: match.index, end: match.index + match[0].length }
  })
}
