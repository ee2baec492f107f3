/** What a piece of code is. A stylesheet gives each kind its colour. */
export type SpanKind = 'keyword' | 'string' | 'comment' | 'literal' | 'constant' | 'definition' | 'variable'

/** A coloured stretch of code. Spans come in order and do not overlap, and the code between them is plain. */
export interface Span {
  kind: SpanKind
  start: number
  end: number
}
