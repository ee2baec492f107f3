import type { Document, Format } from '@rdoc-markup/markup'
import type { Range, SourceComment } from '@rdoc-markup/source'
import type { StoreEntry } from '@rdoc-markup/store'

/** One comment of a source file, or the whole text of a page, as a reader is shown it. */
export interface Comment {
  /** As the paths that were given to `readProject`: from `root`, or else from the working folder. */
  file: string
  line: number
  format: Format
  /** The tree is read when first asked for, and its positions point into the file. What was copied has an `origin` too. */
  readonly document: Document
  /** @internal The comment as it is typed. A page has none. */
  source: SourceComment | undefined
  /** @internal Macros or copies may have put text from other comments into it. */
  isExpanded?: boolean | undefined
}

/** A class, module, method, attribute, constant or page. Its `document` is read when first asked for. */
export interface Entry extends StoreEntry {
  /** The name without its module, such as `add`. For a page it is the path. */
  shortName: string
  /** What `document` is made of. A class that is reopened can have several, each in a file of its own. */
  comments: readonly Comment[]
  /** @internal What stands below its name: its comments, or the text that it inherits, with the tags that it inherits. */
  readonly texts: readonly Comment[]
  /** Where it is first defined. */
  file: string
  line: number
  /** @internal The offsets of its name in `file`. A page has none, and neither has a name that nothing there spells out. */
  nameRange?: Range | undefined
  /** @internal It needs no documentation, because a call makes it or RDoc would not count it. */
  isOptional?: boolean | undefined
  /** @internal What a page's `# @title` calls it. */
  title?: string | undefined
  /** @internal The id that RDoc gives it, where that is another. */
  formerAnchor?: string | undefined
  /** A method or attribute belongs to the class itself, and not to its instances. */
  singleton?: boolean | undefined
  /** Where a method's code stands: offsets into the text of `file`, and the line of `start`. */
  code?: { file: string; start: number; end: number; line: number } | undefined
}

/** A part of a class's members, begun by `:section:` or named by `:category:`. */
export interface Section {
  title: string
  /** Its description. */
  readonly document: Document
  comments: readonly Comment[]
}

/** An `include`, `prepend` or `extend` that has a comment. */
export interface Mixin {
  name: string
  readonly document: Document
  comments: readonly Comment[]
}

/** A class or a module. */
export interface ModuleEntry extends Entry {
  kind: 'class' | 'module'
  /** Full names where the project knows them, and otherwise as written. */
  superclass: string | undefined
  includes: readonly string[]
  extends: readonly string[]
  prepends: readonly string[]
  mixins: readonly Mixin[]
  /** Its constants, attributes and methods, in the order of their definitions. */
  members: readonly Entry[]
  /** Members without a `section` belong to none. */
  sections: readonly Section[]
  /** Every file that opens it. */
  files: readonly string[]
}

/** How much of a project is documented. */
export interface Coverage {
  /** The number of classes, modules, constants, attributes and methods. */
  total: number
  /** In the order of their files and lines. */
  undocumented: Entry[]
}
