// The one model of a page's ids. The sites write what it hands out, and the checker asks it what exists.
import { ownerAnchors, type Reference } from '@rdoc-markup/formatter/crossref'
import {
  anchorOf,
  decodeUrl,
  explicitIds,
  footnoteIds,
  githubHeadingIds,
  type Heading,
  sectionAnchors,
  TOP_ANCHORS,
  UniqueIds,
} from '@rdoc-markup/markup'
import type { ProjectFiles } from '../files/project-file.js'
import type { Comment, Entry, Section } from '../texts/types.js'
import { anchorOfMember } from './addresses.js'
import { INHERITED_TITLE, type ModulePage, NESTED_TITLE, type ShownText, textsOn } from './class-page.js'
import { yardAnchorsOf, yardHeadingIds } from './yard-addresses.js'

type Ids = { id: string; legacyId: string }

/** The ids of one text. Several texts share a page, so each has its own ids and those that it gets there. */
interface TextIds {
  /** The id on the page for each own one. */
  placed: Map<string, string>
  /** What each spelling means in a link from this text. */
  spellings: Map<string, string>
}

const ownHeadingKey = (title: string, section: Section | undefined): string =>
  section ? `${section.title} ${title}` : title

export class PageAnchors {
  readonly #ids = new UniqueIds()
  /** The ids on the page. Each leads to itself, but a legacy id to the present one, which Markdown pages have too. */
  readonly #real = new Map(TOP_ANCHORS.map((id) => [id, id]))
  /** Other ways to name a heading: by its id on GitHub, or by the one that it would have if its text stood alone. */
  readonly #spellings = new Map<string, string>()
  readonly #texts = new Map<Entry, Map<Comment['source'], TextIds>>()
  readonly #parts = new Map<Entry | Section, Ids>()
  readonly #formerIds = new Map<Entry | string, string[]>()
  /** The headings of all texts with their comments, by their ids on the page. */
  readonly #headings = new Map<string, [Heading, Comment]>()
  readonly #sectionIds = new Set<string>()
  readonly #ownHeadings = new Map<string, string>()

  /** A class or module comes with its outline. The `files` of a YARD gem give YARD's ids too. */
  constructor(host: Entry, outline: ModulePage | undefined, files: ProjectFiles | undefined) {
    if (outline) this.#addOutline(outline)
    if (outline) this.#addFormerIds(outline, files !== undefined)
    for (const text of textsOn(host, 'texts', outline?.members)) this.#addText(text)
    if (outline) this.#addOwnHeadings(outline)
    for (const [id, [heading, comment]] of this.#headings)
      if (files) this.#addFormer(id, yardHeadingIds(heading, files.of(heading.origin ?? comment)), id)
  }

  /** The ids of the module's title, or of one of its sections. */
  of(part: Entry | Section): Ids {
    return this.#parts.get(part) as Ids
  }

  /** The ids that a member, a class that was a constant, or the heading with this id had on RDoc's or YARD's site. */
  formerIdsOf(part: Entry | string): string[] {
    return this.#formerIds.get(part) ?? []
  }

  /** The id of a heading that the page itself has, such as "Constants". */
  ofHeading(title: string, section?: Section): string {
    return this.#ownHeadings.get(ownHeadingKey(title, section)) as string
  }

  /** The id on the page for one of a text's own. */
  place(text: ShownText, ownId: string, prefix = ownerAnchors(text.owner)?.id): string {
    const { placed } = this.#idsOf(text)
    const id = placed.get(ownId) ?? this.#ids.claim(prefix ? `${prefix}-${ownId}` : ownId)
    placed.set(ownId, id)
    return id
  }

  /** The id that a link's fragment means, if the page has it. A text on this page means its own headings first. */
  find(fragment: string, from?: ShownText, isOwnOnly = false): string | undefined {
    const own = from && this.#texts.get(from.owner)?.get(from.comment.source)?.spellings
    const among = (ids: Map<string, string> | undefined): string | undefined =>
      ids?.get(fragment) ?? ids?.get(decodeUrl(fragment))
    return among(own) ?? (isOwnOnly ? undefined : (among(this.#real) ?? among(this.#spellings)))
  }

  /** The id for `Name@Heading`, whose heading alone would have the id `id`. A section goes before a heading. */
  findHeading(id: string, owner: Reference, from?: ShownText): string | undefined {
    const prefix = ownerAnchors(owner)?.id
    const isSection = !owner.url.includes('#') && this.#sectionIds.has(id)
    return (prefix && !isSection ? this.#real.get(`${prefix}-${id}`) : undefined) ?? this.find(id, from)
  }

  #claim(wanted: string): string {
    const id = this.#ids.claim(wanted)
    this.#real.set(id, id)
    return id
  }

  /** Other pages link to these ids, so no heading may take one first. */
  #addOutline({ module, members }: ModulePage): void {
    for (const member of members) this.#claim(anchorOfMember(member))
    for (const section of module.sections) this.#sectionIds.add(this.#addPart(section, sectionAnchors(section.title)))
    this.#addPart(module, ownerAnchors(module) as Ids)
  }

  #addFormerIds({ members, nested }: ModulePage, hasYardIds: boolean): void {
    for (const inner of nested)
      if (inner.formerAnchor) {
        const ids = [
          inner.formerAnchor,
          ...(hasYardIds ? yardAnchorsOf({ kind: 'constant', shortName: inner.shortName }) : []),
        ]
        this.#formerIds.set(
          inner,
          ids.flatMap((id) => (this.#real.has(id) ? [] : this.#claim(id))),
        )
      }
    for (const member of members) {
      const wanted = [member.formerAnchor ?? [], hasYardIds ? yardAnchorsOf(member) : []].flat()
      this.#addFormer(member, wanted, anchorOfMember(member))
    }
  }

  /** Of two parts that had the same id, the first keeps it. */
  #addFormer(part: Entry | string, wanted: string[], present: string): void {
    const ids = [...new Set(wanted)].filter((id) => !this.#real.has(id))
    for (const id of ids) this.#real.set(this.#ids.claim(id), present)
    this.#formerIds.set(part, ids)
  }

  #addPart(part: Entry | Section, wanted: Ids): string {
    const ids = { id: this.#claim(wanted.id), legacyId: this.#ids.claim(wanted.legacyId) }
    this.#parts.set(part, ids)
    this.#real.set(ids.legacyId, ids.id)
    return ids.id
  }

  #addOwnHeadings({ nested, parts, inherited }: ModulePage): void {
    const keys = [
      ...(nested.length > 0 ? [NESTED_TITLE] : []),
      ...parts.flatMap(({ section, groups }) => groups.map(({ title }) => ownHeadingKey(title, section))),
      ...(inherited.length > 0 ? [INHERITED_TITLE] : []),
    ]
    for (const key of keys) this.#ownHeadings.set(key, this.#claim(anchorOf(key)))
  }

  #idsOf({ owner, comment }: ShownText): TextIds {
    const ofOwner = this.#texts.get(owner) ?? new Map<Comment['source'], TextIds>()
    const ids = ofOwner.get(comment.source) ?? { placed: new Map(), spellings: new Map() }
    this.#texts.set(owner, ofOwner.set(comment.source, ids))
    return ids
  }

  #addText(text: ShownText): void {
    const { document } = text.comment
    const { spellings } = this.#idsOf(text)
    const headings = githubHeadingIds(document).map(({ heading, id, legacyId, githubId }) => {
      const placed = this.place(text, id)
      this.#headings.set(placed, [heading, text.comment])
      this.#real.set(placed, placed).set(this.place(text, legacyId, ownerAnchors(text.owner)?.legacyId), placed)
      spellings.set(id, placed).set(legacyId, placed)
      return { githubId, placed }
    })
    for (const id of footnoteIds(document)) spellings.set(id, this.place(text, id))
    for (const id of explicitIds(document)) if (!spellings.has(id)) spellings.set(id, id)
    for (const { githubId, placed } of headings) if (!spellings.has(githubId)) spellings.set(githubId, placed)
    for (const [spelling, id] of spellings) {
      this.#real.set(id, id)
      if (!this.#spellings.has(spelling)) this.#spellings.set(spelling, id)
    }
  }
}
