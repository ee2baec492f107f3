// From the records of the merge to what users see.
import { append } from '@rdoc-markup/markup'
import { type ModuleData, moduleReference, pageReference } from '@rdoc-markup/store'
import type { PlacedComment } from '../comments/comments.js'
import { withLazy } from '../comments/lazy.js'
import { isShown, nameOf, referenceOf } from '../entries/module-data.js'
import { inherit, type Member, type Namespace } from '../entries/records.js'
import { headerOf } from '../files/page-header.js'
import type { ProjectFile } from '../files/project-file.js'
import { type Finisher, joinComments, lentText } from './finish.js'
import type { Overridden } from './overrides.js'
import type { Comment, Entry, ModuleEntry } from './types.js'

/** Each override repeats its ancestor's text, so a longer comment is only named. That keeps a site's size linear. */
const LONGEST_INHERITED = 10_000

export class Entries {
  readonly #finisher: Finisher
  readonly #overriddenBy: (owner: Namespace, member: Member) => Overridden | undefined

  constructor(finisher: Finisher, overriddenBy: (owner: Namespace, member: Member) => Overridden | undefined) {
    this.#finisher = finisher
    this.#overriddenBy = overriddenBy
  }

  page(file: ProjectFile, name: string, mainPage: string | undefined): Entry {
    const comments = [this.#finisher.of({ file })]
    const fields = { ...pageReference(name, mainPage), shortName: name, context: undefined, comments, texts: comments }
    return withLazy(
      { ...fields, file: file.shown, line: 1, title: headerOf(file.text).title },
      { document: () => joinComments(comments) },
    )
  }

  module(namespace: Namespace, data: ModuleData, members: readonly Member[]): ModuleEntry {
    const { place, outer, isMade, isDeclared, wasNodoc } = namespace
    const { name, kind, superclass, includes, prepends = [], extends: extended = [], sections = [] } = data
    const comments = namespace.comments.map(this.#finisher.of)
    const shortName = name.split('::').at(-1) as string
    const aliases = new Map<Member, string[]>()
    for (const { original, name } of members) if (original) append(aliases, original, name)
    const mixins = [...namespace.prepends, ...namespace.includes, ...namespace.extends].flatMap((link) =>
      isShown(link) && link.comment && !link.comment.comment.isEmpty
        ? this.#described({ name: nameOf(link) }, [link.comment])
        : [],
    )
    const fields = {
      ...{ kind, name, url: moduleReference(data).url, shortName, context: name, comments },
      ...{ file: place.file.shown, line: place.line, nameRange: place.nameRange, files: [...namespace.files] },
      ...{ includes, extends: extended, prepends, mixins },
      superclass: superclass && (namespace.superclass?.target?.name ?? superclass),
      formerAnchor: isMade ? shortName : undefined,
      isOptional: namespace.isOptional || wasNodoc || (name === 'Object' && !isDeclared),
      members: members.map((member) => this.#member(namespace, member, aliases.get(member))),
      sections: sections.map((title) => this.#described({ title }, namespace.sections.get(title) ?? [])),
    }
    const entry: ModuleEntry = withLazy(fields, {
      texts: () => this.#finisher.withInheritedTags(comments, outer, entry),
      document: () => joinComments(entry.texts),
    })
    return entry
  }

  #described<Fields extends object>(
    fields: Fields,
    placed: readonly PlacedComment[],
  ): Fields & Pick<Entry, 'comments' | 'document'> {
    const comments = placed.map(this.#finisher.of)
    return withLazy({ ...fields, comments }, { document: () => joinComments(comments) })
  }

  #inheritedText(owner: Namespace, member: Member): Comment[] {
    const { comment, context, holds } = this.#overriddenBy(owner, member) ?? {}
    if (!comment || !holds || comment.comment.end - comment.comment.start > LONGEST_INHERITED) return []
    const original = this.#finisher.of(comment)
    const text = lentText(original, context, original.document.children.filter(holds))
    // Its call-seq is not the override's.
    return [{ ...text, document: { ...text.document, directives: [] } }]
  }

  /** An alias without a comment has no text below its name, and its `document` is its original's. */
  #borrowedTexts(member: Member): Comment[] {
    const { target } = member
    const comment = inherit(member, 'comment')
    return comment
      ? [this.#finisher.of(comment)]
      : (target?.comments ?? []).map((each) => lentText(this.#finisher.of(each), target?.name))
  }

  #member(owner: Namespace, member: Member, aliases: string[] | undefined): Entry {
    const { place, code, singleton, visibility, parameters, yields, access, value, callsSuper, section } = member
    const comments = [member.comment ?? [], member.moreComments ?? []].flat().map(this.#finisher.of)
    const { kind, name, url } = referenceOf(owner, member)
    const aliasOf = member.original?.name ?? member.target?.name
    const fields = {
      ...{
        kind,
        name,
        url,
        shortName: member.name,
        context: owner.name,
        comments,
        file: place.file.shown,
        line: place.line,
      },
      ...{ singleton, visibility, parameters, yields, callsSuper, aliasOf, section, access, value },
      aliases: aliases && [...new Set(aliases)],
      nameRange: place.nameRange,
      formerAnchor: member.formerly && referenceOf(owner, { ...member, ...member.formerly }).url.split('#')[1],
      isOptional: member.origin !== undefined,
      code: code && { file: code.file.shown, start: code.start, end: code.end, line: code.line },
    }
    const withTags = (texts: Comment[]): readonly Comment[] => this.#finisher.withInheritedTags(texts, owner, fields)
    const entry: Entry = withLazy(fields, {
      inheritedFrom: () => this.#overriddenBy(owner, member)?.name,
      texts: () => withTags(entry.inheritedFrom ? [...comments, ...this.#inheritedText(owner, member)] : comments),
      document: () => {
        const texts = aliasOf === undefined || member.comment ? entry.texts : withTags(this.#borrowedTexts(member))
        return { ...joinComments(texts), signatures: [...(inherit(member, 'signatures') ?? [])] }
      },
    })
    return entry
  }
}
