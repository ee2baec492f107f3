// What the merge gathers. Hidden things are kept too, so that a reference to one can be told from a mistake.
import type { Tag } from '@rdoc-markup/markup'
import type { Access, Documented, Extent, MixinDefinition, Range, Visibility } from '@rdoc-markup/source'
import type { PlacedComment } from '../comments/comments.js'
import type { ProjectFile } from '../files/project-file.js'

export interface Place extends Extent {
  file: ProjectFile
  nameRange?: Range | undefined
}

export interface Member {
  kind: 'method' | 'attribute' | 'constant'
  name: string
  singleton: boolean
  visibility: Visibility
  place: Place
  comment: PlacedComment | undefined
  /** Of its other definitions, as where an attribute's reader and writer each have one. */
  moreComments?: PlacedComment[] | undefined
  section: string | undefined
  nodoc: boolean
  isShown?: boolean | undefined
  forced?: boolean | undefined
  /** What it was when it got an address that links may still use. */
  formerly?: Partial<Pick<Member, 'kind' | 'name' | 'singleton'>>
  origin?: Documented['origin']
  signatures?: readonly string[] | undefined
  parameters?: string | undefined
  yields?: string | undefined
  callsSuper?: boolean | undefined
  code?: Place | undefined
  access?: Access | undefined
  value?: string | undefined
  /** What an alias stands for. */
  original?: Member | undefined
  /** What a constant is another name for. */
  target?: Namespace | undefined
}

/** A superclass or a mixin. A name that is unknown where it stands gets a second chance once all files are merged. */
export interface Link {
  path: string
  scope: Nesting
  /** The full name, if at least its first part was known where it stands. */
  name: string | undefined
  target: Namespace | undefined
  /** The comment above an `include` or `extend`. */
  comment?: PlacedComment | undefined
}

/** The classes and modules that are open around a definition, innermost first. */
export type Nesting = { namespace: Namespace; outer: Nesting } | undefined

/** A class or a module. */
export class Namespace {
  readonly name: string
  readonly outer: Namespace | undefined
  kind: 'class' | 'module' = 'module'
  /** Until a file declares it, its kind and place are guesses from a name such as `Shop::Cart`. */
  isDeclared = false
  place: Place
  /** It is declared outside `:stopdoc:`, or something in it is. */
  isShown = false
  /** It hides what the file at hand goes on to add. */
  nodoc: 'nodoc' | 'nodoc-all' | undefined
  /** Some file has said `:nodoc:` of it, so it is left out unless something else in it is documented. */
  wasNodoc = false
  /** It is a constant whose value makes it, as `Struct.new` does. */
  isMade = false
  /** It is declared only where RDoc does not look. */
  isOptional = false
  /** From `private_constant` or `@!visibility`. */
  visibility: Visibility = 'public'
  superclass: Link | undefined
  readonly includes: Link[] = []
  readonly extends: Link[] = []
  readonly prepends: Link[] = []
  /** The mixins in its `included do`, which are for the classes that include it. */
  readonly lent: [kind: MixinDefinition['kind'], link: Link][] = []
  /** The `@api` and `@since` that hold for all that is in it. */
  handedDown: Tag[] = []
  readonly comments: PlacedComment[] = []
  readonly files = new Set<string>()
  readonly inner = new Map<string, Namespace>()
  readonly members: Member[] = []
  readonly constants = new Map<string, Member>()
  /** Methods and attributes by `keyOf`. A writable attribute is also here under its writer's name. */
  readonly callables = new Map<string, Member>()
  /** The keys of what `:nodoc:` hides, which an RBS file must not bring back. */
  readonly hiddenKeys = new Set<string>()
  /** Aliases that came before their original, by the original's key. */
  readonly waitingAliases = new Map<string, Member[]>()
  /** What calls make. They join the members last. */
  readonly generated: Member[] = []
  /** What `private :a` has said of a key that had no member yet. */
  readonly lateVisibilities = new Map<string, Visibility>()
  readonly sections = new Map<string, PlacedComment[]>()
  /** The section that new members go to. */
  section: string | undefined

  constructor(name: string, outer: Namespace | undefined, place: Place) {
    this.name = name
    this.outer = outer
    this.place = place
  }

  show(): void {
    for (let namespace: Namespace | undefined = this; namespace && !namespace.isShown; namespace = namespace.outer)
      namespace.isShown = true
  }

  /** Whether `:nodoc:` on it, or `:nodoc: all` further out, hides it. */
  get isNodoc(): boolean {
    let around = this.outer
    while (around && around.nodoc !== 'nodoc-all') around = around.outer
    return this.nodoc !== undefined || around !== undefined
  }
}

export const keyOf = (name: string, singleton: boolean): string => `${singleton ? '::' : '#'}${name}`

/** No real chain of aliases is longer, and following each to its end would take quadratic time. */
const LONGEST_CHAIN = 10

/** An alias takes what it lacks from its original. */
export function inherit<Field extends 'comment' | 'signatures'>(alias: Member, field: Field): Member[Field] {
  let member = alias
  for (let steps = 0; !member[field] && member.original && steps < LONGEST_CHAIN; steps++) member = member.original
  return member[field]
}
