import type { Code, Inline, Link, WarningHandler } from '@rdoc-markup/markup'
import { expectOptional, hasScheme, relativeUrl, TYPE_NAME, wrongArgument } from '@rdoc-markup/markup'
import { code, literal } from '../inlines.js'
import { CANDIDATE, CANDIDATE_OR_WORD, nameInCode, REFERENCE_SCHEME } from './candidates.js'
import { type CrossReferenceOptions, namesModule, type Reference, type Resolver } from './resolver.js'
import { type Form, findTarget } from './targets.js'
import { unknownHeading, unknownName } from './warnings.js'

type Place = Pick<Link, 'position' | 'origin'>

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
  /** Code that has lost its backslash comes back from the formatter, and must not be linked then. */
  readonly #suppressed = new WeakSet<Code>()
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
  readonly handler = (text: string, place: Place & { inLink: boolean }): Inline =>
    (place.inLink ? undefined : this.#linkFor(text, 'text', place)) ?? literal(text)

  /** What stands for inline code that is a name. */
  linkCode(node: Code): Inline[] | undefined {
    if (this.#suppressed.has(node)) return undefined
    const isSuppressed = node.value.startsWith('\\')
    const value = isSuppressed ? node.value.slice(1) : node.value
    const name = nameInCode(value, this.pattern)
    if (name === undefined) return undefined
    if (isSuppressed) return this.#withoutBackslash(name, value)
    const link = this.#linkFor(name, 'code', node)
    return link && (name === value ? [link] : [link, code(value.slice(name.length))])
  }

  /** The link with its `rdoc-ref:` resolved. One that leads nowhere keeps its label alone. */
  resolveLink(node: Link): Link {
    if (!node.url.startsWith(REFERENCE_SCHEME)) return node
    const { url, bare, children, position } = node
    const typed = url.slice(REFERENCE_SCHEME.length)
    const link = this.#linkFor(typed, node.braced ? 'braced' : 'reference', node)
    if (!link) {
      // Braces are often meant for another gem's names, or as text.
      if (!node.braced) this.#warn(unknownName(url, position))
      return { ...node, labelOnly: true }
    }
    if (bare) return { ...link, position }
    const [label] = children
    const labelIsName = children.length === 1 && label?.type === 'text' && label.value === typed
    return { ...link, children: labelIsName && link.children[0]?.type === 'code' ? [code(typed)] : children, position }
  }

  /** An RBS signature as text and links to its types. */
  linkTypes(signature: string): Inline[] {
    const nodes: Inline[] = []
    let done = 0
    for (const { 0: name, index } of signature.matchAll(TYPE_NAME)) {
      const reference = this.#store.resolve(name, this.#options.context)
      if (!reference || !namesModule(reference)) continue
      nodes.push(literal(signature.slice(done, index)))
      nodes.push(this.#link(reference, [literal(name)]))
      done = index + name.length
    }
    return [...nodes, literal(signature.slice(done))]
  }

  /** Only a name that would have been a link loses its backslash, so that the `\A` of a regexp keeps its own. */
  #withoutBackslash(name: string, value: string): Inline[] | undefined {
    if (!findTarget(name, 'code', this.#store, this.#options)?.reference) return undefined
    const node = code(value)
    this.#suppressed.add(node)
    return [node]
  }

  #linkFor(typed: string, form: Form, { position, origin }: Place): Link | undefined {
    const target = findTarget(typed, form, this.#store, this.#options, origin)
    if (!target) return undefined
    const { name, reference, heading, anchor } = target
    if (!reference)
      return anchor === undefined ? undefined : { type: 'link', url: `#${anchor}`, children: [literal(heading ?? '')] }
    const shown = !this.#options.showHash && name.startsWith('#') ? name.slice(1) : name
    if (heading === undefined)
      return this.#link(reference, [reference.kind === 'page' && form !== 'code' ? literal(shown) : code(shown)])
    if (anchor === undefined) this.#warn(unknownHeading(target, position))
    return this.#link(reference, [literal(`${heading} at `), code(shown)], anchor)
  }

  #link(reference: Reference, children: Inline[], anchor?: string): Link {
    const { baseUrl } = this.#options
    const url = anchor === undefined ? reference.url : `${reference.url.split('#')[0]}#${anchor}`
    if (baseUrl !== undefined && !hasScheme(url))
      return { type: 'link', url: `${baseUrl.replace(/\/$/, '')}/${url}`, children }
    this.#fromPath ??= contextPage(this.#options)
    return { type: 'link', url: relativeUrl(this.#fromPath, url), children }
  }
}
