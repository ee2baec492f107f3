import { anchorOf, decodeAnchor, headingsNamedBy } from '@rdoc-markup/markup'
import type { CrossReferenceOptions, Reference, Resolver } from './resolver.js'

/** Where a name was met: in plain text, as inline code, or after `rdoc-ref:`. */
export type Form = 'text' | 'code' | 'reference'

/** What a written name leads to. */
export interface Target {
  /** Without any heading. It is empty for a heading of the same page. */
  name: string
  /** Nothing if the name is unknown. */
  reference?: Reference | undefined
  /** What followed the `@`, decoded. */
  heading?: string | undefined
  /** The heading's id on the page. Nothing if the store knows that there is no such heading. */
  anchor?: string | undefined
}

const MAIL_DOMAIN = /^[\w-]+\.[\w-]/

/** On a site, the ids of a comment's headings start with these ids of the class or member that it describes. */
export function ownerAnchors({ kind, name, url }: Reference): { id: string; legacyId: string } | undefined {
  if (kind === 'page') return undefined
  const anchor = url.split('#')[1]
  if (anchor !== undefined) return { id: anchor, legacyId: anchor }
  return { id: `${kind}-${name.toLowerCase().replaceAll('::', '-')}`, legacyId: `${kind}-${name}` }
}

function findHeading(written: string, reference: Reference, store: Resolver): Pick<Target, 'heading' | 'anchor'> {
  const known = store.headingIds?.(reference)
  const owner = ownerAnchors(reference)
  for (const heading of headingsNamedBy(written)) {
    const id = anchorOf(heading)
    if (store.sectionIds?.(reference).has(id)) return { heading, anchor: id }
    if (known?.has(id) ?? true) return { heading, anchor: owner ? `${owner.id}-${id}` : id }
  }
  return { heading: decodeAnchor(written) }
}

/** `@Heading` is on the page that the text is on, which for a comment is that of its module. */
function findOwnHeading(written: string, store: Resolver, context: string | undefined): Target {
  const owner = context && store.headingIds ? store.resolve(context, undefined) : undefined
  const found = owner && findHeading(written, owner, store)
  const heading = found?.heading ?? decodeAnchor(written)
  return { name: '', heading, anchor: found?.anchor ?? anchorOf(heading) }
}

/** Gives nothing for text that is not to be taken for a name at all. */
export function findTarget(
  typed: string,
  form: Form,
  store: Resolver,
  { context, hyperlinkAll, excludedWords }: CrossReferenceOptions,
): Target | undefined {
  // The operators `+@` and `-@` end in the mark that starts a heading.
  const at = typed.lastIndexOf('@')
  const written = at < 0 ? '' : typed.slice(at + 1)
  const name = written === '' ? typed : typed.slice(0, at)
  if (form === 'text' && excludedWords?.includes(typed)) return undefined
  if (form !== 'reference' && (MAIL_DOMAIN.test(written) || (!hyperlinkAll && /^[a-z]+$/.test(name)))) return undefined
  if (name === '' && written !== '') return findOwnHeading(written, store, context)
  const reference = store.resolve(name, context)
  return { name, reference, ...(reference && written !== '' && findHeading(written, reference, store)) }
}
