import { anchorOf, decodeAnchor, headingsNamedBy, type Origin } from '@rdoc-markup/markup'
import type { CrossReferenceOptions, Reference, Resolver } from './resolver.js'

/** Where a name was met: in plain text, as inline code, after `rdoc-ref:`, in YARD's braces, or in a tag's types. */
export type Form = 'text' | 'code' | 'reference' | 'braced' | 'type'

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

/** The anchor on its owner's page of the heading whose own id is `id`, unless the store knows that there is none. */
export function headingAnchorIn(store: Resolver, id: string, reference: Reference | undefined): string | undefined {
  if (store.headingAnchor || !reference) return store.headingAnchor?.(id, reference)
  if (store.sectionIds?.(reference).has(id)) return id
  if (store.headingIds?.(reference).has(id) === false) return undefined
  const owner = ownerAnchors(reference)
  return owner ? `${owner.id}-${id}` : id
}

function findHeading(
  written: string,
  reference: Reference | undefined,
  store: Resolver,
): Pick<Target, 'heading' | 'anchor'> {
  for (const heading of headingsNamedBy(written)) {
    const anchor = headingAnchorIn(store, anchorOf(heading), reference)
    if (anchor !== undefined) return { heading, anchor }
  }
  return { heading: decodeAnchor(written) }
}

/** `@Heading` is on the page that the text is on, which for a comment is that of its module. */
function findOwnHeading(written: string, store: Resolver, context: string | undefined): Target {
  if (store.headingAnchor) return { name: '', ...findHeading(written, undefined, store) }
  const owner = context && store.headingIds ? store.resolve(context, undefined) : undefined
  const { heading = '', anchor = anchorOf(heading) } = findHeading(written, owner, store)
  return { name: '', heading, anchor }
}

/** YARD also looks in the modules around the context and in `Object`, and takes any mark before a member for any other. */
export function resolveLoosely(name: string, store: Resolver, context: string | undefined): Reference | undefined {
  const [, path = '', mark, member = name] = /^(.*)(#|\.|::)([^#.:]+)$/.exec(name) ?? []
  const others = member === 'initialize' ? ['::new'] : [`.${member}`, `::${member}`]
  const spellings = [name, ...(mark === '::' && path === '' ? [] : others.map((other) => path + other))]
  for (let scope = context ?? ''; ; scope = scope.slice(0, Math.max(0, scope.lastIndexOf('::')))) {
    for (const spelling of spellings) {
      const reference = store.resolve(spelling, scope || 'Object')
      if (reference) return reference
    }
    if (scope === '') break
  }
  // Last come the methods that a module is extended with, and the constants in the ancestors of the context.
  const owner = mark === '.' ? store.resolve(path || `::${context}`, context)?.name : undefined
  const lent = [
    ...(store.lendersTo?.(owner ?? '') ?? []).map((lender) => `::${lender}#${member}`),
    ...(/^[A-Z]/.test(name) ? (store.lendersTo?.(context ?? '') ?? []) : []).map((lender) => `::${lender}::${name}`),
  ]
  return lent.flatMap((each) => store.resolve(each, undefined) ?? [])[0]
}

/** Gives nothing for text that is not to be taken for a name at all. A copied name means what it did at its `origin`. */
export function findTarget(
  typed: string,
  form: Form,
  store: Resolver,
  options: CrossReferenceOptions,
  origin?: Origin,
): Target | undefined {
  const { hyperlinkAll, excludedWords } = options
  const context = origin?.context ?? options.context
  if (form === 'braced')
    return { name: typed, reference: resolveLoosely(typed, store, context) ?? store.resolveElsewhere?.(typed) }
  // The operators `+@` and `-@` end in the mark that starts a heading.
  const at = typed.lastIndexOf('@')
  const written = at < 0 ? '' : typed.slice(at + 1)
  const name = written === '' ? typed : typed.slice(0, at)
  if (form === 'text' && excludedWords?.includes(typed)) return undefined
  if (form !== 'reference' && (MAIL_DOMAIN.test(written) || (!hyperlinkAll && /^[a-z]+$/.test(name)))) return undefined
  if (name === '' && written !== '') {
    const here = findOwnHeading(written, store, context)
    // A heading that was not copied along is still on the page that the text came from.
    const home =
      here.anchor === undefined && origin?.context ? store.resolve(`::${origin.context}`, undefined) : undefined
    return home ? { name: home.name, reference: home, ...findHeading(written, home, store) } : here
  }
  const own = store.resolve(name, context)
  const reference = own ?? (form === 'reference' ? store.resolveElsewhere?.(name) : undefined)
  // Nothing is known of another site's headings, so any is taken to exist.
  const headings = own ? store : { resolve: store.resolve }
  return { name, reference, ...(reference && written !== '' && findHeading(written, reference, headings)) }
}
