// What one file of source says, as plain data that survives `structuredClone`. Names stand as they were written:
// resolving them takes the other files, and is the Project's job.
import type { Format } from '@rdoc-markup/markup'

export type Language = 'ruby' | 'c' | 'rbs'

export type Visibility = 'public' | 'protected' | 'private'

export type Access = 'read' | 'write' | 'read-write'

/** A stretch of the file's text. Offsets count UTF-16 code units from 0, and `line`, that of `start`, counts from 1. */
export interface Extent {
  start: number
  end: number
  line: number
}

export type Range = [start: number, end: number]

/** A comment that has its lines to itself, from its first mark to the end of its last line, without the line ending. */
export interface SourceComment extends Extent {
  style: 'hash' | 'begin' | 'c' | 'slashes'
  /** What its own `:markup:` names. It wins over the file's `markup`, which wins over the project's default. */
  markup?: Format
  /**
   * - `attached`: it documents a definition or a section. The Project may still leave that out, as a private method.
   * - `nodoc`: it stands on a definition that `:nodoc:` hides.
   * - `hidden`: it stands after `:stopdoc:` or `:enddoc:`.
   * - `loose`: it documents nothing, as a licence or a remark on a statement does.
   */
  role: 'attached' | 'nodoc' | 'hidden' | 'loose'
  /** Nothing is left of it to show, once its directives, hidden parts and magic lines are gone. */
  isEmpty?: true | undefined
  /** The names of YARD's tags in it, at any depth. */
  tags?: string[]
  /** Stretches that are no part of its text, such as the ruled lines around a section's title. They are in order. */
  omitted?: Range[]
}

/** Why a file could be read only in part, or not at all. */
export interface SourceProblem extends Extent {
  code: 'syntax-error' | 'nesting-too-deep'
  message: string
}

/** The extent is that of the code, such as `def` to `end`, or of the comment where there is no code. */
export interface Placed extends Extent {
  /** The class, module or `class << x` that it stands in. It is absent at the top level. */
  scope?: Scope | undefined
}

export interface Documented extends Placed {
  /** Where the code spells out its name, if it does. */
  nameRange?: Range | undefined
  comment?: SourceComment | undefined
  /** The comment at the end of a constant's or attribute's line, if that has text. It is not among the file's `comments`. */
  beside?: SourceComment | undefined
  /** `nodoc` also holds where the file defines the name again; `stopdoc` only for this definition. */
  hidden?: 'nodoc' | 'nodoc-all' | 'stopdoc' | undefined
  /** From `:category:`. */
  category?: string | undefined
  /** Only methods and attributes have one without `@!visibility`. */
  visibility?: Visibility | undefined
  /**
   * For what RDoc does not see. None of it counts against a project's coverage.
   * - `tag`: a tag declares it, so it has no code of its own.
   * - `block`: it is defined in a block, such as that of `Struct.new`.
   * - `followed`: it is found by following C code through a look-up, a parameter or another file.
   * - `generated`: a call makes it, or a block that runs on another class. Any other definition of its name goes before it.
   */
  origin?: 'tag' | 'block' | 'followed' | 'generated' | undefined
}

export interface ModuleDefinition extends Documented {
  kind: 'class' | 'module'
  /** Such as `Cart`, `Shop::Cart` or `::Cart`. */
  path: string
  /** A path, or any other expression as it is written. */
  superclass?: string | undefined
  /** The file only adds to it, as C code does to a class that the interpreter or another file defines. */
  isImplied?: boolean | undefined
  /** It is a constant with this value, such as `Struct.new(:a)`, less any block. */
  madeBy?: string | undefined
}

/** `class << self`, or `class << Cart`. */
export interface SingletonDefinition extends Documented {
  kind: 'singleton'
  /** Absent for `self`. */
  path?: string | undefined
  /** It is `class << (Name = Object.new)`, whose object gets a page as if it were a module. */
  isAssigned?: boolean | undefined
}

export type Scope = ModuleDefinition | SingletonDefinition

interface Member extends Documented {
  name: string
  singleton: boolean
  visibility: Visibility
  /** `:doc:` shows it even if it is private. */
  forced?: boolean | undefined
  /** RBS types, one for each overload. */
  signatures?: readonly string[] | undefined
}

export interface MethodDefinition extends Member {
  kind: 'method'
  /** The constant in `def Cart.open`. */
  receiver?: string | undefined
  parameters?: string | undefined
  yields?: string | undefined
  callsSuper?: boolean | undefined
  /** The first name of the C function that this is a second name for. */
  original?: string | undefined
  /** `:notnew:` keeps `initialize` from showing as `new`. */
  notNew?: boolean | undefined
  /** From `@!visibility`, which unlike `private` also reaches the `new` of an `initialize`. */
  taggedVisibility?: Visibility | undefined
}

export interface AttributeDefinition extends Member {
  kind: 'attribute'
  access: Access
}

export interface AliasDefinition extends Documented {
  kind: 'alias'
  name: string
  original: string
  singleton: boolean
}

export interface ConstantDefinition extends Documented {
  kind: 'constant'
  path: string
  /** As it is written. */
  value?: string | undefined
  /** The value is only a constant's path, so this may be another name for a class. */
  isPath?: boolean | undefined
  signatures?: readonly string[] | undefined
}

export interface MixinDefinition extends Documented {
  kind: 'include' | 'extend' | 'prepend'
  path: string
}

/** `private :a, :b` and its kin. */
export interface VisibilityChange extends Placed {
  kind: 'visibility'
  target: 'method' | 'singleton-method' | 'constant' | 'module-function'
  names: string[]
  visibility: Visibility
  hidden?: 'stopdoc' | undefined
}

/** The members that follow belong to this section, or to none if it has no title. */
export interface SectionDefinition extends Placed {
  kind: 'section'
  title: string | undefined
  comment: SourceComment
}

/** A `:nodoc:` on a line of its own hides the rest of its class, and `:doc:` or `:startdoc:` ends that. */
export interface NodocSwitch extends Placed {
  kind: 'switch'
  hidden: Documented['hidden']
}

/** A call in the body of a class, or a comment with tags that no definition takes. It defines nothing by itself. */
export interface Statement extends Placed {
  kind: 'statement'
  /** A symbol or a string stands without its marks, and if the first argument is one, `nameRange` says where. */
  call: { name: string; arguments: string[]; nameRange: Range | undefined } | undefined
  remark: SourceComment | undefined
  hidden: Documented['hidden']
  singleton: boolean
  visibility: Visibility
}

export type Definition =
  | Statement
  | Scope
  | MethodDefinition
  | AttributeDefinition
  | AliasDefinition
  | ConstantDefinition
  | MixinDefinition
  | VisibilityChange
  | SectionDefinition
  | NodocSwitch
