import { anchorOf, type Document, decodeUrl, explicitIds, githubHeadingIds, headingsNamedBy } from '@rdoc-markup/markup'

/** On a site, the id of a heading in a comment starts with that of its owner: `class-Cart-label-Set+up`. */
const LEGACY_ID = /^(?:(?:class|module|method|attribute)-.+?-)?label-(.+)/
const IN_MODULE = /^(?:class|module)-[^-]+-(.{1,200})$/

/** The places inside one document. Its headings get other ids in Markdown than in RDoc, and no legacy ones. */
export class Anchors {
  /** GitHub's id for each heading, by our id and by the legacy one. */
  readonly #headings = new Map<string, string>()
  readonly #explicit: Set<string>

  constructor(document: Document) {
    for (const { id, legacyId, githubId } of githubHeadingIds(document))
      this.#headings.set(id, githubId).set(legacyId, githubId)
    this.#explicit = new Set(explicitIds(document))
  }

  /** The id that stands for RDoc's `id` in Markdown. One that names no heading stays as it is. */
  translate(id: string): string {
    return this.#headings.get(id) ?? (this.#explicit.has(id) ? id : (this.#guess(decodeUrl(id)) ?? id))
  }

  /** RDoc's id for the heading that `rdoc-ref:@written` names, if there is one. */
  ofHeading(written: string): string | undefined {
    return headingsNamedBy(written)
      .map(anchorOf)
      .find((id) => this.#headings.has(id))
  }

  #guess(id: string): string | undefined {
    const legacy = LEGACY_ID.exec(id)?.[1]
    if (legacy !== undefined)
      return this.#headings.get(`label-${legacy}`) ?? this.#headings.get(this.ofHeading(legacy) ?? '')
    // A module's name may have any number of parts, so the heading may start at any hyphen.
    const words = IN_MODULE.exec(id)?.[1]?.split('-') ?? []
    const candidates = [id, ...words.map((_, index) => words.slice(index).join('-'))]
    return candidates.map((candidate) => this.#headings.get(candidate)).find((found) => found !== undefined)
  }
}
