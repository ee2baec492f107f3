// The names that a site links to and does not hold: Ruby's own, and those of another project.
import { headingAnchorIn, namesModule, type Reference, type Resolver } from '@rdoc-markup/formatter/crossref'
import { isRubys, type Project, rubyModule } from '@rdoc-markup/project'
import type { SiteOptions } from './options.js'

export class OtherSites {
  readonly #project: Project
  readonly #options: SiteOptions

  constructor(project: Project, options: SiteOptions) {
    this.#project = project
    this.#options = options
  }

  /** Finds the class or module that a type or an ancestor names, wherever it is documented. */
  readonly types: Resolver = {
    resolve: (name, context) => {
      const own = this.#project.resolve(name, context)
      if (own) return namesModule(own) ? own : undefined
      // A hidden `Shop::String` is not Ruby's.
      const hidden = (context && this.#project.everything.resolve(name, context)?.name) || name
      const found = rubyModule(hidden) ?? this.#inOtherProject(name, context)
      return namesModule(found) ? found : undefined
    },
  }

  /** A resolver of the site's own names that also knows the other project's. */
  around(own: Resolver): Resolver {
    const { store } = this.#options
    if (!store) return own
    const elsewhere = new WeakSet<Reference>()
    return {
      ...own,
      resolve: (name, context) => {
        const reference = own.resolve(name, context)
        const other = reference ? undefined : this.#inOtherProject(name, context)
        if (other) elsewhere.add(other)
        return reference ?? other
      },
      headingAnchor: (id, reference) =>
        reference && elsewhere.has(reference)
          ? headingAnchorIn(store, id, reference)
          : own.headingAnchor?.(id, reference),
    }
  }

  /** The other project may add to Ruby's classes, and has a `README` too. Neither is what such a word means here. */
  #inOtherProject(name: string, context: string | undefined): Reference | undefined {
    const { store, baseUrl = '' } = this.#options
    const found = store?.resolve(name, context)
    if (!found || isRubys(found.name, this.#project) || (found.kind === 'page' && !/[./]/.test(name))) return undefined
    return { ...found, url: `${baseUrl.replace(/\/$/, '')}/${found.url}` }
  }
}
