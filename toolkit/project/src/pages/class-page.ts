// What the page of a class or module says, in any format.
import type { Document } from '@rdoc-markup/markup'
import { inheritedBy, type ModuleData, type Part, partsOf, superclassesOf } from '@rdoc-markup/store'
import { append } from '../merge/records.js'
import type { Project } from '../project.js'
import type { Comment, Entry, ModuleEntry, Section } from '../types.js'
import { isModule } from './addresses.js'
import { takeEmbedded } from './embedded.js'

export const NESTED_TITLE = 'Classes and modules'
export const INHERITED_TITLE = 'Inherited methods'
export const ACCESS_WORDS = { read: 'read only', write: 'write only', 'read-write': 'read and write' }

/** A longer value is an implementation, and would bury the constant's description. */
const LONGEST_VALUE = 60

export const fitsBesideName = (value: string): boolean => value.length <= LONGEST_VALUE && !value.includes('\n')

/** In the order of the page, where the module's own description follows its relations. */
export interface ClassPage {
  module: ModuleEntry
  /** The names of the classes and modules that it is made from, under the word for how. */
  relations: [relation: 'Inherits' | 'Prepends' | 'Includes' | 'Extends', names: readonly string[]][]
  /** Each comment above an `include` or `extend`, with what that names. */
  mixins: { names: string[]; comment: Comment }[]
  nested: ModuleEntry[]
  /** The module's own members, and those that are embedded. */
  members: readonly Entry[]
  parts: Part<Entry, Section>[]
  /** Those that hand a member down to it. */
  ancestors: ModuleEntry[]
  /** What each ancestor hands down, under the names that it has in the heir. */
  inherited: [ancestor: ModuleEntry, members: Map<string, Entry>][]
}

/** A comment, or the text of a page, at one of the places where it is shown. */
export interface ShownText {
  comment: Comment
  /** What it documents. For a section or a mixin that is the module. */
  owner: Entry
  /** The class, module or page on whose page it stands. */
  host: Entry
}

function mixinsOf({ mixins }: ModuleEntry): ClassPage['mixins'] {
  const byComment = new Map<Comment, string[]>()
  for (const { name, comments } of mixins) for (const comment of comments) append(byComment, comment, name)
  return Array.from(byComment, ([comment, names]) => ({ names, comment }))
}

export function classPageOf(project: Project, module: ModuleEntry): ClassPage {
  const { hierarchy, nameSource, siteMap } = project
  const data = nameSource.module(module.name) as ModuleData
  const relations: ClassPage['relations'] = [
    [
      'Inherits',
      superclassesOf(module.name, (name) => (name === module.name ? module : siteMap.module(name))?.superclass),
    ],
    ['Prepends', module.prepends],
    ['Includes', module.includes],
    ['Extends', module.extends],
  ]
  const inherited = inheritedBy(hierarchy, data, (name) => siteMap.module(name)?.members ?? [])
  const ancestors = [...inherited.keys()].map((name) => siteMap.module(name) as ModuleEntry)
  const embedded = project.settings.embedMixins ? takeEmbedded(module, inherited, (name) => siteMap.module(name)) : []
  const members = [...module.members, ...embedded]
  return {
    module,
    members,
    ancestors,
    relations: relations.filter(([, names]) => names.length > 0),
    mixins: mixinsOf(module),
    nested: siteMap.modulesIn(module),
    parts: partsOf(members, module.sections),
    inherited: Array.from(inherited, ([name, members]) => [siteMap.module(name) as ModuleEntry, members]),
  }
}

/** The texts of a class, module or page. With its `outline`, those that it embeds are among them. */
export function textsOn(host: Entry, outline?: ClassPage): ShownText[] {
  const shown = (owner: Entry, comments: readonly Comment[]): ShownText[] =>
    comments.map((comment) => ({ comment, owner, host }))
  if (!isModule(host)) return shown(host, host.comments)
  return [
    ...shown(host, host.comments),
    ...shown(
      host,
      mixinsOf(host).map(({ comment }) => comment),
    ),
    ...host.sections.flatMap(({ comments }) => shown(host, comments)),
    ...(outline ?? host).members.flatMap((member) => shown(member, member.comments)),
  ]
}

/** What to add to the level of each heading, so that a document's highest has this one. */
export function levelShift({ children }: Document, topLevel: number): number {
  return topLevel - children.reduce((top, block) => (block.type === 'heading' ? Math.min(top, block.level) : top), 6)
}
