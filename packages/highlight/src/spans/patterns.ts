// C and shell are coloured here and not by shiki, for speed. Its grammar for C takes longer over the methods of an
// extension than RDoc takes for the whole site. Merely loading it, for the one install command of a README, would add
// about half to the time of a small site.
// Whatever is opened and never closed still matches, so that no text is searched twice.
import type { Span, SpanKind } from './span.js'

const anyWordOf = (words: string): RegExp => new RegExp(`\\b(?:${words.split(/\s+/).join('|')})\\b`)

/** The first rule that fits wins. Rules have no capturing groups of their own. */
function spansBy(rules: [SpanKind, RegExp][]): (code: string) => Span[] {
  const token = new RegExp(rules.map(([, { source }]) => `(${source})`).join('|'), 'g')
  return (code) =>
    Array.from(code.matchAll(token), (match) => {
      const [kind] = rules.find((_, index) => match[index + 1] !== undefined) as [SpanKind, RegExp]
      return { kind, start: match.index, end: match.index + match[0].length }
    })
}

const C_KEYWORDS = `auto bool break case char const continue default do double else enum extern float for goto if inline
  int long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while`

export const cSpans = spansBy([
  ['comment', /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/],
  ['string', /"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\.)*'?/],
  ['keyword', /#[ \t]*[a-z]+/],
  ['keyword', anyWordOf(C_KEYWORDS)],
  ['literal', /\b\d[\w.]*/],
  ['literal', anyWordOf('NULL Qnil Qtrue Qfalse Qundef true false')],
  ['constant', /\b[A-Z][A-Z\d_]+\b/],
])

/** For the few commands that nearly every README has. A prompt is dimmed, as a comment is. */
export const shellSpans = spansBy([
  ['comment', /(?<!\S)#.*|(?<![^\n])[$%](?= )/],
  ['string', /"(?:[^"\\\n]|\\.)*"?|(?<!\w)'[^'\n]*'?/],
  ['variable', /\$\{?\w+\}?|(?<!\S)[A-Z_][A-Z\d_]*(?==)/],
  ['keyword', /(?<!\S)(?:if|then|elif|else|fi|for|while|do|done|case|esac|export)(?![^\s;])/],
  ['definition', /(?<=(?:^|\n)(?:[$%] )?|[|&] )[\w./][\w./-]*/],
  ['literal', /(?<= )--?[a-zA-Z][\w-]*/],
])
