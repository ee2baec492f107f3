/** What a name refers to. */
export interface Reference {
  kind: 'class' | 'module' | 'method' | 'attribute' | 'constant' | 'page'
  /** The full name, such as `Net::HTTP#get`. */
  name: string
  /** From the root of the documentation, with any anchor: `Net/HTTP.html#method-i-get`. */
  url: string
}

export const namesModule = (reference: Reference | undefined): boolean =>
  reference?.kind === 'class' || reference?.kind === 'module'

/** What formatters ask of a `Store`. An editor or a site can supply its own. */
export interface Resolver {
  /** @internal The full names of what the module with this full name inherits, includes or is extended with. */
  lendersTo?(name: string): string[]
  /** `name` is as it was typed, such as `#get` or `HTTP.get`. `context` is the module that the text belongs to. */
  resolve(name: string, context: string | undefined): Reference | undefined
  /** The ids of the sections of a class or module, such as `discount-rules`. */
  sectionIds?(reference: Reference): ReadonlySet<string>
  /** The ids of the headings in a name's documentation, such as `first-steps`. Without this, any heading is taken to exist. */
  headingIds?(reference: Reference): ReadonlySet<string>
  /** @internal A name that is documented on another site. Only an `rdoc-ref:` is linked there. */
  resolveElsewhere?(name: string): Reference | undefined
  /** @internal Answers in place of those two: the anchor of a name's heading, or without a name of one on the text's page. */
  headingAnchor?(id: string, reference: Reference | undefined): string | undefined
}

/** The options of formatters that link names. */
export interface CrossReferenceOptions {
  /** The known names. */
  store?: Resolver | undefined
  /** The module that the text belongs to, such as `Net::HTTP`. */
  context?: string | undefined
  /** Keeps the `#` of `#method` in a link's label. */
  showHash?: boolean | undefined
  /** Also links words in lower case alone, such as `each`. */
  hyperlinkAll?: boolean | undefined
  /** Words that are not linked in plain text, such as a project's own name. */
  excludedWords?: readonly string[] | undefined
  /** The root of a published site. Without it, URLs are relative to the context's page. */
  baseUrl?: string | undefined
}
