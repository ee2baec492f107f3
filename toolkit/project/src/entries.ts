// From the records of the merge to what users see.
import type { Reference } from '@rdoc-markup/formatter/crossref'
import { constantReference, type ModuleData, memberReference, moduleReference, pageReference } from '@rdoc-markup/store'
import { type Comments, joinComments } from './comments.js'
import { withDocument } from './lazy-document.js'
import { append, type Link, type Member, type Namespace, type PlacedComment } from './merge/records.js'
import { anchorOfMember } from './pages/addresses.js'
import type { ProjectTags } from './tags/project-tags.js'
import type { Comment, Entry, Mixin, ModuleEntry, ProjectFile, Section } from './types.js'

/** A mixin that the project hides is left out. */
const isShown = ({ target }: Link): boolean => !target || target.isShown
const nameOf = ({ target, name, path }: Link): string => target?.name ?? name ?? path
const namesOf = (links: Link[]): string[] => [...new Set(links.filter(isShown).map(nameOf))]

function superclassOf({ kind, name, superclass }: Namespace): string | undefined {
  if (kind === 'module' || name === 'BasicObject') return undefined
  // As in ri data, a class that was unknown at this point stays as written. A Store resolves it from there.
  if (superclass) return superclass.name ?? superclass.path.replace(/^::/, '')
  return name === 'Object' ? 'BasicObject' : 'Object'
}

/** Those that `:section:` begins, and then those that `:category:` names. */
function sectionTitles({ sections }: Namespace, members: readonly Member[]): string[] {
  return [...new Set([...sections.keys(), ...members.flatMap(({ section }) => section ?? [])])]
}

/** What a Store needs to know of a module. */
export function moduleData(namespace: Namespace, members: readonly Member[]): ModuleData {
  const superclass = superclassOf(namespace)
  const ofKind = (wanted: Member['kind']): Member[] => members.filter(({ kind }) => kind === wanted)
  return {
    name: namespace.name,
    kind: namespace.kind,
    ...(superclass !== undefined && { superclass }),
    includes: namesOf(namespace.includes),
    constants: ofKind('constant').map(({ name }) => name),
    methods: ofKind('method').map(({ name, singleton }) => ({ name, singleton })),
    attributes: ofKind('attribute').map(({ name, singleton }) => ({ name, singleton })),
    extends: namesOf(namespace.extends),
    ...(namespace.prepends.length > 0 && { prepends: namesOf(namespace.prepends) }),
    sections: sectionTitles(namespace, members),
    aliases: members.flatMap(({ name, target }) => (target?.isShown ? { name, target: target.name } : [])),
  }
}

export function referenceOf(module: Pick<ModuleData, 'name' | 'kind'>, member: Member): Reference {
  return member.kind === 'constant'
    ? constantReference(module, member.name)
    : memberReference(module, member.kind, member)
}

/** No real chain of aliases is longer, and following each to its end would take quadratic time. */
const LONGEST_CHAIN = 10

/** An alias takes what it lacks from its original. */
export function inherit<Field extends 'comment' | 'signatures'>(alias: Member, field: Field): Member[Field] {
  let member = alias
  for (let steps = 0; !member[field] && member.original && steps < LONGEST_CHAIN; steps++) member = member.original
  return member[field]
}

export class Entries {
  readonly #comments: Comments
  readonly #tags: ProjectTags

  constructor(comments: Comments, tags: ProjectTags) {
    this.#comments = comments
    this.#tags = tags
  }

  page(file: ProjectFile, name: string, mainPage: string | undefined): Entry {
    const comment = this.#comments.of(file)
    const fields = { ...pageReference(name, mainPage), shortName: name, context: undefined, comments: [comment] }
    return withDocument({ ...fields, file: file.shown, line: 1 }, () => comment.document)
  }

  module(namespace: Namespace, data: ModuleData, members: readonly Member[]): ModuleEntry {
    const comments = this.#commentsOf(namespace.comments)
    const shortName = data.name.split('::').at(-1) as string
    const aliases = new Map<Member, string[]>()
    for (const { original, name } of members) if (original) append(aliases, original, name)
    const entries = members.map((member) => this.#member(namespace, data, member, aliases.get(member)))
    const fields = {
      kind: data.kind,
      name: data.name,
      url: moduleReference(data).url,
      shortName,
      context: data.name,
      comments,
      file: namespace.place.file.shown,
      line: namespace.place.line,
      nameRange: namespace.place.nameRange,
      superclass: data.superclass && (namespace.superclass?.target?.name ?? data.superclass),
      includes: data.includes,
      extends: namesOf(namespace.extends),
      prepends: data.prepends ?? [],
      formerAnchor: namespace.isMade ? shortName : undefined,
      isOptional: namespace.isOptional || (data.name === 'Object' && !namespace.isDeclared),
      mixins: [...namespace.prepends, ...namespace.includes, ...namespace.extends]
        .filter(isShown)
        .flatMap((link) => this.#mixin(link)),
      members: entries,
      sections: sectionTitles(namespace, members).map((title) => this.#section(title, namespace.sections.get(title))),
      files: [...namespace.files],
    }
    return withDocument(fields, () => this.#tags.withInherited(joinComments(comments), namespace.outer))
  }

  /** TomDoc files a method under its status, such as `Public`. */
  fileByStatus(member: Member): void {
    const comment = member.comment && this.#comments.of(member.comment.file, member.comment.comment)
    if (comment?.format === 'tomdoc' && member.kind === 'method') member.section ??= comment.document.status
  }

  #commentsOf(placed: readonly PlacedComment[]): Comment[] {
    return placed.map((each) => this.#tags.shown(each))
  }

  #mixin(link: Link): Mixin[] {
    if (!link.comment || link.comment.comment.isEmpty) return []
    const comments = this.#commentsOf([link.comment])
    return [withDocument({ name: nameOf(link), comments }, () => joinComments(comments))]
  }

  #section(title: string, placed: readonly PlacedComment[] = []): Section {
    const comments = this.#commentsOf(placed)
    return withDocument({ title, comments }, () => joinComments(comments))
  }

  #member(owner: Namespace, module: ModuleData, member: Member, aliases: string[] | undefined): Entry {
    const { name, place, code, singleton, visibility, parameters, yields, access, value, original, target } = member
    const comments = this.#commentsOf([member.comment ?? [], member.moreComments ?? []].flat())
    const reference = referenceOf(module, member)
    const fields = {
      kind: reference.kind,
      name: reference.name,
      url: reference.url,
      shortName: name,
      context: module.name,
      comments,
      file: place.file.shown,
      line: place.line,
      nameRange: place.nameRange,
      formerAnchor: member.isModuleFunction
        ? anchorOfMember(referenceOf(module, { ...member, singleton: false }))
        : undefined,
      isOptional: member.origin !== undefined,
      singleton,
      visibility,
      parameters,
      yields,
      callsSuper: member.callsSuper,
      aliasOf: original?.name ?? target?.name,
      aliases,
      section: member.section,
      access,
      value,
      code: code && { file: code.file.shown, start: code.start, end: code.end, line: code.line },
    }
    return withDocument(fields, () => {
      const comment = inherit(member, 'comment')
      const document = joinComments(
        member.comment ? comments : this.#commentsOf(comment ? [comment] : (target?.comments ?? [])),
      )
      return { ...this.#tags.withInherited(document, owner), signatures: [...(inherit(member, 'signatures') ?? [])] }
    })
  }
}
