import type { Code, Inline, Link, WarningHandler } from '@rdoc-markup/markup'
import { anchorOf, decodeAnchor, expectOptional, hasScheme, relativeUrl, wrongArgument } from '@rdoc-markup/markup'
import { CANDIDATE, CANDIDATE_OR_WORD, nameInCode, TYPE_NAME } from './candidates.js'
import type { CrossReferenceOptions, Reference, Resolver } from './resolver.js'

const SCHEME = 'rdoc-ref:'

/** The page of the module that the text belongs to, which links are relative to. */
export function contextPage({ store, context }: CrossReferenceOptions): string {
  return (typeof context === 'string' && store?.resolve?.(context, undefined)?.url) || ''
}

/** Turns names into link nodes, for every formatter that takes a store. */
export class Linker {
  /** For `addHandling`, with `handler`. */
  readonly pattern: RegExp
  readonly #store: Resolver
  readonly #options: CrossReferenceOptions
  readonly #warn: WarningHandler
  #fromPath: string | undefined

  constructor(options: CrossReferenceOptions & { fromPath?: string | undefined }, warn: WarningHandler) {
    const { store, excludedWords } = options
    if (typeof store?.resolve !== 'function') throw wrongArgument('options.store', 'a Store or a Resolver', store)
    if (excludedWords !== undefined && !Array.isArray(excludedWords))
      throw wrongArgument('options.excludedWords', 'an array', excludedWords)
    expectOptional('options.context', options.context, 'string')
    expectOptional('options.baseUrl', options.baseUrl, 'string')
    this.pattern = options.hyperlinkAll ? CANDIDATE_OR_WORD : CANDIDATE
    this.#store = store
    this.#options = options
    this.#warn = warn
    this.#fromPath = options.fromPath
  }

  /** A candidate that is not a name stays as typed. */
  readonly handler = (text: string, { inLink }: { inLink: boolean }): Inline => {
    const link = inLink || this.#options.excludedWords?.includes(text) ? undefined : this.#linkFor(text, 'text')
    return link ?? { type: 'text', value: text, literal: true }
  }

  /** What stands for inline code that is a name. */
  linkCode({ value }: Code): Inline[] | undefined {
    const name = nameInCode(value, this.pattern)
    const rest = value.slice(name?.length)
    const link = name === undefined ? undefined : this.#linkFor(name, 'code')
    return link && (rest === '' ? [link] : [link, { type: 'code', value: rest }])
  }

  /** The link with its `rdoc-ref:` resolved. One that leads nowhere keeps its label alone. */
  resolveLink(node: Link): Link {
    if (!node.url.startsWith(SCHEME)) return node
    const name = node.url.slice(SCHEME.length)
    const link = this.#linkFor(name, 'reference')
    if (link) return { ...link, children: node.bare ? link.children : node.children, position: node.position }
    const fix = 'Check the spelling, or give the full name'
    this.#warn({
      code: 'unresolved-reference',
      message: `${node.url} refers to nothing that is known`,
      fix,
      position: node.position,
    })
    return { ...node, labelOnly: true }
  }

  /** An RBS signature as text and links to its types. */
  linkTypes(signature: string): Inline[] {
    const nodes: Inline[] = []
    let done = 0
    for (const { 0: name, index } of signature.matchAll(TYPE_NAME)) {
      const reference = this.#store.resolve(name, this.#options.context)
      if (reference?.kind !== 'class' && reference?.kind !== 'module') continue
      nodes.push({ type: 'text', value: signature.slice(done, index), literal: true })
      nodes.push(this.#link(reference.url, [{ type: 'text', value: name, literal: true }]))
      done = index + name.length
    }
    return [...nodes, { type: 'text', value: signature.slice(done), literal: true }]
  }

  #linkFor(typed: string, form: 'text' | 'code' | 'reference'): Link | undefined {
    const { showHash, hyperlinkAll, context } = this.#options
    // The operators `+@` and `-@` end in the mark that starts a heading.
    const at = typed.lastIndexOf('@')
    const hasHeading = at >= 0 && at < typed.length - 1
    const name = hasHeading ? typed.slice(0, at) : typed
    const heading = hasHeading ? decodeAnchor(typed.slice(at + 1)) : undefined
    const literal = (value: string): Inline => ({ type: 'text', value, literal: true })
    if (name === '' && heading !== undefined)
      return { type: 'link', url: `#${anchorOf(heading)}`, children: [literal(heading)] }
    if (!hyperlinkAll && form !== 'reference' && /^[a-z]+$/.test(name)) return undefined
    const reference = this.#store.resolve(name, context)
    if (!reference) return undefined
    const shown = !showHash && name.startsWith('#') ? name.slice(1) : name
    const label: Inline = reference.kind === 'page' && form !== 'code' ? literal(shown) : { type: 'code', value: shown }
    if (heading === undefined) return this.#link(reference.url, [label])
    return this.#link(headingUrl(reference, heading), [literal(`${heading} at `), label])
  }

  #link(url: string, children: Inline[]): Link {
    const { baseUrl } = this.#options
    if (baseUrl !== undefined && !hasScheme(url))
      return { type: 'link', url: `${baseUrl.replace(/\/$/, '')}/${url}`, children }
    this.#fromPath ??= contextPage(this.#options)
    return { type: 'link', url: relativeUrl(this.#fromPath, url), children }
  }
}

/** On RDoc's pages, the id of a heading starts with that of the class or method whose comment holds it. */
function headingUrl({ kind, name, url }: Reference, heading: string): string {
  if (kind === 'page') return `${url}#${anchorOf(heading)}`
  if (url.includes('#')) return `${url}-${anchorOf(heading)}`
  return `${url}#${kind}-${name.toLowerCase().replaceAll('::', '-')}-${anchorOf(heading)}`
}
