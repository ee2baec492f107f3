import { childrenOf, type Node, type Origin, type Position, type SourceText, type Warning } from '@rdoc-markup/markup'
import { CANDIDATE, CANDIDATE_OR_WORD, nameInCode, REFERENCE_SCHEME } from './candidates.js'
import type { CrossReferenceOptions, Resolver } from './resolver.js'
import { type Form, findTarget, type Target } from './targets.js'
import { unknownHeading, unknownName } from './warnings.js'

/** Something that is written like a reference, and what it leads to. */
export interface Mention extends Target {
  /** Without `rdoc-ref:`. */
  typed: string
  form: Form
  position: Position | undefined
  /** Of the node that it stands in. If there is one, `position` is in that file. */
  origin: Origin | undefined
}

/** What a formatter would say of a mention. An unknown name in text or code is usually just a word, and is no fault. */
export function faultOf(mention: Mention): Warning | undefined {
  const { typed, form, position, name, reference, heading, anchor } = mention
  if (reference || (name === '' && heading !== undefined))
    return heading !== undefined && anchor === undefined ? unknownHeading(mention, position) : undefined
  return form === 'reference' ? unknownName(REFERENCE_SCHEME + typed, position) : undefined
}

/** Gives the place of each word of a text node, when asked in order. The node's own place may span many lines. */
function wordPlaces(position: Position | undefined, source: SourceText): (word: string) => Position | undefined {
  const start = position?.start.offset ?? 0
  const typed = source.text.slice(start, position?.end.offset ?? 0)
  let done = 0
  return (word) => {
    const at = typed.indexOf(word, done)
    // Searching on after a miss, as in included text, would be quadratic.
    done = at < 0 ? typed.length : at + word.length
    return at < 0 ? position : source.span(start + at, start + done)
  }
}

/** All that a formatter would try to link. `sourceOf` gives the document's own text, or that of a node's origin. */
export function findMentions(
  document: Node,
  sourceOf: (origin: Origin | undefined) => SourceText,
  options: CrossReferenceOptions & { store: Resolver },
): Mention[] {
  const pattern = options.hyperlinkAll ? CANDIDATE_OR_WORD : CANDIDATE
  const found: Mention[] = []
  const visit = (node: Node, textForm: Form = 'text'): void => {
    const { origin } = node
    const whole = (origin ?? node).position
    const check = (typed: string | undefined, form: Form, position = whole): void => {
      const target = typed !== undefined && findTarget(typed, form, options.store, options, origin)
      if (target) found.push({ ...target, typed, form, position, origin })
    }
    if (node.type === 'link') {
      if (node.url.startsWith(REFERENCE_SCHEME))
        check(node.url.slice(REFERENCE_SCHEME.length), node.braced ? 'braced' : 'reference')
    } else if (node.type === 'code') {
      check(nameInCode(node.value, pattern), 'code')
    } else if (node.type === 'text' && !node.literal && !node.suppressed) {
      const placeOf = wordPlaces(whole, sourceOf(origin))
      for (const word of node.value.match(pattern) ?? []) check(word, textForm, placeOf(word))
    } else {
      if (node.type === 'tag') {
        check(node.from, 'braced')
        if (node.tag === 'see') check(nameInCode(node.name ?? '', pattern), 'code')
        for (const name of node.typeNames ?? []) visit(name, 'type')
      }
      for (const child of childrenOf(node)) visit(child)
    }
  }
  visit(document)
  return found
}
