import type { Reference } from '@rdoc-markup/formatter/crossref'
import { type Document, expectType, headingIds } from '@rdoc-markup/markup'
import { nearestNames } from './nearest-names.js'
import { Store } from './store.js'

/** A class, module, method, attribute, constant or page, with its documentation. */
export interface StoreEntry extends Reference {
  /** The module that the text belongs to, for a formatter's `context`. */
  context: string | undefined
  /** Any call-seq is among its `directives`, and RBS types are its `signatures`. */
  readonly document: Document
  /** Where it is defined. ri data has no lines. */
  file?: string | undefined
  line?: number | undefined
  /** The sections of a class or module, with their descriptions. */
  sections?: readonly { title: string; readonly document: Document }[] | undefined
  /** The comments above a module's `include` and `extend` calls. */
  mixins?: readonly { name: string; readonly document: Document }[] | undefined
  /** The rest is for members. */
  visibility?: 'public' | 'protected' | 'private' | undefined
  /** As written, in parentheses. */
  parameters?: string | undefined
  /** The parameters of its block, without bars. It is empty for a bare `yield`. */
  yields?: string | undefined
  /** The short name of the method that this is an alias of, or for a constant the full name of the class or module. */
  aliasOf?: string | undefined
  /** The short names of this method's aliases. */
  aliases?: readonly string[] | undefined
  /** The full name of the method whose text an override without a comment shows. */
  readonly inheritedFrom?: string | undefined
  /** @internal The full name of a mixin's member, where this is its copy on the page of an heir. */
  embeddedFrom?: string | undefined
  section?: string | undefined
  callsSuper?: boolean | undefined
  /** What an attribute allows. */
  access?: 'read' | 'write' | 'read-write' | undefined
  /** A constant's value, as written. */
  value?: string | undefined
}

/** A Store that also holds the documentation of its names, as ri data and a Project do. */
export abstract class DocumentedStore<Entry extends StoreEntry = StoreEntry> extends Store {
  readonly #headingIds = new Map<string, Set<string>>()

  /** Each class and module followed by its members, and then the pages. */
  abstract entries(): Entry[]

  /** The names that `lookup` answers to. */
  abstract names(): string[]

  /** @internal The entry for what `resolve` gave. */
  abstract entryFor(reference: Reference): Entry | undefined

  /** The entry for a name such as `Array`, `Array#map`, `File.open`, `Math::PI` or `syntax/literals.rdoc`. */
  lookup(name: string, context?: string): Entry | undefined {
    const reference = this.resolve(name, context)
    return reference && this.entryFor(reference)
  }

  /** The few names that are most like one that was not found. */
  suggest(name: string): string[] {
    expectType('name', name, 'string')
    return nearestNames(name, this.names())
  }

  /** The ids of the headings in a name's documentation and its sections, without the anchor of their owner. */
  headingIds(reference: Reference): ReadonlySet<string> {
    const key = `${reference.kind} ${reference.name}`
    let ids = this.#headingIds.get(key)
    if (!ids) {
      const entry = this.entryFor(reference)
      const parts = entry ? [entry, ...(entry.sections ?? [])] : []
      ids = new Set(parts.flatMap(({ document }) => headingIds(document).map(({ id }) => id)))
      this.#headingIds.set(key, ids)
    }
    return ids
  }
}
