// What a site adds to the page of a class or module, and which texts stand on a page.
import { type ClassPage, classPageOf, inheritedBy, type ModuleData, type Modules } from '@rdoc-markup/store'
import type { Comment, Entry, ModuleEntry } from '../texts/types.js'
import { isModule } from './addresses.js'
import { takeEmbedded } from './embedded.js'

export const NESTED_TITLE = 'Classes and modules'
export const INHERITED_TITLE = 'Inherited methods'

/** Its `members` are the module's own, and those that are embedded. */
export interface ModulePage extends ClassPage<ModuleEntry, Entry> {
  nested: ModuleEntry[]
  /** Those that hand a member down to it. */
  ancestors: ModuleEntry[]
  /** What each ancestor hands down, under the names that it has in the heir. */
  inherited: [ancestor: ModuleEntry, members: Map<string, Entry>][]
}

export function modulePageOf(
  module: ModuleEntry,
  nested: ModuleEntry[],
  hierarchy: Modules,
  modules: ReadonlyMap<string, ModuleEntry>,
  embeds: (mixin: string) => boolean,
): ModulePage {
  const named = (name: string): ModuleEntry => modules.get(name) as ModuleEntry
  const inherited = inheritedBy(
    hierarchy,
    hierarchy.named(module.name) as ModuleData,
    (name) => modules.get(name)?.members ?? [],
  )
  const ancestors = [...inherited.keys()].map(named)
  const members = [...module.members, ...takeEmbedded(module, inherited, modules, embeds)]
  const rows: ModulePage['inherited'] = Array.from(inherited, ([name, members]) => [named(name), members])
  const page = classPageOf(module, members, hierarchy, (name) => modules.get(name)?.superclass)
  return { ...page, nested, ancestors, inherited: rows }
}

/** A comment, or the text of a page, at one of the places where it is shown. */
export interface ShownText {
  comment: Comment
  /** What it documents. For a section or a mixin that is the module. */
  owner: Entry
  /** The class, module or page on whose page it stands. */
  host: Entry
}

/** The `texts` on the page of a class, module or document, or only the `comments` that were written for it. */
export function textsOn(
  host: Entry,
  which: 'texts' | 'comments',
  members = isModule(host) ? host.members : [],
): ShownText[] {
  const parts = isModule(host) ? [...host.mixins, ...host.sections].flatMap(({ comments }) => comments) : []
  const shown = (owner: Entry, comments: readonly Comment[]): ShownText[] =>
    comments.map((comment) => ({ comment, owner, host }))
  return [
    ...shown(host, [...host[which], ...new Set(parts)]),
    ...members.flatMap((member) => shown(member, member[which])),
  ]
}
