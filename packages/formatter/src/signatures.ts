import type { Document, Verbatim } from '@rdoc-markup/markup'

/** The document with its call-seq and RBS signatures as code above the text, as an editor's hover shows them. */
export function withSignatures(document: Document): Document {
  const calls = document.directives.flatMap(({ name, value }) => (name === 'call-seq' && value ? [value] : []))
  const blocks: Verbatim[] = [
    { type: 'verbatim', language: 'ruby', value: calls.join('\n') },
    { type: 'verbatim', language: 'rbs', value: document.signatures.join('\n') },
  ]
  const directives = document.directives.filter(({ name }) => name !== 'call-seq')
  return { ...document, directives, children: [...blocks.filter(({ value }) => value !== ''), ...document.children] }
}
