// A site highlights the source of every method, which a TextMate grammar would take most of the run to do.
export { cSpans, shellSpans } from './patterns.js'
export { RubySpans } from './ruby.js'
export type { Span, SpanKind } from './span.js'
