import type { Prism } from '@rdoc-markup/prism'
import { lexRuby, type RubyToken } from '@rdoc-markup/prism/lex'
import type { Span, SpanKind } from './span.js'

/** By the type of a token. The first that fits wins. */
const KINDS: [RegExp, SpanKind][] = [
  [/^KEYWORD_(?:NIL|TRUE|FALSE|SELF|__)|^(?:INTEGER|FLOAT|SYMBOL_BEGIN$|LABEL$)/, 'literal'],
  [/^KEYWORD_|^EMB(?:EXPR|VAR)/, 'keyword'],
  [/^(?:STRING|HEREDOC|REGEXP|PERCENT_(?:LOWER|UPPER)|CHARACTER|BACKTICK|LABEL_END)/, 'string'],
  [/^(?:COMMENT|EMBDOC|__END__)/, 'comment'],
  [/^CONSTANT$/, 'constant'],
  [/_(?:VARIABLE|REFERENCE)$/, 'variable'],
]

/** Colours Ruby by the tokens of Ruby's own parser. */
export class RubySpans {
  readonly #prism: Prism
  readonly #kinds = new Map<string, SpanKind | undefined>()

  constructor(prism: Prism) {
    this.#prism = prism
  }

  of(code: string): Span[] {
    const tokens = lexRuby(this.#prism, code)
    const spans: Span[] = []
    for (let index = 0; index < tokens.length; index++) {
      const { type, start, end } = tokens[index] as RubyToken
      const kind = kindByNeighbours(tokens, index) ?? this.#kindOf(type)
      if (kind) spans.push({ kind, start, end })
    }
    return joined(spans.sort((first, second) => first.start - second.start))
  }

  #kindOf(type: string): SpanKind | undefined {
    if (!this.#kinds.has(type)) this.#kinds.set(type, KINDS.find(([pattern]) => pattern.test(type))?.[1])
    return this.#kinds.get(type)
  }
}

/** The name in `:name`, `def name` or `def self.name` may be any token, even a keyword or an operator. */
function kindByNeighbours(tokens: RubyToken[], index: number): SpanKind | undefined {
  const before = tokens[index - 1]
  if (before?.type === 'SYMBOL_BEGIN' && before.end - before.start === 1) return 'literal'
  if (before?.type === 'KEYWORD_DEF' && tokens[index - 2]?.type !== 'SYMBOL_BEGIN')
    return tokens[index + 1]?.type === 'DOT' ? undefined : 'definition'
  return before?.type === 'DOT' && tokens[index - 3]?.type === 'KEYWORD_DEF' ? 'definition' : undefined
}

/** Neighbours of one kind become one span. After a syntax error tokens can overlap, and the later one is dropped. */
function joined(spans: Span[]): Span[] {
  const result: Span[] = []
  for (const span of spans) {
    const last = result.at(-1)
    if (last?.kind === span.kind && last.end === span.start) last.end = span.end
    else if (span.start >= (last?.end ?? 0) && span.end > span.start) result.push(span)
  }
  return result
}
